/** Smooth flows and plane fronts on long and wavy cells: sections 3.1, 3.2 and 3.8. */
import type { JsonObject } from "../../input/json.ts";
import {
  longCells,
  longCellsLad,
  wavyContact,
  wavyInterface,
  wavyShock,
} from "../../problems/compressible/planar-front/problem.ts";
import { centralOnly } from "../../problems/compressible/plane/options.ts";
import {
  type Check,
  check,
  exact,
  independent,
  type Measurement,
  measure,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";
import { run } from "../cells.ts";

const slow = { slow: true };

/** The automatic step differs between one and two dimensions, and the filter acts once a step. The line holds one node at each end. */
const SHARED_STEP = { dt: 2e-4 };

const fromTheLine = measure(
  [
    presetCell("planar-front", longCells, { ...SHARED_STEP, heldLayers: 1 }),
    run("riemann-1d", "lele6", {
      method: "kawai-lele",
      nodes: 201,
      domain: [-0.5, 0.5],
      endTime: 0.2,
      ...SHARED_STEP,
    }),
  ],
  ({ data: plane }, { data: line }) =>
    plane.density.reduce(
      (largest, value, node) => Math.max(largest, Math.abs(value - line.density[node % 201])),
      0,
    ),
);

const tubeChecks = [
  check(
    "Sod on cells of aspect ratio 5, LADG: largest difference of density from the 1D run",
    fromTheLine,
    exact(1e-8, "at most"),
    slow,
  ),
  check(
    "Sod on cells of aspect ratio 5, LADG: shock thickness",
    valueOf(presetCell("planar-front", longCells), "shockThickness"),
    independent(2.92, 0.15),
  ),
  check(
    "Sod on cells of aspect ratio 5, LAD: shock thickness",
    valueOf(presetCell("planar-front", longCellsLad), "shockThickness"),
    independent(6, "at least"),
    slow,
  ),
];

/** The greatest v of the weak vortex. */
const PEAK_SWIRL = 0.02 / Math.sqrt(Math.E);

function vortex(mesh: string, spacing: number, changes: object = {}): JsonObject {
  const nodes = [24, 12].map((length) => Math.round(length / spacing));
  return run("gas-vortex", "lele6", { vortex: "weak", mesh, nodes, dt: 0.02, endTime: 8, ...changes });
}

function effectOfDiffusivity(mesh: string): Measurement {
  return measure([vortex(mesh, 0.6), vortex(mesh, 0.6, centralOnly())], (on, off) =>
    Math.abs(numberAt(on, "maxError") / numberAt(off, "maxError") - 1),
  );
}

const VORTEX_ERRORS: [mesh: string, spacing: number, error: number][] = [
  ["cartesian", 0.6, 4.02e-2],
  ["wavy", 0.6, 0.1072],
  ["cartesian", 0.4, 3.6e-3],
  ["wavy", 0.4, 1.17e-2],
];

const vortexChecks = [
  check(
    "Uniform stream on the wavy mesh: largest v after a unit of time",
    valueOf(vortex("wavy", 0.6, { strength: 0, endTime: 1 }), "maxError"),
    exact(1e-10, "at most"),
  ),
  ...["cartesian", "wavy"].map((mesh) =>
    check(
      `Vortex, ${mesh} mesh, h = 0.6: relative change of the error when LADG is switched on`,
      effectOfDiffusivity(mesh),
      independent(0.02, "at most"),
      { slow: mesh === "cartesian" },
    ),
  ),
  ...VORTEX_ERRORS.map(([mesh, spacing, error]) =>
    check(
      `Vortex, ${mesh} mesh, h = ${spacing}, t = 8: largest error of v over its peak`,
      valueOf(vortex(mesh, spacing), "maxError", PEAK_SWIRL),
      independent(error, 0.03 * error),
      { slow: mesh === "cartesian" || spacing < 0.6, reduced: "The step is 0.02, and the paper's 0.002." },
    ),
  ),
];

const [shock, contact, species] = [wavyShock, wavyContact, wavyInterface].map((preset) =>
  presetCell("planar-front", preset, { smoothing: 0 }),
);

const frontChecks = [
  check(
    "Stationary shock, wavy mesh, h = 0.02: wiggle of p, %",
    valueOf(shock, "wiggle"),
    printed(0.5, "at most"),
    slow,
  ),
  check(
    "Stationary shock, wavy mesh, h = 0.02: largest v, % of the inflow",
    valueOf(shock, "maxCrossFlow", 0.02 * Math.sqrt(1.4)),
    printed(1.2, 0.05),
    {
      ...slow,
      differs: {
        reason:
          "The paper gives no amplitudes for this mesh, and v depends on its skew. Ours are the vortex mesh's, scaled by the length.",
        instead: printed(1.2, "at most"),
      },
    },
  ),
  check(
    "Stationary contact, wavy mesh, h = 0.02: wiggle of T, %",
    valueOf(contact, "wiggle"),
    printed(0.5, "at most"),
    slow,
  ),
  check(
    "Stationary interface, wavy mesh, h = 0.02: wiggle of Y, %",
    valueOf(species, "wiggle"),
    printed(0.5, "at most"),
  ),
];

/** Table 2, LADG-C6. */
const BLOB_ERRORS: [mesh: string, spacing: number, error: number][] = [
  ["cartesian", 0.3, 1.99e-4],
  ["cartesian", 0.2, 1.71e-4],
  ["wavy", 0.3, 8.2e-4],
  ["wavy", 0.2, 2.06e-4],
];

const blobChecks = BLOB_ERRORS.map(([mesh, spacing, error]) =>
  check(
    `Blob, ${mesh} mesh, h = ${spacing}: error of its mass`,
    valueOf(
      run("blob", "lele6", { mesh, nodes: [12, 6].map((length) => Math.round(length / spacing)) }),
      "speciesMassError",
    ),
    printed(error, 0.05 * error),
    {
      slow: mesh === "wavy" || spacing < 0.3,
      differs: {
        reason:
          "The expanded diffusion terms cause this error, and it changes with the time step, which the paper does not give. Its claim is an error of order 1e-4 or less.",
        instead: printed(1e-3, "at most"),
      },
    },
  ),
);

export const meshChecks: readonly Check[] = [...tubeChecks, ...vortexChecks, ...frontChecks, ...blobChecks];
