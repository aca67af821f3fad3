/** A long notebook beside a short one, and memory over many restarts of a run. */
import type { Page } from "@playwright/test";
import type { JsonObject } from "../src/input/json.ts";
import { readNotebook } from "../src/notebook/document.ts";
import { encodeLink } from "../src/notebook/link.ts";
import { playground } from "../src/notebook/playground.ts";
import { longestTask, withApp, type App } from "./browser.ts";
import { memoryOf } from "./memory.ts";
import { quantile, type Finding } from "./report.ts";
import { dragLatencies, toAndFro } from "./slider.ts";

const CELLS = 50;
const RESTARTS = 200;
/** Code is still being loaded and compiled during the first restarts, so growth is counted from their end. */
const WARM_UP = 40;
const SLIDER = ".variables input[type=range]";

/** Each is small, so that it restarts often. The slider moves `$value` between 0.2 and 0.4. */
const RUNS: Record<string, JsonObject> = {
  "1D": { problem: "convection-1d", params: { cfl: "$value", nodes: 400, steps: 200 } },
  "2D": { problem: "convection-2d", params: { cfl: "$value", nodes: 64, steps: 20 } },
  gas: { problem: "gas-vortex", params: { endTime: "$value", nodes: 32 } },
};

const settled = (page: Page): Promise<unknown> =>
  page.waitForFunction(() => !document.querySelector('[data-activity="working"]'), null, {
    timeout: 300_000,
  });

interface Opening {
  /** In milliseconds, until the cells in sight have their results. */
  inSight: number;
  /** How many cells out of sight had finished before the quick ones in sight. */
  early: number;
  latency: number;
  task: number;
}

/** The playground's three computed cells, over and over, so every cell reads the slider. */
async function openCells(app: App, count: number): Promise<Opening> {
  const cells = Array.from({ length: count }, (_, index) => playground.cells[index % 3]);
  const page = await app.newPage();
  await page.goto(app.url);
  await page.locator("[data-kind=run] g.xtick").first().waitFor();
  const opened = await page.evaluate(
    async (hash) => {
      const [old, begun] = [document.querySelector(".cell"), performance.now()];
      const done = (cell: Element): boolean => cell.querySelector('[data-activity="idle"]') !== null;
      const seen = (cell: Element): boolean => cell.getBoundingClientRect().top < innerHeight;
      let early = 0;
      location.hash = hash;
      for (;;) {
        await new Promise((resolve) => setTimeout(resolve, 10));
        const all = [...document.querySelectorAll<HTMLElement>(".cell")];
        const waiting = all.filter((cell) => seen(cell) && !done(cell));
        if (old?.isConnected) continue;
        if (waiting.length === 0) return { inSight: performance.now() - begun, early };
        if (waiting.some(({ dataset }) => dataset.kind !== "run"))
          early = all.filter(
            (cell) => cell.getBoundingClientRect().top > 2 * innerHeight && done(cell),
          ).length;
      }
    },
    encodeLink({ ...playground, title: "Long", cells }),
  );
  const task = await longestTask(page, () => settled(page));
  await page.waitForTimeout(1000);
  const latencies = await dragLatencies(page, {
    slider: SLIDER,
    plots: ".cell:nth-child(2) canvas",
    values: toAndFro(0, -2, 80),
  });
  await page.close();
  return { ...opened, task, latency: quantile(latencies.slice(20), 0.5) };
}

async function longNotebook(app: App): Promise<Finding[]> {
  const [short, long] = [await openCells(app, 3), await openCells(app, CELLS)];
  const ratio = (part: "inSight" | "latency"): Omit<Finding, "what"> => ({
    value: long[part] / short[part],
    unit: "×",
    atMost: 2,
    detail: `${long[part].toFixed(0)} ms against ${short[part].toFixed(0)} ms`,
  });
  return [
    { what: `First screen computed, ${CELLS} cells against 3`, ...ratio("inSight") },
    { what: `Slider to maps (median), ${CELLS} cells against 3`, ...ratio("latency") },
    {
      what: "Cells out of sight that finish before the plots in sight",
      value: long.early,
      unit: "",
      atMost: 0,
    },
    { what: "Longest task while the others are computed", value: long.task, unit: "ms" },
  ];
}

/** Every other run is overtaken as soon as it has begun; the rest finish. */
function restart(page: Page, count: number): Promise<void> {
  return page.evaluate(
    async ([slider, times]) => {
      const input = document.querySelector(slider) as HTMLInputElement;
      const rest = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
      for (let turn = 0; turn < times; turn++) {
        Reflect.set(HTMLInputElement.prototype, "value", String(0.2 + 0.01 * (turn % 20)), input);
        input.dispatchEvent(new Event("input", { bubbles: true }));
        // A run starts once the slider has rested for 130 ms.
        await rest(150);
        while (turn % 2 === 1 && !document.querySelector('[data-activity="idle"]')) await rest(10);
        const fault = document.querySelector(".message.error");
        if (fault) throw new Error(fault.textContent ?? "");
      }
    },
    [SLIDER, count] as const,
  );
}

async function growth(app: App, name: string): Promise<Finding> {
  const page = await app.newPage();
  page.setDefaultTimeout(120_000);
  await page.emulateMedia({ reducedMotion: "reduce" });
  const notebook = readNotebook({
    variables: { value: 0.3 },
    sliders: { value: { min: 0.2, max: 0.4, step: 0.01 } },
    cells: [{ kind: "run", ...RUNS[name] }],
  });
  await page.goto(`${app.url}#${encodeLink(notebook)}`);
  await page.locator('[data-activity="idle"]').waitFor({ state: "attached" });
  await restart(page, WARM_UP);
  const before = await memoryOf(page);
  await restart(page, RESTARTS);
  const after = await memoryOf(page);
  await page.close();
  const parts = ["page", "workers", "webAssembly"] as const;
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  return {
    what: `Growth of memory over ${RESTARTS} restarts, ${name}`,
    value: parts.reduce((sum, part) => sum + after[part] - before[part], 0) / 1e6,
    unit: "MB",
    atMost: 5,
    detail: parts.map((part) => `${part} ${megabytes(before[part])} → ${megabytes(after[part])}`).join(", "),
  };
}

export function notebook(): Promise<Finding[]> {
  return withApp(async (app) => [
    ...(await longNotebook(app)),
    // Nothing is timed in these, so they may share the machine.
    ...(await Promise.all(Object.keys(RUNS).map((name) => growth(app, name)))),
  ]);
}
