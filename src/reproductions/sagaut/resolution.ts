/** Figures 2 to 8: resolution in the interior and near the ends. */
import type { Json } from "../../input/json.ts";
import type { CellResult } from "../../notebook/cell.ts";
import { gsa, observedOrder, ratioChecks, sineDerivative, wavenumber } from "../cells.ts";
import { type Check, check, independent, measure, type Measurement, printed, valueOf } from "../check.ts";

export const harasTaasan: Json = { id: "oucs3", params: { eta: 0 } };

const kh = Math.PI / 2;

type InteriorRow = [
  name: string,
  scheme: Json,
  ratio: number[],
  onePercent: number,
  onset: number,
  peak: number,
  cfl: number,
];

const INTERIOR: InteriorRow[] = [
  ["CD2", "cd2", [0.63662], 0.245, 1.5708, 1, 2.8284],
  ["CD4", "cd4", [0.848826], 0.753, 1.7975, 1.3722, 2.0612],
  ["CD8", "cd8", [0.970087], 1.338, 2.0334, 1.7306, 1.6344],
  ["CD20", "cd20", [0.999677], 1.971, 2.3203, 2.1345, 1.3251],
  ["DRP", "drp7", [0.983891], 1.525, 1.993, 1.7255, 1.6392],
  ["UD3", "kuwahara3", [0.848826, -0.63662], 0.753, 1.7975, 1.3722, 0.6963],
  ["Lele6", "lele6", [0.990297], 1.578, 2.2672, 1.9894, 1.4217],
  ["Zhong", "zhong5", [0.992209, -0.011471], 1.631, 2.3235, 2.0476, 1.4215],
  ["NCCD", "nccd", [0.996448], 1.797, 2.3658, 2.126, 1.3304],
  ["Haras-Ta'asan", harasTaasan, [1.003041], 2.082, 2.393, 2.209, 1.2804],
  ["OUCS3", "oucs3", [1.005364, -0.034835], 2.152, 2.4112, 2.2424, 1.3037],
];

const interior = INTERIOR.flatMap(([name, scheme, ratio, onePercent, onset, peak, cfl]): Check[] => {
  const cell = wavenumber(scheme, { kh });
  return [
    ...ratioChecks(`${name}: k_eq/k at kh = π/2`, cell, ratio, 1e-5),
    check(`${name}: kh at 1% error`, valueOf(cell, "khAtOnePercent.0"), independent(onePercent, 2e-3)),
    check(`${name}: q-wave onset`, valueOf(cell, "qWaveOnset.0"), independent(onset, 2e-3)),
    check(`${name}: largest Re k_eq h`, valueOf(cell, "maxWavenumber.0"), independent(peak, 1e-4)),
    check(
      `${name}: critical N_c with RK4`,
      valueOf(gsa(scheme, "rk4"), "criticalCfl"),
      independent(cfl, 2e-3),
    ),
  ];
});

type NodalRow = [name: string, scheme: Json, node: number, re: number, im: number];

const NODAL: NodalRow[] = [
  ["Adams", "lele6", 1, 1.623, 0.0167],
  ["Adams", "lele6", 2, 0.9466, 0.1749],
  ["Adams", "lele6", 3, 0.9235, -0.0167],
  ["Adams", "lele6", 100, 0.9466, -0.1749],
  ["OUCS3", "oucs3", 1, 1.2732, 0.6366],
  ["OUCS3", "oucs3", 2, 0.8064, 0.2122],
  ["OUCS3", "oucs3", 3, 0.8821, -0.1341],
  ["OUCS3", "oucs3", 100, 1.0016, -0.2122],
  ["NCCD", "nccd", 1, 1.2732, 0.6366],
  ["NCCD", "nccd", 2, 0.8064, 0.2122],
  ["NCCD", "nccd", 3, 0.8992, -0.1105],
  ["NCCD", "nccd", 100, 1.0016, -0.2122],
];

const nodal = NODAL.flatMap(([name, scheme, node, ...ratio]) =>
  ratioChecks(
    `${name}: k_eq/k at kh = π/2, node ${node} of 101`,
    wavenumber(scheme, { kh, nodes: 101, node }),
    ratio,
    1e-4,
  ),
);

