/** How closely a scheme cell's plot follows the keyboard. */
import { readNotebook } from "../src/notebook/document.ts";
import { encodeLink } from "../src/notebook/link.ts";
import { withApp, type App } from "./browser.ts";
import { quantile, type Finding } from "./report.ts";

const KEYSTROKES = 100;
/** A brisk typist's pause between keys. */
const PAUSE_MS = 80;

/** Each ends in a number, whose last digits are typed over. */
const SOURCES: Record<string, string> = {
  tridiagonal:
    "alpha f'[-1] + f'[0] + alpha f'[1] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h)\nalpha = 0.3",
  combined:
    "f'[0] + p (f'[1] + f'[-1]) + q h (f''[1] - f''[-1]) = a (f[1] - f[-1])/(2h)\n" +
    "f''[0] + r (f'[1] - f'[-1])/h + s (f''[1] + f''[-1]) = b (f[1] - 2 f[0] + f[-1])/h^2\np = 0.43",
};

/** From the key's own time stamp until k_eq/k is drawn. No text comes twice, so no cache can answer. */
async function keyLatencies(app: App, source: string): Promise<number[]> {
  const page = await app.newPage();
  await page.goto(`${app.url}#${encodeLink(readNotebook({ cells: [{ kind: "scheme", source }] }))}`);
  await page.locator(".scheme g.xtick").first().waitFor();
  await page.locator(".view-lines").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.waitForTimeout(1000);
  const probe = await page.evaluateHandle(() => {
    const canvas = document.querySelector(".scheme .plot canvas") as HTMLCanvasElement;
    const state = { latency: Promise.resolve(0) };
    const painted = (): Promise<unknown> =>
      new Promise((resolve) =>
        new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(canvas, {
          attributeFilter: ["data-paints"],
        }),
      );
    const time = async ({ timeStamp }: KeyboardEvent): Promise<number> => {
      await painted();
      // A canvas records its drawing for later; reading a pixel makes it catch up.
      await createImageBitmap(canvas, 0, 0, 1, 1);
      return performance.now() - timeStamp;
    };
    addEventListener("keydown", (event) => /^\d$/.test(event.key) && (state.latency = time(event)), true);
    return state;
  });
  const latencies: number[] = [];
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    // The digits count 0, 01, 02, … 09, then 1, 11, 12, …
    const [tens, units] = [Math.floor(stroke / 10), stroke % 10];
    const replaced = units === 0 ? (tens === 0 ? 0 : 2) : units === 1 ? 0 : 1;
    for (let digit = 0; digit < replaced; digit++) await page.keyboard.press("Shift+ArrowLeft");
    await page.waitForTimeout(PAUSE_MS);
    await page.keyboard.press(String(units || tens));
    latencies.push(await probe.evaluate((state) => state.latency));
  }
  await page.close();
  return latencies;
}

export function typing(): Promise<Finding[]> {
  return withApp(async (app) => {
    const findings: Finding[] = [];
    for (const [name, source] of Object.entries(SOURCES)) {
      const latencies = await keyLatencies(app, source);
      findings.push({
        what: `Keystroke to k_eq/k, ${name} scheme, p95`,
        value: quantile(latencies, 0.95),
        unit: "ms",
        atMost: 100,
        detail: `median ${quantile(latencies, 0.5).toFixed(1)} ms of ${KEYSTROKES} keys`,
      });
    }
    return findings;
  });
}
