import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { lineOperator } from "../../../schemes/operator.ts";
import { equivalentWeights, splitOperator } from "../../../schemes/subdomains.ts";
import { createStepper, type System } from "../../../time/stepper.ts";
import { FixedClock } from "../../clock.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { uniformLine, type Line } from "../../line.ts";
import { advance } from "../../march.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Simulation } from "../../simulation.ts";
import { judgeStep } from "../../step-limit.ts";
import type { Params } from "./problem.ts";

/** Differences below this share of the data are drawn at it, since a log axis has no zero. */
const FLOOR = 1e-18;

function viewsOf({ domain }: Line, cuts: number[], rival: string, size: number): View[] {
  const marks = cuts.slice(1).map((_, cut) => ({ scalar: `cut${cut + 1}`, label: cut === 0 ? "cut" : "" }));
  const profile = { kind: "profile", coordinate: "x", x: { label: "$x$", range: domain }, marks } as const;
  const y = { label: "Difference", log: true, range: [FLOOR * size, 1e-3 * size] } as const;
  const curves = [
    { name: "rivalDifference", label: `${rival} at the cuts` },
    { name: "nohapDifference", label: "NOHAP at the cuts" },
  ];
  return [
    { ...profile, id: "difference", title: "Difference from the unsplit run", y, curves },
    { ...profile, id: "solution", title: "Solution", y: { label: "$u$" }, curves: [{ name: "u" }] },
    {
      kind: "history",
      id: "history",
      title: "History",
      y: { label: "Largest difference", log: true },
      curves,
    },
  ];
}

export function start({ params, variables, scheme, integrator }: MethodSetup<Params>): Simulation {
  const { nodes, pieces, endTime } = params;
  const line = uniformLine(params.domain, nodes, true);
  const { x, spacing } = line;
  const pace = new FixedClock({ dt: params.cfl * spacing, endTime, nodes: 3 * nodes });
  const cuts = Array.from({ length: pieces }, (_, piece) => Math.round((piece * nodes) / pieces));
  const rival = resolveScheme(params.rival);
  const closures = [scheme, rival].map(equivalentWeights);
  const operators = [
    lineOperator(scheme, { nodes, boundary: "periodic", spacing }),
    ...closures.map((closure) => splitOperator(scheme, { nodes, spacing, cuts, closure })),
  ];
  const transport = { scheme, integrator, convection: 1 / spacing, diffusion: 0 };
  const { warnings, cause } = judgeStep(transport, pace.dt, { symbol: "$N_c$", perStep: 1 / spacing });

  // The three runs are one state, end to end, so that they keep in step.
  const state = new Float64Array(3 * nodes);
  const runOf = (all: Float64Array, run: number): Float64Array =>
    all.subarray(run * nodes, (run + 1) * nodes);
  const initial = readFormula(params.initial, {
    coordinates: ["x"],
    values: { h: spacing, ...variables },
  }).sample(x);
  operators.forEach((_, run) => state.set(initial, run * nodes));
  const rate: System["rate"] = (u, _, out) => {
    operators.forEach((operator, run) => operator.apply(runOf(u, run), runOf(out, run)));
    for (let node = 0; node < out.length; node++) out[node] = -out[node];
  };
  const stepper = createStepper(integrator, { size: state.length, linear: true, rate });
  const march = { state, stepper, pace, guard: new GrowthGuard(state), cause };

  const size = maxNorm(initial) || 1;
  const u = runOf(state, 0);
  const differences = (): Float64Array[] =>
    [1, 2].map((run) => errorsOf(runOf(state, run), u).error.map(Math.abs));
  const marks = Object.fromEntries(cuts.map((node, cut) => [`cut${cut}`, x[node] - spacing / 2]));
  return {
    grid: { x },
    views: viewsOf(line, cuts, rival.name, size),
    warnings,
    pace,
    step: () => advance(march),
    frame() {
      const [nohapDifference, rivalDifference] = differences().map((gaps) =>
        gaps.map((gap) => Math.max(gap, FLOOR * size)),
      );
      return {
        fields: { u: u.slice(), nohapDifference, rivalDifference },
        scalars: {
          ...marks,
          nohapDifference: maxNorm(nohapDifference),
          rivalDifference: maxNorm(rivalDifference),
        },
      };
    },
    outcome() {
      const [nohap, other] = differences();
      const [nohapDifference, rivalDifference] = [nohap, other].map(maxNorm);
      const reach = Math.max(0, ...closures[0].map(({ offset }) => Math.abs(offset)));
      const weights = [1, 2, 3].map(
        (at) => closures[0].find(({ offset }) => offset === at)?.coefficient ?? 0,
      );
      return {
        values: {
          ...finiteOrNull({ time: pace.time, steps: pace.step, reach, nohapDifference, rivalDifference }),
          weights,
        },
        data: { x: x.slice(), u: u.slice(), nohapDifference: nohap, rivalDifference: other },
        summary:
          `With ${rival.name} at the cuts the run strays ${formatNumber(rivalDifference, 2)} from the unsplit one. ` +
          `NOHAP, which reaches ${reach} nodes each way, strays ${formatNumber(nohapDifference, 2)}.`,
      };
    },
  };
}
