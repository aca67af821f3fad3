/** The constants of the subgrid models, and their viscosities on flows given by formulas. */
import type { JsonObject } from "../../input/json.ts";
import { type NodalModelId, subgridModelNames } from "../../problems/subgrid/catalogue.ts";
import { type Check, check, exact, independent, printed, valueOf } from "../check.ts";

const linear = (options: JsonObject = {}): JsonObject => ({ kind: "subgrid", flow: "linear", ...options });
const vortex = { kind: "subgrid", flow: "vortex" };
const wall = { kind: "subgrid", flow: "wall", nodes: 16 };

const POINTWISE: [flow: string, strain: number, smagorinsky: number, wale: number][] = [
  ["pure shear", 0, 0.0324, 0],
  ["solid rotation", -1, 0, 0.225901],
  ["plane strain", 1, 0.0648, 0.021741],
];

const MEANS: [NodalModelId, number][] = [
  ["smagorinsky", 1.3047e-3],
  ["wale", 2.4401e-3],
  ["structure-function", 1.5401e-3],
];

export const subgridChecks: readonly Check[] = [
  check("Smagorinsky's constant for C_K = 1.4", valueOf(linear(), "lillyConstant"), printed(0.18, 0.005)),
  check("One-equation model: C_e", valueOf(linear(), "dissipationConstant"), printed(1.03, 0.005)),
  ...[
    [0.18, 0.1],
    [0.1, 0.05],
  ].map(([constant, expected]) =>
    check(
      `One-equation model: C_k for C_s = ${constant}`,
      valueOf(linear({ constant }), "energyConstant"),
      printed(expected, 0.005),
    ),
  ),
  ...POINTWISE.flatMap(([flow, strain, ...expected]) =>
    (["smagorinsky", "wale"] as const).map((id, index) =>
      check(
        `${subgridModelNames[id]}: eddy viscosity over Δ² in ${flow} at unit rate`,
        valueOf(linear({ strain }), `viscosity.${id}`),
        exact(expected[index], 1e-6),
      ),
    ),
  ),
  ...MEANS.map(([id, mean]) =>
    check(
      `${subgridModelNames[id]}: mean eddy viscosity of periodic vortices on 32³ nodes`,
      valueOf(vortex, `meanViscosity.${id}`),
      independent(mean, 0.005 * mean),
    ),
  ),
  check(
    "Dynamic C_s² of periodic vortices on 32³ nodes",
    valueOf(vortex, "dynamicCoefficient"),
    independent(0.017226, 0.005 * 0.017226),
  ),
  check("WALE: power of y at a wall", valueOf(wall, "wallPower.wale"), printed(3, 0.001)),
];
