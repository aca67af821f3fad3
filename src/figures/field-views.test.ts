import { expect, test } from "vitest";
import { colourScaleOf } from "./field-scale.ts";
import { fieldMaps, fieldPanels } from "./field-views.ts";
import type { FieldScale, FieldView, Film } from "./film.ts";
import type { Inspection } from "./inspection.ts";
import { offNodalLine, planeOf, surveyOf } from "./survey.ts";

const grid = {
  x: Float64Array.of(0, 1, 2, 3),
  y: Float64Array.of(0, 1, 2),
  z: Float64Array.of(0, 1, 2, 3, 4),
};
const digits = Float64Array.from(
  [...grid.z].flatMap((z) => [...grid.y].flatMap((y) => [...grid.x].map((x) => x + 10 * y + 100 * z))),
);

/** By time, then by track: the factor on a field whose digits are z, y and x. Its error is 1 everywhere. */
function filmOf(factors: number[][]): Film {
  return {
    grid,
    views: [],
    tracks: factors[0].map((_, track) => ({ key: `${track}`, label: `Track ${track}` })),
    frames: factors.map((tracks, step) =>
      tracks.map((factor) => ({
        time: step / 2,
        step,
        fields: { u: digits.map((value) => factor * value), error: digits.map(() => 1) },
        scalars: {},
      })),
    ),
  };
}

const view: FieldView = {
  kind: "field",
  id: "u",
  title: "",
  field: "u",
  label: "$u$",
  coordinates: ["x", "y", "z"],
  scale: { type: "sequential" },
  error: "error",
};

function figuresOf(inspection: Inspection, film = filmOf([[1], [2]]), shown = view) {
  const plane = planeOf(grid, shown, inspection.slice);
  const panels = fieldPanels(film, shown, surveyOf(grid, shown, plane, inspection), 0);
  return { ...panels, maps: fieldMaps(film, shown, plane, 0) };
}

test.each([
  [0, "$y$", "$z$", [1, 11, 21, 101]],
  [1, "$x$", "$z$", [10, 11, 12, 13]],
  [2, "$x$", "$y$", [100, 101, 102, 103]],
])("the slice across axis %i holds that plane", (axis, across, up, values) => {
  const [map] = figuresOf({ slice: { axis, at: 1.2 } }).maps;
  expect([map.x.label, map.y.label, [...map.values.slice(0, 4)]]).toEqual([across, up, values]);
  expect(map.values).toHaveLength(map.xs.length * map.ys.length);
});

test("a cut snaps to nodes, and shows the exact solution as the field less its error", () => {
  const { cut } = figuresOf({ slice: { axis: 1, at: 2 }, cut: [1.2, -5, 0.9, 2.1] });
  expect([cut.title, cut.x.label]).toEqual(["Cut along $x$ = 1", "$z$"]);
  expect(cut.series.map(({ y }) => [...y])).toEqual([
    [20, 120, 220],
    [21, 121, 221],
  ]);
});

test("a cut that lies off the grid gives way to the default", () => {
  expect(figuresOf({ cut: [50, 50, 60, 60] }).cut.title).toBe("Cut along $y$ = 1");
});

test("a probe follows its node in every track, whichever slice is on show", () => {
  const film = filmOf([
    [1, -1],
    [2, -3],
  ]);
  const { probes } = figuresOf({ probes: [[2.9, 1.1, 4]], slice: { axis: 0 } }, film);
  expect(probes?.series.map(({ y }) => [...y])).toEqual([
    [412, 825],
    [413, 826],
    [-413, -1239],
  ]);
  expect([...(probes?.series[1].x ?? [])]).toEqual([0, 0.5]);
});

test("a log view shows magnitudes", () => {
  const { maps } = figuresOf({}, filmOf([[-1]]), { ...view, scale: { type: "log" } });
  expect(maps[0].values[1]).toBe(201);
});

test.each<[FieldScale, number[], number[]]>([
  [{ type: "sequential" }, [0, 450], [-4500, 500]],
  [{ type: "diverging" }, [-500, 500], [-5000, 5000]],
  [{ type: "diverging", range: [-1, 1] }, [-1, 1], [-1, 1]],
  [{ type: "diverging", range: [0, 420], grows: true }, [-500, 500], [-5000, 5000]],
  [{ type: "log", range: [0.01, 1000], grows: true }, [0.01, 1000], [0.01, 1e4]],
])("the scale %j holds all tracks, and never narrows", (scale, first, last) => {
  const film = filmOf([
    [1, 0.5],
    [1, -10],
    [0, 0],
  ]);
  const ends = (index: number) => {
    const { levels } = colourScaleOf(film, { ...view, scale }, index, false);
    return [levels[0], levels.at(-1)];
  };
  expect(ends(0)).toEqual(first);
  expect(ends(2)).toEqual(last);
});

test.each(["sequential", "diverging", "log"] as const)(
  "a %s scale of a blank field still has bands",
  (type) => {
    for (const factor of [0, NaN]) {
      const { levels } = colourScaleOf(filmOf([[factor]]), { ...view, scale: { type } }, 0, false);
      expect(levels[1]).toBeGreaterThan(levels[0]);
    }
  },
);

test("a schlieren scale is half dark at ln(2)/15 of the frame's greatest value, whatever came before", () => {
  const shown: FieldView = { ...view, scale: { type: "schlieren" } };
  const { levels, grey } = colourScaleOf(filmOf([[100], [1]]), shown, 1, false);
  expect(grey).toBe(true);
  expect(Math.exp((-15 * levels[5]) / 423)).toBeCloseTo(0.5, 1);
  expect(levels).toEqual([...new Set(levels)].sort((a, b) => a - b));
});

test("many bands put their edges between round values", () => {
  const shown: FieldView = { ...view, scale: { type: "sequential", range: [1, 3], bands: 4 } };
  expect(colourScaleOf(filmOf([[1]]), shown, 0, true).levels).toEqual([0.75, 1.25, 1.75, 2.25, 2.75, 3.25]);
});

test("the first cut leaves a nodal line for the row of the peak, and otherwise stays in the middle", () => {
  const flat = { ...view, coordinates: ["x", "y"] };
  const plane = planeOf(grid, flat);
  const odd = Float64Array.of(0, 1, 1, 0, 0, 0, 0, 0, 0, -2, -2, 0);
  expect(offNodalLine(flat, plane, odd).cut).toEqual([0, 2, 3, 2]);
  const underALid = odd.map((value) => Math.min(value, 0));
  for (const even of [odd.map(() => 1), odd.map(() => 0), underALid])
    expect(offNodalLine(flat, plane, even)).toBe(flat);
});
