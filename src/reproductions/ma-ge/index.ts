/** Ma and Ge (2020): blended compact differences for elliptic equations in three dimensions. */
import type { JsonObject } from "../../input/json.ts";
import {
  axisDerivatives,
  COMBINED,
  type LineScheme,
  PADE,
} from "../../problems/elliptic/elliptic-3d/line-derivatives.ts";
import { elliptic3d, type Params } from "../../problems/elliptic/elliptic-3d/problem.ts";
import type { Preset } from "../../problems/problem.ts";
import { observedOrder } from "../cells.ts";
import {
  type Check,
  check,
  exact,
  independent,
  type Measurement,
  measure,
  presetCell,
  printed,
  type Remarks,
  valueOf,
} from "../check.ts";

type Method = Params["method"];

const CELLS = [8, 16, 32, 48];

/** The sixth problem is not the paper's: it has every term, and mixed derivatives that do not vanish. */
function presetOf(problem: number, method: Method): Preset {
  const ids = [`problem-${problem}`, `problem-${problem}-${method}`];
  return elliptic3d.presets.filter(({ id }) => ids.includes(id))[0];
}

function cellOf(problem: number, method: Method, cells: number, changes: JsonObject = {}): JsonObject {
  return presetCell("elliptic-3d", presetOf(problem, method), { method, nodes: cells + 1, ...changes });
}

/** Errors at the first few of `CELLS` by an independent calculation. */
const CALCULATED: Record<Method, number[][]> = {
  bcd4: [
    [2.15e-5, 1.327e-6, 8.153e-8, 1.602e-8],
    [5.198e-7, 2.239e-8, 1.177e-9],
    [4.676e-7, 1.772e-8, 8.776e-10],
    [1.363e-5, 7.662e-7, 4.609e-8],
    [3.858e-7, 1.234e-8, 5.477e-10],
    [2.119e-5, 5.238e-7, 1.38e-8],
  ],
  bcd6: [
    [3.619e-7, 4.159e-9, 4.024e-11, 2.94e-12],
    [1.769e-8, 1.862e-10, 1.742e-12],
    [2.407e-8, 2.334e-10, 2.02e-12],
    [3.902e-7, 4.359e-9, 4.132e-11],
    [1.829e-8, 1.896e-10, 1.756e-12],
    [2.299e-6, 4.149e-8, 4.676e-10],
  ],
};

const REASON =
  "The printed formulas, once their misprints are mended, give the same order with another constant. The authors' closures may differ from the print.";

function errorCheck(problem: number, method: Method, grid: number): Check {
  const cells = CELLS[grid];
  const calculated = CALCULATED[method][problem - 1][grid];
  const tabulated = presetOf(problem, method).published?.errors[grid];
  const share = method === "bcd4" && problem === 1 ? 0.01 : 0.03;
  // Second differences magnify round-off by N², which reaches the second digit of the errors near 1e-12.
  const roundOff = Number.EPSILON * cells ** 2;
  const instead = independent(calculated, (method === "bcd4" ? 0.01 : 0.03) * calculated + roundOff);
  const what = `${method.toUpperCase()}, problem ${problem}, N = ${cells}: largest error`;
  const error = valueOf(cellOf(problem, method, cells), "maxError");
  const remarks: Remarks = { slow: cells > 16 || (cells === 16 && [2, 3].includes(problem)) };
  if (tabulated === undefined) return check(what, error, instead, remarks);
  if (Math.abs(calculated - tabulated) > share * tabulated) remarks.differs = { reason: REASON, instead };
  return check(what, error, printed(tabulated, share * tabulated), remarks);
}

/** The largest error in a derivative of x^power on [0, 1] with eight cells. */
function monomialError(scheme: LineScheme, power: number, order: 1 | 2): Measurement {
  return measure([], () => {
    const x = Float64Array.from({ length: 9 }, (_, node) => node / 8);
    const derivatives = [x.slice(), x.slice()];
    axisDerivatives(
      scheme,
      [9],
      0,
      1 / 8,
    )(
      x.map((at) => at ** power),
      derivatives,
    );
    const factor = order === 1 ? power : power * (power - 1);
    return Math.max(
      ...x.map((at, node) => Math.abs(derivatives[order - 1][node] - factor * at ** (power - order))),
    );
  });
}

const solverGap = (method: Method): Measurement =>
  measure([cellOf(4, method, 8), cellOf(4, method, 8, { solver: "decoupled" })], (one, other) =>
    Math.max(...one.data.u.map((value, node) => Math.abs(value - other.data.u[node]))),
  );

const METHODS = ["bcd4", "bcd6"] as const;

export const checks: readonly Check[] = [
  ...METHODS.flatMap((method) =>
    CALCULATED[method].flatMap((errors, index) =>
      errors.map((_, grid) => errorCheck(index + 1, method, grid)),
    ),
  ),
  ...[1, 2, 3, 4, 5].map((problem) =>
    check(
      `BCD6, problem ${problem}: order from N = 8 to 16`,
      observedOrder((cells) => cellOf(problem, "bcd6", cells), 8),
      independent(6.55, 0.35),
    ),
  ),
  check(
    "The combined pair with its closures: error in the first derivative of x⁶",
    monomialError(COMBINED, 6, 1),
    exact(0, 1e-8),
    {
      note: "Eq. (75) needs +1/5 on the left, and Eq. (76) the weights of Eq. (88).",
    },
  ),
  check(
    "The combined pair with its closures: error in the second derivative of x⁶",
    monomialError(COMBINED, 6, 2),
    exact(0, 1e-8),
    {
      note: "Eqs. (81)-(86) print -4/9 for -1/9.",
    },
  ),
  check("Padé with its closures: error in the derivative of x⁴", monomialError(PADE, 4, 1), exact(0, 1e-8)),
  ...METHODS.map((method) =>
    check(
      `${method.toUpperCase()}, problem 4, N = 8: the decoupled loop less GMRES`,
      solverGap(method),
      exact(0, 1e-9),
    ),
  ),
];
