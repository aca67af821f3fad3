import { expect, test } from "vitest";
import type { FieldView, Film } from "../figures/film.ts";
import { viewFigures } from "../figures/views.ts";
import { MAX_SAMPLES } from "./camera.ts";
import { FixedClock } from "./clock.ts";
import { drive } from "./driver.ts";
import { MOST_FILMED_NODES, recordingOf } from "./recording.ts";
import type { Simulation } from "./simulation.ts";
import { MAX_FIELD_FRAMES, MAX_FILM_BYTES } from "./thinning.ts";

/** Its nodes lie at whole numbers, and its field holds each node's index. */
function counter(shape: number[], steps: number, curvilinear = false): Simulation {
  const u = new Float64Array(shape.reduce((size, nodes) => size * nodes)).map((_, node) => node);
  const coordinates = ["x", "y", "z"].slice(0, shape.length);
  const lines = curvilinear
    ? [u.map((node) => node % shape[0]), u.map((node) => Math.floor(node / shape[0]))]
    : shape.map((nodes) => u.slice(0, nodes));
  const pace = new FixedClock({ dt: 1, endTime: steps, nodes: 1 });
  const mesh = curvilinear ? ([shape[0], shape[1]] as const) : undefined;
  return {
    grid: Object.fromEntries(coordinates.map((name, axis) => [name, lines[axis]])),
    views: [
      { kind: "field", id: "u", title: "", field: "u", label: "", coordinates, mesh, scale: { type: "log" } },
      { kind: "history", id: "square", title: "", y: { label: "" }, curves: [{ name: "square" }] },
    ],
    warnings: [],
    pace,
    step: () => pace.tick(),
    sample: () => ({ square: pace.time ** 2 }),
    frame: () => ({ fields: { u }, scalars: { square: pace.time ** 2 } }),
    outcome: () => ({ values: {}, data: {}, summary: "" }),
  };
}

async function filmOf(simulation: Simulation): Promise<Film> {
  const film: Film = { grid: {}, views: [], tracks: [], frames: [] };
  await drive([{ key: "", label: "", start: () => simulation }], {
    wantsFrames: true,
    report: ({ head, frames = [] }) => Object.assign(film, head).frames.push(...frames),
  });
  return film;
}

test.each([
  [[1200, 700], false],
  [[1200, 700], true],
  [[100, 90, 80], false],
])(
  "a thinned field of %j (mesh: %s) keeps its ends, and its values at their positions",
  (shape, curvilinear) => {
    const simulation = counter(shape, 1, curvilinear);
    const { grid, views, reduce } = recordingOf(simulation);
    const { fields, ranges } = reduce(simulation.frame() as never);
    const view = views[0] as FieldView;
    const [xs, ys, zs = [0]] = view.coordinates.map((name) => [...grid[name]]);
    const expected = curvilinear
      ? xs.map((x, node) => x + shape[0] * ys[node])
      : zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => x + shape[0] * (y + shape[1] * z))));
    expect(fields.u.length).toBe(expected.length);
    expect(fields.u.length).toBeLessThanOrEqual(MOST_FILMED_NODES);
    expect(fields.u.every((value, node) => value === expected[node])).toBe(true);
    expect(ranges?.u).toEqual([0, fields.u.at(-1)]);
    expect(view.thinnedFrom).toEqual(shape);
  },
);

test("a long run at 256² is filmed whole, evenly and within the budget, with a finer history", async () => {
  const film = await filmOf(counter([256, 256], 100_000));
  const frames = film.frames.flat();
  expect(frames.length).toBeGreaterThan(200);
  expect(frames.length).toBeLessThanOrEqual(MAX_FIELD_FRAMES);
  expect(frames[0].fields.u.byteLength).toBe(4 * 256 ** 2);
  expect(frames.length * frames[0].fields.u.byteLength).toBeLessThanOrEqual(MAX_FILM_BYTES);
  expect(new Set(frames.slice(1, -1).map(({ step }, before) => step - frames[before].step)).size).toBe(1);

  const [history] = viewFigures(film, film.views[1], 0);
  const { x, y } = history.kind === "lines" ? history.series[0] : { x: [], y: [] };
  expect(x.length).toBeGreaterThanOrEqual(MAX_SAMPLES);
  expect(x.length).toBeLessThanOrEqual(MAX_SAMPLES + MAX_FIELD_FRAMES);
  expect([...x].every((time, at) => y[at] === time ** 2 && !(time <= x[at - 1]))).toBe(true);
});
