/** What a step of `convection-2d` costs beyond its derivatives, and how smoothly its film plays. */
import type { Page } from "@playwright/test";
import { readOptions } from "../src/input/options.ts";
import { readNotebook } from "../src/notebook/document.ts";
import { encodeLink } from "../src/notebook/link.ts";
import { createWorkspace } from "../src/numerics/workspace.ts";
import { params } from "../src/problems/waves/convection-2d/params.ts";
import { start } from "../src/problems/waves/convection-2d/solver.ts";
import { axisOperator } from "../src/schemes/axis-operator.ts";
import { resolveScheme } from "../src/schemes/choice.ts";
import { resolveIntegrator } from "../src/time/catalogue.ts";
import { longestTask, withApp, type App } from "./browser.ts";
import { contender, race } from "./race.ts";
import type { Finding } from "./report.ts";

const NODES = 256;
const WATCH_MS = 3000;

export async function convectionStep(): Promise<Finding[]> {
  const scheme = resolveScheme("lele6");
  const given = readOptions(params, { nodes: NODES, steps: 1e6 });
  const run = start({ params: given, variables: {}, scheme, integrator: resolveIntegrator("rk4") });
  const workspace = createWorkspace({ shape: [NODES, NODES], fields: 2 });
  const [u, slope] = [workspace.field(), workspace.field()];
  u.set((await run.outcome()).data.u);
  const axes = [0, 1].map((axis) =>
    axisOperator(scheme, { workspace, axis, boundary: "periodic", spacing: 1 }),
  );
  const derivatives = (): void => {
    for (let count = 0; count < 8; count++) axes[count % 2].apply(u, slope);
  };
  const [whole, bare] = await race(
    [() => void run.step(), derivatives].map((work) => contender(work, workspace.size)),
    30,
  );
  run.dispose?.();
  workspace.dispose();
  const milliseconds = (perPoint: number): string => ((perPoint * workspace.size) / 1e6).toFixed(2);
  return [
    {
      what: "RK4 step of `convection-2d` at 256², over its eight derivatives",
      value: whole / bare,
      unit: "x",
      atMost: 1.5,
      detail: `${milliseconds(whole)} ms against ${milliseconds(bare)} ms`,
    },
  ];
}

/** Different frames of the film that are painted in a second, from its start. */
function framesPerSecond(page: Page): Promise<number> {
  return page.evaluate(async (duration) => {
    const slider = document.querySelector('input[aria-label="Time"]') as HTMLInputElement;
    const shown = new Set<string>();
    const start = performance.now();
    while (performance.now() < start + duration) {
      await new Promise(requestAnimationFrame);
      shown.add(slider.value);
    }
    return (1000 * (shown.size - 1)) / (performance.now() - start);
  }, WATCH_MS);
}

/** The processor time of the main thread during `work`, in milliseconds. Other programs do not lengthen it. */
async function threadTime(page: Page, work: () => Promise<unknown>): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const read = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
      ?.value ?? NaN;
  const before = await read();
  await work();
  return 1000 * ((await read()) - before);
}

interface TraceEvent {
  pid: number;
  tid: number;
  /** Processor time, in microseconds. */
  tdur?: number;
  args?: { name?: string };
}

/** The most processor time that one task of a page's main thread took, in milliseconds. */
function costliestTask(trace: Buffer): number {
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const mains = new Set(traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = traceEvents.filter((event) => mains.has(threadOf(event)));
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur / 1000), 0);
}

async function dragCut(page: Page): Promise<void> {
  const box = await page.locator(".instruments").first().boundingBox();
  if (!box) throw new Error("The map has no instruments.");
  await page.mouse.move(box.x + 20, box.y + 20);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width - 20, box.y + box.height - 20, { steps: 20 });
  await page.mouse.up();
}

async function watch(app: App, name: string, options: object): Promise<Finding[]> {
  const cell = { kind: "run", problem: "convection-2d", params: { nodes: NODES, endTime: 0.8 }, ...options };
  const page = await app.newPage();
  await page.goto(`${app.url}#${encodeLink(readNotebook({ cells: [cell] }))}`);
  await page.locator(".field-panels > :last-child g.xtick").first().waitFor();
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ["toplevel"] });
  const computing = await longestTask(page, () => page.locator(".summary").waitFor({ timeout: 120_000 }));
  await page.getByRole("slider", { name: "Time", exact: true }).fill("1");
  await page.getByRole("button", { name: "Play", exact: true }).click();
  let rate = 0;
  let busy = 0;
  const play = async (): Promise<number> => (rate = await framesPerSecond(page));
  const playing = await longestTask(page, async () => (busy = await threadTime(page, play)));
  const each = (1000 * busy) / (rate * WATCH_MS);
  const cutting = await longestTask(page, () => dragCut(page));
  const trace = await browser?.stopTracing();
  await page.close();
  return [
    {
      what: `${name}: frames shown`,
      value: rate,
      unit: "a second",
      atLeast: 30,
      detail: `${each.toFixed(1)} ms of the main thread each`,
    },
    {
      what: `${name}: longest main-thread task over 50 ms`,
      value: Math.max(computing, playing, cutting),
      unit: "ms",
      atMost: 50,
      detail: `computing ${computing}, playing ${playing}, dragging the cut ${cutting}; ${trace ? costliestTask(trace).toFixed(0) : "?"} ms of processor time at most`,
    },
  ];
}

export function animation(): Promise<Finding[]> {
  return withApp(async (app) => [
    ...(await watch(app, "256² with contours, cut and probe", {})),
    ...(await watch(app, "Two schemes at 256², log scale", { compare: ["cd2"], view: "magnitude" })),
    ...(await watch(app, "256² curvilinear, with mesh lines", {
      params: { nodes: NODES, endTime: 0.8, skew: 0.2 },
      inspect: { meshLines: true },
    })),
  ]);
}