/** In the order in which the paper ranks them. */
const ANTI_DIFFUSION: [name: string, scheme: Json, largest: number][] = [
  ["Zhong", "zhong5", 1.209],
  ["Haras-Ta'asan", { id: "oucs3", params: { eta: 0 }, closure: "adams" }, 0.839],
  ["Adams", "lele6", 0.803],
  ["OUCS3", "oucs3", 0.367],
  ["NCCD", "nccd", 0.367],
];

const antiDiffusion = ANTI_DIFFUSION.map(([name, scheme, largest]) =>
  check(
    `${name}: largest Im k_eq/k at node 2`,
    valueOf(wavenumber(scheme, { nodes: 101, node: 2 }), "maxIm.0"),
    independent(largest, 1e-3),
  ),
);

const SECOND_DERIVATIVE: [name: string, scheme: Json, atHalfPi: number, atPi: number][] = [
  ["CD2", "cd2", 0.8106, 0.4053],
  ["CD8", "cd8", 0.9933, 0.6587],
  ["Lele6", "lele6", 0.9948, 0.6948],
  ["CD20", "cd20", 1, 0.7775],
  ["NCCD", "nccd", 1.0044, 0.9727],
];

const secondDerivative = SECOND_DERIVATIVE.flatMap(([name, scheme, ...ratios]) =>
  ["π/2", "π"].map((wave, index) => {
    const cell = wavenumber(scheme, { derivative: 2, kh: (index + 1) * kh });
    return check(
      `${name}: second-derivative ratio at kh = ${wave}`,
      valueOf(cell, "re.0"),
      independent(ratios[index], 1e-4),
    );
  }),
);

/** The last kh, over π, at which the first scheme's curve is still above that of CD2. */
function crossingWithCd2({ data }: CellResult): number {
  const lead = data["re.oucs3"].map((ratio, index) => ratio - data["re.cd2"][index]);
  const last = lead.findLastIndex((gap) => gap > 0);
  const share = lead[last] / (lead[last] - lead[last + 1]);
  return (data.kh[last] + share * (data.kh[last + 1] - data.kh[last])) / Math.PI;
}

const onsetOf = (scheme: Json, unit: number): Measurement =>
  valueOf(wavenumber(scheme, { kh }), "qWaveOnset.0", unit);

export const resolutionChecks: readonly Check[] = [
  ...interior,
  ...nodal,
  ...antiDiffusion,
  ...secondDerivative,
  ...ratioChecks(
    "Lele6, explicit closure: second-derivative ratio at kh = π/2, node 1 of 101",
    wavenumber({ id: "lele6", closure: "adams-explicit" }, { derivative: 2, kh, nodes: 101, node: 1 }),
    [0, 0.8106],
    1e-4,
  ),
  ...ratioChecks(
    "Lele6: second-derivative ratio at kh = π/2, node 1 of 101",
    wavenumber("lele6", { derivative: 2, kh, nodes: 101, node: 1 }),
    [2.5159, 1.3001],
    1e-4,
  ),
  check(
    "Zhong: observed order",
    observedOrder((nodes) => sineDerivative("zhong5", nodes), 64),
    printed(5, 0.05),
    {
      note: "With the coefficients that give the stated order, which those in our copy of the paper do not.",
    },
  ),
  check("CD8: q-wave onset, as the paper gives it in radians", onsetOf("cd8", 1), printed(2.03, 0.005)),
  check("CD8: q-wave onset over π", onsetOf("cd8", Math.PI), printed(0.6507, 0.002 / Math.PI), {
    differs: {
      reason: "0.6507π is 2.044, which contradicts the 2.03 that the paper gives elsewhere.",
      instead: independent(0.6472, 1e-4),
    },
  }),
  check("OUCS3: q-wave onset over π", onsetOf("oucs3", Math.PI), printed(0.7664, 0.002 / Math.PI), {
    differs: {
      reason: "It is 0.15% lower than ours, probably read from a chart.",
      instead: independent(0.7675, 1e-4),
    },
  }),
  check(
    "OUCS3 applied twice is worse than CD2 for the second derivative above this kh/π",
    measure([{ kind: "wavenumber", schemes: ["oucs3", "cd2"], derivative: 2 }], crossingWithCd2),
    printed(0.85, 0.005),
  ),
];
