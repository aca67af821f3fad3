/** Figure 1: inertia-gravity waves on six grids. The paper draws the regions; the numbers are independent. */
import { ANALYSED_GRIDS } from "../../analysis/arakawa/grids.ts";
import type { JsonObject } from "../../input/json.ts";
import { run } from "../cells.ts";
import { type Check, check, independent, valueOf } from "../check.ts";

const SCHEMES = ["cd2", "pade4", "scfdm6"];

/** By Rossby radius, scheme and grid. */
const AREAS: [number, number[][]][] = [
  [
    2,
    [
      [8.8, 15.9, 23.2, 5.6, 15.9, 30.1],
      [38.7, 47.5, 63.2, 32.4, 34.4, 72.4],
      [57.2, 68.6, 85.8, 52.1, 45.1, 92.4],
    ],
  ],
  [
    0.5,
    [
      [20.9, 31.3, 7.7, 6.3, 31.3, 49.1],
      [47.8, 59.3, 40.6, 31.4, 45.9, 85.2],
      [63.1, 77.0, 63.7, 51.3, 53.8, 99.2],
    ],
  ],
];

/** ω/f at (π/2, π/4) with a radius of two spacings. */
const FREQUENCIES = [3.63769, 3.64009, 3.64334, 3.63024, 3.5932, 3.64738];

const maps = {
  kind: "arakawa",
  scheme: SCHEMES[0],
  compare: SCHEMES.slice(1),
  kxh: Math.PI / 2,
  kyh: Math.PI / 4,
};

function planeWave(grid: string): JsonObject {
  const domain = [
    [0, 8],
    [0, 8],
  ];
  return run("shallow-water", "scfdm6", {
    grid,
    initial: "cos(pi x/2 + pi y/4)",
    coriolis: 0.5,
    domain,
    nodes: 8,
    cfl: 0.02,
    steps: 100,
  });
}

export const waveChecks: readonly Check[] = [
  ...ANALYSED_GRIDS.map((grid, column) =>
    check(
      `ω/f at (π/2, π/4), SCFDM6, grid ${grid}`,
      valueOf({ ...maps, radius: 2 }, `${grid}.frequency.2`),
      independent(FREQUENCIES[column], 1e-4),
    ),
  ),
  // That wave fits no periodic E grid.
  ...["A", "B", "C", "D"].map((grid, column) =>
    check(
      `The same ω/f measured in a run, grid ${grid}`,
      valueOf(planeWave(grid), "frequency", 0.5),
      independent(FREQUENCIES[column], 1e-4),
    ),
  ),
  ...AREAS.flatMap(([radius, rows]) =>
    rows.flatMap((areas, row) =>
      ANALYSED_GRIDS.map((grid, column) =>
        check(
          `Figure 1: percentage within 10%, ${SCHEMES[row]}, grid ${grid}, λ/d = ${radius}`,
          valueOf({ ...maps, radius }, `${grid}.area.${row}`),
          independent(areas[column], 1),
        ),
      ),
    ),
  ),
];
