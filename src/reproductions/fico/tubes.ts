/** The Euler scheme and its variants: Sod's tube, Lax's (section IV.A), Shu and Osher's, and a smooth pulse. */
import type { JsonObject } from "../../input/json.ts";
import type { CellResult } from "../../notebook/cell.ts";
import { laxTube } from "../../problems/compressible/tube/riemann-presets.ts";
import {
  type Check,
  check,
  exact,
  independent,
  measure,
  type Measurement,
  numberAt,
  printed,
  valueOf,
} from "../check.ts";
import { ficoRun } from "./runs.ts";

const sod = (constants: JsonObject = {}, nodes: number = 200): JsonObject =>
  ficoRun("riemann-1d", { nodes }, constants);
const lax = (constants: JsonObject = {}): JsonObject =>
  ficoRun("riemann-1d", { ...(laxTube as JsonObject), domain: [-3, 3], nodes: 100, endTime: 0.8 }, constants);

/** Each with its name and tolerance. That of the error is relative. */
const COLUMNS = [
  ["l1Density", "L1 error of the density", 0.01],
  ["shockThickness", "shock thickness", 0.02],
  ["contactThickness", "contact thickness", 0.05],
  ["wiggleAheadOfShock", "wiggle ahead of the shock, %", 0.06],
  ["wiggleBehindShock", "wiggle behind the shock, %", 0.06],
  ["wiggleRightOfContact", "wiggle right of the contact, %", 0.06],
  ["wiggleLeftOfContact", "wiggle left of the contact, %", 0.06],
] as const;

const SOD: [string, JsonObject, number[]][] = [
  ["default", {}, [1.96e-3, 2.22, 3.04, 0, 0.48, 0.35, 0.58]],
  ["limiter A", { limiter: "a" }, [1.93e-3, 2.21, 3.02, 0.01, 2.13, 0.59, 0.59]],
  ["Van Leer's denominator", { limiter: "van-leer" }, [2.05e-3, 2.23, 3.15, 0, 0, 0.3, 0.55]],
  ["Steger-Warming", { splitting: "steger-warming" }, [2.11e-3, 2.26, 2.84, 0, 0.68, 0.15, 2.9]],
  ["upwind eigenvectors", { eigenvectors: "upwind" }, [2.02e-3, 2.21, 2.96, 0, 0.56, 0.79, 1.36]],
  ["component-wise", { eigenvectors: "components" }, [2.06e-3, 2.23, 3.23, 0, 0.85, 2.52, 0.36]],
  ["no limiter", { limiter: "none", positivity: false }, [2.41e-3, 1.82, 2.9, 9.3, 6.5, 4.9, 7.2]],
  ["first order", { limiter: "first-order" }, [1.49e-2, 7.07, 17.3, 0, 0, 0, 0]],
];

const sodTable = SOD.flatMap(([variant, constants, row]) =>
  COLUMNS.map(([name, words, tolerance], column) =>
    check(
      `Sod, ${variant}: ${words}`,
      valueOf(sod(constants), name),
      independent(row[column], column === 0 ? tolerance * row[0] : tolerance),
    ),
  ),
);

function errorCheck(
  what: string,
  cell: JsonObject,
  reference: number,
  name: string = "l1Density",
  slow?: boolean,
): Check {
  return check(what, valueOf(cell, name), independent(reference, 0.01 * reference), { slow });
}

const pulse = (limiter: string, nodes: number): JsonObject =>
  ficoRun(
    "entropy-wave",
    { density: "1 + 0.2 exp(-100 (x - 0.5)^2)", nodes, cfl: 0.1, endTime: 0.1 },
    { limiter },
  );

const pulseOrder = (limiter: string): Measurement =>
  measure([pulse(limiter, 100), pulse(limiter, 200)], (coarse, fine) =>
    Math.log2(numberAt(coarse, "l1Density") / numberAt(fine, "l1Density")),
  );

/** The cells of Lax's tube, between two positions, that lie more than 5% of the jump from both plateaus. */
function cellsWithin([from, to]: number[], [low, high]: number[]): Measurement {
  const margin = 0.05 * (high - low);
  const inside = ({ data: { x, density } }: CellResult): number =>
    density.filter(
      (value, cell) => x[cell] > from && x[cell] < to && value > low + margin && value < high - margin,
    ).length;
  return measure([lax()], inside);
}

