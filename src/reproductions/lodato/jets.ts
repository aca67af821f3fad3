/** The jets have no printed numbers that a reduced run could meet, so they are held to what any solution must do. */
import type { JsonObject } from "../../input/json.ts";
import { check, type Check, exact, measure, numberAt, type Remarks, valueOf } from "../check.ts";

interface Trial {
  name: string;
  problem: string;
  params: JsonObject;
  /** Each grid has half the spacing of the one before. */
  grids: number[][];
  remarks: Remarks;
}

const TRIALS: readonly Trial[] = [
  {
    name: "Plane jet",
    problem: "plane-jet",
    params: { length: 3, width: 3, endTime: 2 },
    grids: [
      [13, 13],
      [25, 25],
      [49, 49],
    ],
    remarks: { note: "Qualitative." },
  },
  {
    name: "Free jet",
    problem: "free-jet",
    params: { length: 2, width: 2, endTime: 1.5 },
    grids: [
      [10, 10, 10],
      [19, 19, 19],
      [37, 37, 37],
    ],
    remarks: {
      slow: true,
      reduced: "The start of the jet in a box of 2 widths, not 14 × 5 × 5.",
      note: "Qualitative.",
    },
  },
  {
    name: "Impinging jet",
    problem: "impinging-jet",
    params: { length: 2, width: 2, endTime: 1.5 },
    grids: [
      [10, 10, 10],
      [19, 19, 19],
      [37, 37, 37],
    ],
    remarks: {
      slow: true,
      reduced: "The start of the jet in a box of 2 widths, not 2 × 7 × 7.",
      note: "Qualitative.",
    },
  },
];

const LAMINAR: JsonObject = { reynolds: 30, model: "none" };

/** The rms difference of two fields at the nodes of the coarser, whose counts are `shape`. */
function difference(coarse: ArrayLike<number>, fine: ArrayLike<number>, [along, up]: number[]): number {
  let sum = 0;
  for (let node = 0; node < coarse.length; node++) {
    const [i, j, k] = [node % along, Math.floor(node / along) % up, Math.floor(node / (along * up))];
    sum += (coarse[node] - fine[2 * (i + (2 * along - 1) * (j + (2 * up - 1) * k))]) ** 2;
  }
  return Math.sqrt(sum / coarse.length);
}

function cellsOf({ problem, params, grids }: Trial): JsonObject[] {
  return grids.map((nodes) => ({ kind: "run", problem, params: { ...params, nodes, noise: 0 } }));
}

/** The change of the axial velocity at the second refinement, over that at the first. */
function contractionOf(
  trial: Trial,
  report: (ratio: number) => number = (ratio) => ratio,
): ReturnType<typeof measure> {
  const { grids } = trial;
  return measure(cellsOf(trial), (...results) => {
    const [coarse, middle, fine] = results.map(({ data }) => data.u);
    return report(difference(middle, fine, grids[1]) / difference(coarse, middle, grids[0]));
  });
}

/** An order shows only once the grids resolve the starting vortex, which takes more viscosity or finer ones. */
function orderCheck(trial: Trial, where: string): Check {
  return check(
    `${trial.name}: order of the axial velocity ${where}`,
    contractionOf(trial, (ratio) => -Math.log2(ratio)),
    exact(1, "at least"),
    trial.remarks,
  );
}

function checksOf(trial: Trial): Check[] {
  const { name, problem, params, grids, remarks } = trial;
  const cells = cellsOf(trial);
  const standard = {
    kind: "run",
    problem,
    params: { ...params, nodes: grids[1], noise: 0, condition: "nscbc" },
  };
  const onFinest = (value: string): ReturnType<typeof measure> =>
    measure(cells, (...results) => numberAt(results[2], value));
  return [
    check(
      `${name}: mass that no face accounts for, over the inflow`,
      onFinest("massImbalance"),
      exact(0, 0.01),
      remarks,
    ),
    check(`${name}: asymmetry without noise`, onFinest("asymmetry"), exact(0, 1e-12), remarks),
    check(`${name}: the same under standard NSCBC`, valueOf(standard, "asymmetry"), exact(0, 1e-12), remarks),
    check(
      `${name}: change of the axial velocity at the second refinement, over that at the first`,
      contractionOf(trial),
      exact(1, "at most"),
      remarks,
    ),
    orderCheck(
      { ...trial, params: { ...params, ...LAMINAR }, remarks: { ...remarks, slow: true } },
      "at Re = 30",
    ),
  ];
}

export const jetChecks: readonly Check[] = [
  ...TRIALS.flatMap(checksOf),
  orderCheck(
    { ...TRIALS[0], grids: [25, 49, 97].map((count) => [count, count]), remarks: { slow: true } },
    "at Re = 300, with 8 to 32 cells across the nozzle",
  ),
];
