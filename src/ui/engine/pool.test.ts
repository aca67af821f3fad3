import { setImmediate } from "node:timers/promises";
import { expose } from "comlink";
import { afterEach, expect, it } from "vitest";
import { evaluateCell } from "../../notebook/evaluate.ts";
import { createEngine } from "./engine.ts";
import { Pool } from "./pool.ts";

const job = (kind, options = {}) => ({ kind, options, variables: {}, schemes: {} });
const workers = [];
afterEach(() => workers.splice(0).forEach((worker) => worker.terminate()));

/** A pool whose workers are message ports. A worker for which `hangs` holds never answers. */
function poolOf(hangs = () => false, cores = 1) {
  return new Pool(() => {
    const { port1, port2 } = new MessageChannel();
    // Node empties one port before it turns to the next, so an engine that messaged itself would hear nothing else.
    if (!hangs(workers.length)) expose(createEngine(setImmediate), port2);
    workers.push(Object.assign(port1, { terminate: () => port1.close() }));
    return port1;
  }, cores);
}

it("streams a run's frames before its result, and stops it on request", async () => {
  const pool = poolOf();
  const reports = [];
  await pool.run(job("run", { params: { steps: 10 } }), true, (report) => reports.push(report)).result;
  expect(reports.flatMap((report) => report.frames ?? [])).toHaveLength(11);
  const endless = pool.run(job("run", { params: { steps: 5_000_000 } }), true, () => endless.signal("stop"));
  expect(await endless.result).toBeNull();
  expect(workers).toHaveLength(1);
});

it("replaces a worker that ignores a stop, and starts its other jobs again", async () => {
  const pool = poolOf((count) => count === 0);
  const [stuck, bystander] = [pool.run(job("gsa"), true, () => {}), pool.run(job("gsa"), true, () => {})];
  stuck.signal("stop");
  expect(await stuck.result).toBeNull();
  expect(await bystander.result).toMatchObject({ status: "ok" });
});

it("replaces a worker that dies, and says so in its cell", async () => {
  const pool = poolOf((count) => count === 0);
  const doomed = pool.run(job("gsa"), true, () => {});
  workers[0].dispatchEvent(new Event("error"));
  await expect(doomed.result).rejects.toThrow(/worker for this cell failed/);
  expect(await pool.run(job("gsa"), true, () => {}).result).toMatchObject({ status: "ok" });
});

const study = (endTime) =>
  job("convergence", { schemes: ["cd2"], timeStep: "proportional", params: { nodes: 96, endTime } });

it("spreads a sweep over its workers, with the result that one thread gives", async () => {
  const progress = [];
  const result = await poolOf(undefined, 3).run(study(0.1), true, (report) => progress.push(report.progress))
    .result;
  expect(workers).toHaveLength(3);
  expect(result).toEqual(await evaluateCell(study(0.1)));
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBe(1);
});

it("pauses, resumes and stops every job of a sweep", async () => {
  let reports = 0;
  const task = poolOf(undefined, 2).run(study(3000), true, () => reports++);
  const isQuiet = async () => {
    const before = reports;
    await new Promise((resolve) => setTimeout(resolve, 100));
    return reports === before;
  };
  await expect.poll(() => reports).toBeGreaterThan(3);
  task.signal("pause");
  await expect.poll(isQuiet).toBe(true);
  const paused = reports;
  task.signal("resume");
  await expect.poll(() => reports).toBeGreaterThan(paused);
  task.signal("stop");
  expect(await task.result).toBeNull();
  expect(await isQuiet()).toBe(true);
});
