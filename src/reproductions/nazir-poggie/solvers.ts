/** Nazir and Poggie's solvers agree with each other, and all lines at once agree with one line at a time. */
import { run } from "../cells.ts";
import { type Check, check, exact, measure, type Measurement, valueOf } from "../check.ts";

const SINE = "sin(pi x)";
const SIDE = 24;
const roundOff = exact(1e-12, "at most");

/** Along one axis the function is the sine times a constant, which differs from line to line. */
function batchedAgainstSingle(axis: number): Measurement {
  const [along, ...across] = [0, 1, 2].map((turn) => "xyz"[(axis + turn) % 3]);
  const cube = run("derivative-3d", "lele6", {
    function: `sin(pi ${along}) (1 + ${across[0]} + 2 ${across[1]})`,
    operator: along,
    nodes: SIDE,
  });
  const line = { kind: "tridiagonal", method: "thomas", function: SINE, nodes: SIDE };
  return measure([cube, line], (batched, { data: { x, derivative } }) =>
    batched.data.derivative.reduce((most, value, at) => {
      const [i, j, k] = [0, 1, 2].map((turn) => Math.floor(at / SIDE ** ((axis + turn) % 3)) % SIDE);
      return Math.max(most, Math.abs(value - derivative[i] * (1 + x[j] + 2 * x[k])));
    }, 0),
  );
}

export const solverChecks: readonly Check[] = [
  ...["bounded", "periodic"].flatMap((boundary) =>
    [64, 100, 129].map((nodes) =>
      check(
        `Thomas, cyclic reduction and PCR agree on a ${boundary} line of ${nodes} nodes`,
        valueOf(
          { kind: "tridiagonal", function: boundary === "bounded" ? SINE : "sin(2pi x)", nodes, boundary },
          "spread",
        ),
        roundOff,
      ),
    ),
  ),
  ...[0, 1, 2].map((axis) =>
    check(
      `All lines along ${"xyz"[axis]} solved at once agree with a line solved alone`,
      batchedAgainstSingle(axis),
      roundOff,
    ),
  ),
];
