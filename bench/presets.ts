/** How soon the first preset of each problem shows a frame and finishes, when it is chosen in an open page. */
import type { Page } from "@playwright/test";
import { readNotebook, type Notebook } from "../src/notebook/document.ts";
import { encodeLink } from "../src/notebook/link.ts";
import { exhibits } from "../src/ui/gallery/presets.ts";
import { withApp } from "./browser.ts";
import { quantile, type Finding } from "./report.ts";

interface Timing {
  name: string;
  /** In seconds, from the change of address. */
  first: number;
  finish: number;
}

async function timeOf(page: Page, name: string, notebook: Notebook): Promise<Timing> {
  await page.evaluate((hash) => void (location.hash = hash), encodeLink(readNotebook({ cells: [] })));
  await page.locator(".cell").first().waitFor({ state: "detached" });
  const [first, finish] = await page.evaluate(async (hash) => {
    const begun = performance.now();
    location.hash = hash;
    const until = async (selector: string): Promise<number> => {
      while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 15));
      return (performance.now() - begun) / 1000;
    };
    const drawn = await until(".cell canvas[data-paints], .cell .table, .message.error");
    return [drawn, await until('[data-activity="idle"]')];
  }, encodeLink(notebook));
  const errors = await page.locator(".message.error").allInnerTexts();
  if (errors.length > 0) throw new Error(`${name}: ${errors.join(" ")}`);
  console.error(`${name}: first frame ${first.toFixed(2)} s, finished ${finish.toFixed(1)} s`);
  return { name, first, finish };
}

function slowest(timings: Timing[], part: "first" | "finish"): Pick<Finding, "value" | "unit" | "detail"> {
  const sorted = timings.toSorted((a, b) => b[part] - a[part]);
  const named = sorted.slice(0, 4).map((timing) => `\`${timing.name}\` ${timing[part].toFixed(2)}`);
  const seconds = timings.map((timing) => timing[part]);
  const detail = `median ${quantile(seconds, 0.5).toFixed(2)} s of ${timings.length}; ${named.join(", ")}`;
  return { value: seconds.length > 0 ? sorted[0][part] : NaN, unit: "s", detail };
}

/** `PRESETS`, a regular expression, narrows it to some problems or kinds of cell. */
export function presets(): Promise<Finding[]> {
  const wanted = new RegExp(process.env.PRESETS ?? "");
  return withApp(async (app) => {
    const page = await app.newPage();
    await page.goto(app.url);
    await page.locator("[data-kind=run] g.xtick").first().waitFor();
    const timings: Timing[] = [];
    for (const { subject, leading, notebook } of exhibits)
      if (leading && wanted.test(subject.id)) timings.push(await timeOf(page, subject.id, notebook()));
    return [
      { what: "Slowest first frame of a default preset", ...slowest(timings, "first"), atMost: 1 },
      { what: "Slowest finish of a default preset", ...slowest(timings, "finish"), atMost: 60 },
    ];
  });
}
