/** How fast the default notebook loads, and how closely it follows the hand. */
import type { Page, Request } from "@playwright/test";
import { longestTask, withApp, type App } from "./browser.ts";
import { quantile, type Finding } from "./report.ts";
import { dragLatencies, toAndFro, type Drag } from "./slider.ts";

const LOADS = 5;
const MOVES = 240;
const DRAG: Drag = {
  slider: 'input[aria-label="Scheme parameter eta"]',
  plots: "[data-kind=gsa] canvas",
  values: toAndFro(0, -2, MOVES),
};

/** Until a plot has both its data and its axes. Bytes count whatever had been asked for by then, in workers too. */
async function coldLoad(app: App): Promise<{ milliseconds: number; kilobytes: number }> {
  const page = await app.newPage();
  // A new profile opens a window of its own, which keeps the cores busy for a moment.
  await page.waitForTimeout(1500);
  const requests: Request[] = [];
  page.on("requestfinished", (request) => requests.push(request));
  await page.goto(app.url, { waitUntil: "commit" });
  const drawn = await page.waitForFunction(
    () =>
      document.querySelector(".stage:has(.xtick) canvas[data-paints]") && [
        performance.now(),
        performance.timeOrigin,
      ],
  );
  const [milliseconds, origin] = (await drawn.jsonValue()) as number[];
  await page.waitForLoadState("networkidle");
  const early = requests.filter((request) => request.timing().startTime <= origin + milliseconds);
  const bytes = await Promise.all(early.map(async (request) => (await request.sizes()).responseBodySize));
  await page.close();
  return { milliseconds, kilobytes: bytes.reduce((sum, size) => sum + size, 0) / 1000 };
}

async function dragMarker(page: Page): Promise<void> {
  const box = await page.locator("[data-kind=gsa] .marker").last().boundingBox();
  if (!box) throw new Error("The map has no marker.");
  await page.mouse.move(box.x + 20, box.y + box.height - 20);
  await page.mouse.down();
  await page.mouse.move(box.x + 60, box.y + 20, { steps: 60 });
  await page.mouse.move(box.x + box.width - 20, box.y + 50, { steps: 60 });
  await page.mouse.up();
}

export function playground(): Promise<Finding[]> {
  return withApp(async (app) => {
    const loads = [];
    for (let load = 0; load < LOADS; load++) loads.push(await coldLoad(app));
    const page = await app.newPage();
    await page.goto(app.url);
    await page.locator("[data-kind=run] g.xtick").first().waitFor();
    await page.waitForTimeout(1500);
    let latencies: number[] = [];
    const running = await longestTask(page, () => page.waitForTimeout(3000));
    const sliding = await longestTask(page, async () => (latencies = await dragLatencies(page, DRAG)));
    const marking = await longestTask(page, () => dragMarker(page).then(() => page.waitForTimeout(2000)));
    const times = loads.map((load) => load.milliseconds);
    return [
      {
        what: "First plot after a cold load",
        value: quantile(times, 0.5),
        unit: "ms",
        atMost: 1500,
        detail: `median of ${LOADS}; slowest ${Math.max(...times).toFixed(0)} ms`,
      },
      {
        what: "Gzipped transfer before it",
        value: Math.max(...loads.map((load) => load.kilobytes)),
        unit: "kB",
        atMost: 800,
      },
      {
        what: "Slider to three maps at 201², p95",
        value: quantile(latencies, 0.95),
        unit: "ms",
        atMost: 33,
        detail: `median ${quantile(latencies, 0.5).toFixed(1)} ms of ${MOVES} moves; p95 ${quantile(latencies.slice(20), 0.95).toFixed(1)} ms after the first 20`,
      },
      {
        what: "Longest main-thread task over 50 ms",
        value: Math.max(running, sliding, marking),
        unit: "ms",
        atMost: 50,
        detail: `run ${running}, slider ${sliding}, marker ${marking}`,
      },
    ];
  });
}
