/** Burgers' equation: a steepening sine, a pulse in two dimensions and a manufactured solution. */
import type { JsonObject } from "../../input/json.ts";
import { steepeningSine } from "../../problems/waves/burgers-1d/problem.ts";
import { manufactured, narrowPulse, widePulse } from "../../problems/waves/burgers-2d/problem.ts";
import { paperSchemes } from "../../problems/waves/nazir-poggie.ts";
import { type Check, check, independent, measure, numberAt, presetCell, printed, valueOf } from "../check.ts";

const sine = presetCell("burgers-1d", steepeningSine);
const conservative = presetCell("burgers-1d", steepeningSine, { form: "conservative" });
const coarse = presetCell("burgers-1d", steepeningSine, { nodes: 257, dt: 1 / 1024 });
const [narrow, wide] = [narrowPulse, widePulse].map((preset) => presetCell("burgers-2d", preset));

/** RMS errors at 32, 64 and 128 nodes a side, and the range of the rates that the paper prints. */
const MANUFACTURED: [name: keyof typeof paperSchemes, errors: number[], rates: [number, number]][] = [
  ["C4-AC4-C4", [1.95e-9, 1.52e-10, 1.03e-11], [3.2, 4.7]],
  ["C6-AC6-C6", [1.32e-11, 2.55e-13], [5.2, 6.9]],
];

const manufacturedChecks = MANUFACTURED.flatMap(([name, errors, [low, high]]) => {
  const cellOf = (nodes: number): JsonObject =>
    presetCell("burgers-2d", { ...manufactured, scheme: paperSchemes[name] }, { nodes });
  const rate = measure(
    [32, 64].map(cellOf),
    (first, second) =>
      Math.log(numberAt(first, "rmsError") / numberAt(second, "rmsError")) / Math.log(63 / 31),
  );
  return [
    ...errors.map((error, index) => {
      const nodes = 32 * 2 ** index;
      const what = `Manufactured Burgers on ${nodes}² nodes: RMS error, ${name}`;
      return check(what, valueOf(cellOf(nodes), "rmsError"), independent(error, 0.02 * error), {
        slow: nodes > 64,
      });
    }),
    check(
      `Manufactured Burgers: rate from 32² to 64², ${name}`,
      rate,
      printed((low + high) / 2, (high - low) / 2),
      {
        note: `The paper's rates range from ${low} to ${high}. It gives no viscosity; ours is 0.02.`,
      },
    ),
  ];
});

export const burgersChecks: readonly Check[] = [
  check("Burgers in 1D: largest u at t = 1", valueOf(sine, "maxU"), independent(0.19199, 1e-5)),
  check(
    "Burgers in 1D: u at x = 0.25",
    measure([sine], ({ data }) => data.u[128]),
    independent(0.132142, 1e-6),
  ),
  check("Burgers in 1D: steepest slope", valueOf(sine, "minSlope"), independent(-13.107, 1e-3)),
  check(
    "Burgers in 1D: largest error against Cole-Hopf",
    valueOf(sine, "maxError"),
    independent(9.1e-8, 1e-9),
  ),
  check(
    "Burgers in 1D: the same in conservative form",
    valueOf(conservative, "maxError"),
    independent(2e-7, "at most"),
  ),
  check("Burgers in 1D: the same on 257 nodes", valueOf(coarse, "maxError"), independent(7.5e-6, 1e-7)),
  check("Burgers pulse: steps", valueOf(narrow, "steps"), independent(263, 0)),
  check("Burgers pulse: peak at t = 0.2", valueOf(narrow, "maxAbs"), independent(6.171e-3, 1e-6)),
  check("Burgers pulse: the peak stays at the centre", valueOf(narrow, "peakX"), printed(0.5, 0)),
  check(
    "Burgers pulse: mean of u² + v² at the start",
    valueOf(narrow, "initialEnergy"),
    independent(1.5465e-4, 1e-8),
  ),
  check("Burgers pulse: mean of u² + v² at t = 0.2", valueOf(narrow, "energy"), independent(1.909e-6, 1e-9)),
  check("Burgers pulse of width 0.1: peak", valueOf(wide, "maxAbs"), independent(0.27645, 1e-5)),
  check("Burgers pulse of width 0.1: x of the peak", valueOf(wide, "peakX"), independent(0.547, 1e-3)),
  check("Burgers pulse of width 0.1: mean of u² + v²", valueOf(wide, "energy"), independent(8.5415e-3, 1e-7)),
  ...manufacturedChecks,
];
