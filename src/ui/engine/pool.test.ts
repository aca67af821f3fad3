import { expose } from "comlink";
import { afterEach, expect, it } from "vitest";
import { createEngine } from "./engine.ts";
import { Pool } from "./pool.ts";

const job = (kind, options = {}) => ({ kind, options, variables: {}, schemes: {} });
const workers = [];
afterEach(() => workers.splice(0).forEach((worker) => worker.terminate()));

/** A pool whose workers are message ports. A worker for which `hangs` holds never answers. */
function poolOf(hangs = () => false) {
  return new Pool(() => {
    const { port1, port2 } = new MessageChannel();
    if (!hangs(workers.length)) expose(createEngine(), port2);
    workers.push(Object.assign(port1, { terminate: () => port1.close() }));
    return port1;
  }, 1);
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