/** The tube gains the momentum (p_left - p_right) t only if the two parts add up to the flux at its ends. */
const splittingChecks = ["kinetic", "steger-warming"].map((splitting) =>
  check(
    `The ${splitting} parts add up to the whole flux: momentum of Sod's tube`,
    measure([sod({ splitting })], ({ data: { density, velocity } }) =>
      density.reduce((sum, value, cell) => sum + (value * velocity[cell]) / density.length, 0),
    ),
    exact(0.9 * 0.2, 1e-12),
  ),
);

export const tubeChecks: readonly Check[] = [
  ...splittingChecks,
  ...sodTable,
  errorCheck("Sod: L1 error of the velocity", sod(), 3.81e-3, "l1Velocity"),
  errorCheck("Sod: L1 error of the pressure", sod(), 1.61e-3, "l1Pressure"),
  ...[
    [100, 4.17e-3],
    [400, 1e-3],
    [800, 5.28e-4],
  ].map(([cells, error]) =>
    errorCheck(
      `Sod on ${cells} cells: L1 error of the density`,
      sod({}, cells),
      error,
      "l1Density",
      cells > 400,
    ),
  ),
  errorCheck("Lax: L1 error of the density", lax(), 6.2e-2),
  errorCheck("Lax, limiter A: L1 error of the density", lax({ limiter: "a" }), 6.07e-2),
  errorCheck("Lax, Steger-Warming: L1 error of the density", lax({ splitting: "steger-warming" }), 7.38e-2),
  check("Lax: wiggle at the shock, %", valueOf(lax(), "shockWiggle"), independent(0.6, "at most")),
  check("Lax: wiggle at the contact, %", valueOf(lax(), "contactWiggle"), independent(0.6, "at most")),
  check("Lax: points within the shock", cellsWithin([1.6, 3], [0.5, 1.304]), printed(2, 0)),
  check("Lax: points within the contact", cellsWithin([0.5, 1.6], [0.345, 1.304]), printed(3, 0)),
  check(
    "Lax, component-wise: overshoot at the contact, %",
    valueOf(lax({ eigenvectors: "components" }), "contactWiggle"),
    independent(5.7, 0.1),
  ),
  check("Lax: contact thickness", valueOf(lax(), "contactThickness"), independent(2.6, 0.02)),
  check(
    "Lax, upwind eigenvectors: contact thickness",
    valueOf(lax({ eigenvectors: "upwind" }), "contactThickness"),
    independent(2.8, 0.02),
  ),
  check(
    "Lax, Steger-Warming: contact thickness",
    valueOf(lax({ splitting: "steger-warming" }), "contactThickness"),
    independent(3.19, 0.02),
    {
      note: "The paper finds that the splitting matters less than the eigenvectors. Here it matters more.",
    },
  ),
  check(
    "Sod, limiter B at CFL 0.2: wiggle behind the shock, %",
    valueOf(ficoRun("riemann-1d", { nodes: 200, cfl: 0.2 }), "wiggleBehindShock"),
    independent(0, 0.06),
  ),
  check(
    "Sod, limiter B at CFL 0.8: wiggle behind the shock, %",
    valueOf(ficoRun("riemann-1d", { nodes: 200, cfl: 0.8 }), "wiggleBehindShock"),
    independent(2.7, 0.06),
  ),
  check(
    "Shu-Osher: least density among the short waves",
    valueOf(ficoRun("shu-osher", { nodes: 201 }), "leastDensity"),
    independent(3.58, 0.05),
    { slow: true },
  ),
  check(
    "Shu-Osher: greatest density among the short waves",
    valueOf(ficoRun("shu-osher", { nodes: 201 }), "greatestDensity"),
    independent(4.18, 0.05),
    { slow: true },
  ),
  check("Smooth pulse without the limiter: order", pulseOrder("none"), exact(5, 0.3)),
  check("Smooth pulse with limiter B: order", pulseOrder("b"), independent(2.5, 0.5), {
    note: "The limiter clips the pulse's crest.",
  }),
];
