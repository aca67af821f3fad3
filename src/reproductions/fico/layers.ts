/** The viscous variants: the shock layer (section IV.C) and the flat plate (IV.D). */
import type { JsonObject } from "../../input/json.ts";
import { type Check, check, exact, independent, measure, numberAt, valueOf } from "../check.ts";
import { ficoRun } from "./runs.ts";

const VARIANTS = [
  ["CU5-CC6-K", "kinetic", 1.6e-7],
  ["CU5-CC6", "conservative", 1.3e-5],
  ["CU5-CC6-NC", "expanded", 1.3e-5],
] as const;

const layer = (viscous: string, nodes: number): JsonObject => ficoRun("shock-layer", { nodes }, { viscous });
const plate = (viscous: string, params: JsonObject = {}): JsonObject =>
  ficoRun("flat-plate", params, { viscous });

const REDUCED = {
  slow: true,
  reduced:
    'Re_x = 7,000 on 30 × 40 cells. The paper has "reynolds": 296000, "nodes": [54, 135] and "firstCell": 0.0005.',
  note: "Qualitative: the paper gives no numbers. At this Re_x the layer's own displacement raises the pressure, and with it the friction, by a few per cent.",
};

const DISPLACED = {
  reason:
    "All three variants give 5.3 to 5.5% more. The similarity solution is the limit of large Re_x; here the layer's displacement and the leading edge still count, and the excess falls as Re_x grows.",
  instead: exact(0.6556, "at least"),
};

export const layerChecks: readonly Check[] = [
  ...VARIANTS.flatMap(([name, viscous, error]) => {
    const cell = layer(viscous, 300);
    const remarks = { slow: viscous !== "kinetic" };
    return [
      check(
        `Shock layer, ${name}: largest error of u`,
        valueOf(cell, "maxError"),
        independent(error, 0.05 * error),
        remarks,
      ),
      check(
        `Shock layer, ${name}: steepest du/dx`,
        valueOf(cell, "peakGradient"),
        exact(-0.120114, 1e-3),
        remarks,
      ),
      check(
        `Shock layer, ${name}: peak entropy`,
        valueOf(cell, "peakEntropy"),
        exact(0.162261, 5e-4),
        remarks,
      ),
      check(
        `Shock layer, ${name}: least total pressure`,
        valueOf(cell, "leastTotalPressure"),
        exact(0.850219, 5e-4),
        remarks,
      ),
    ];
  }),
  ...[
    [75, 1.9e-4],
    [150, 5e-6],
  ].map(([cells, error]) =>
    check(
      `Shock layer, CU5-CC6-K on ${cells} cells: largest error of u`,
      valueOf(layer("kinetic", cells), "maxError"),
      independent(error, 0.05 * error),
    ),
  ),
  check(
    "Shock layer: entropy downstream",
    measure([layer("kinetic", 300)], ({ data }) => data.entropy[299]),
    exact(0.0728, 1e-6),
  ),
  ...VARIANTS.flatMap(([name, viscous]) => [
    check(
      `Flat plate, ${name}: C_f √Re_x`,
      valueOf(plate(viscous), "friction"),
      independent(0.6556, 0.05 * 0.6556),
      { ...REDUCED, differs: DISPLACED },
    ),
    check(
      `Flat plate, ${name}: wall temperature`,
      valueOf(plate(viscous), "wallTemperature"),
      independent(1.68, 0.02 * 1.68),
      REDUCED,
    ),
  ]),
  check(
    "Flat plate at Re_x = 28,000: C_f √Re_x",
    valueOf(plate("kinetic", { reynolds: 20_000 }), "friction"),
    independent(0.6556, 0.05 * 0.6556),
    { ...REDUCED, reduced: REDUCED.reduced.replace("7,000", "28,000") },
  ),
  check(
    "Flat plate: four times the Reynolds number leaves this share of the profile's difference from similarity",
    measure(
      [plate("kinetic"), plate("kinetic", { reynolds: 20_000 })],
      (low, high) => numberAt(high, "profileDifference") / numberAt(low, "profileDifference"),
    ),
    exact(1, "at most"),
    {
      ...REDUCED,
      note: "Qualitative: the displacement effect falls as Re_x grows, and the mesh's error stays.",
    },
  ),
];
