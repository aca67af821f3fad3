import { expect, test, vi } from "vitest";
import type { Frame } from "../figures/film.ts";
import { FixedClock } from "./clock.ts";
import { type Audience, drive, type Track } from "./driver.ts";
import { GrowthGuard } from "./growth-guard.ts";
import { Divergence } from "./simulation.ts";
import { MAX_FILM_BYTES, MAX_FRAMES } from "./thinning.ts";

/** One number, multiplied by `factor` in every step. */
function geometric(
  factor: number,
  steps: number,
  { padding = 0, dispose = () => {}, later = false } = {},
): Track {
  const u = Float64Array.of(1);
  const pace = new FixedClock({ dt: 1 / steps, endTime: 1, nodes: 1 });
  const guard = new GrowthGuard(u);
  const step = () => {
    u[0] *= factor;
    if (!guard.accept()) throw new Divergence("It grew.");
    pace.tick();
  };
  const simulation = {
    grid: { x: Float64Array.of(0) },
    views: [],
    warnings: factor > 1 ? ["Common.", "Unstable."] : ["Common."],
    pace,
    get magnitude() {
      return guard.magnitude;
    },
    step: later ? () => Promise.resolve().then(step) : step,
    frame: () => ({ fields: { u: u.slice(), padding: new Float64Array(padding) }, scalars: {} }),
    outcome: () => ({ values: { steps: pace.step }, data: { u: u.slice() }, summary: "" }),
    dispose,
  };
  return { key: String(factor), label: `Factor ${factor}`, start: () => simulation };
}

async function watch(tracks: Track[], wantsFrames = true) {
  const reports: Parameters<NonNullable<Audience["report"]>>[0][] = [];
  const result = await drive(tracks, { wantsFrames, report: (report) => reports.push(report) });
  const frames: Frame[][] = reports.flatMap((report) => report.frames ?? []);
  return { ...result, reports, frames };
}

test("head, warnings and first frame come before the first step", async () => {
  const { reports } = await watch([geometric(1, 5), geometric(2, 5)]);
  expect(reports[0]).toMatchObject({
    progress: 0,
    head: { tracks: [{ key: "1" }, { key: "2" }] },
    warnings: ["Common.", "Factor 2: Unstable."],
    frames: [[{ step: 0 }, { step: 0 }]],
  });
  expect(reports.at(-1)?.progress).toBe(1);
});

test("a short run keeps every step, and an unwatched one none", async () => {
  expect((await watch([geometric(1, 4)])).frames.map(([{ step }]) => step)).toEqual([0, 1, 2, 3, 4]);
  expect((await watch([geometric(1, 4)], false)).frames).toEqual([]);
});

test("a long run is thinned, and ends on its last step", async () => {
  const { frames } = await watch([geometric(1.0001, 100_000)]);
  expect(frames.length).toBeGreaterThan(300);
  expect(frames.length).toBeLessThanOrEqual(MAX_FRAMES);
  expect(frames.at(-1)?.[0]).toMatchObject({ step: 100_000, time: 1 });
});

test("large frames keep within the byte budget", async () => {
  const padding = 2 ** 20;
  const { frames } = await watch([geometric(1, 1000, { padding })]);
  expect(frames.length).toBeGreaterThan(8);
  expect(frames.length * padding * 8).toBeLessThanOrEqual(MAX_FILM_BYTES);
});

test("a sudden blow-up is filmed and keeps its last good state, while other tracks go on", async () => {
  const { frames, tracks } = await watch([geometric(10, 50_000, { later: true }), geometric(1, 50_000)]);
  expect(frames.slice(0, 7).map(([{ fields }]) => fields.u[0])).toEqual([1, 10, 100, 1e3, 1e4, 1e5, 1e6]);
  expect(frames.at(-1)).toMatchObject([{ step: 6 }, { step: 50_000 }]);
  expect(tracks[0].divergence).toMatch(/after step 6 .* It grew/);
  expect(tracks[0].data.u[0]).toBe(1e6);
  expect(tracks[1].divergence).toBeUndefined();
  const arrays = frames.flat().map(({ fields }) => fields.u.buffer);
  expect(new Set(arrays).size).toBe(arrays.length);
});

test("tracks with different steps keep abreast", async () => {
  const { frames } = await watch([geometric(1, 1000), geometric(1, 7001)]);
  for (const [coarse, fine] of frames) expect(Math.abs(coarse.time - fine.time)).toBeLessThan(1.001e-3);
});

test("a run that is stopped midway is disposed of", async () => {
  const dispose = vi.fn();
  const breathe = vi.fn().mockResolvedValueOnce(undefined).mockRejectedValue(new Error("Stop"));
  await expect(drive([geometric(1, 1e7, { dispose })], { breathe })).rejects.toThrow("Stop");
  expect(dispose).toHaveBeenCalledOnce();
});
