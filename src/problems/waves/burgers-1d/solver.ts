import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import { fieldFilter } from "../../../schemes/filter.ts";
import { lineOperator } from "../../../schemes/operator.ts";
import { createStepper } from "../../../time/stepper.ts";
import { FixedClock } from "../../clock.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { uniformLine, type Line } from "../../line.ts";
import { advance, filtered, inWorkspace } from "../../march.ts";
import { errorsOf, maxNorm, meanSquare } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { lineViews } from "../scalar-field.ts";
import { automaticStep, judgeStep } from "../../step-limit.ts";
import { coleHopf, type ColeHopf } from "./cole-hopf.ts";
import { burgersRate } from "./equation.ts";
import type { Params } from "./problem.ts";

/** Evaluations of the Cole-Hopf integrand: some milliseconds for a frame, and about a second for the result. */
const FRAME_BUDGET = 1e6;
const RESULT_BUDGET = 1e8;

const ENERGY_GAIN =
  "This form does not conserve energy, and nothing takes away what it gains. " +
  "Choose the skew-symmetric form, or add viscosity or a filter.";

function viewsOf({ domain }: Line, size: number): View[] {
  return [
    ...lineViews(domain, size),
    {
      kind: "history",
      id: "energy",
      title: "Energy",
      y: { label: "mean $u²$" },
      curves: [{ name: "energy" }],
    },
    {
      kind: "history",
      id: "drift",
      title: "Energy change",
      y: { label: "$|K/K_0 - 1|$", log: true },
      curves: [{ name: "drift" }],
    },
  ];
}

interface Burgers {
  line: Line;
  u: Float64Array;
  pace: FixedClock;
  exactAt: ColeHopf;
  initialEnergy: number;
  /** Whether the equation itself keeps the energy, until a shock forms. */
  inviscid: boolean;
}

function snapshotOf({ u, pace, exactAt, initialEnergy }: Burgers): Snapshot {
  const exact = exactAt(pace.time, FRAME_BUDGET)?.u ?? u.map(() => NaN);
  return {
    fields: { u: u.slice(), exact, error: errorsOf(u, exact).error },
    // A log axis has no place for a change of zero.
    scalars: { energy: meanSquare(u), drift: Math.abs(meanSquare(u) / initialEnergy - 1) || NaN },
  };
}

function outcomeOf(
  { line, u, pace, exactAt, initialEnergy, inviscid }: Burgers,
  slope: Float64Array,
): Outcome {
  const { time, step: steps, dt } = pace;
  const exact = exactAt(time, RESULT_BUDGET);
  const { maxError = NaN, rmsError = NaN } = exact ? errorsOf(u, exact.u) : {};
  const maxU = u.reduce((most, value) => Math.max(most, value));
  const minSlope = slope.reduce((least, value) => Math.min(least, value));
  const exactUncertainty = exact?.uncertainty ?? NaN;
  const steepest = `At $t$ = ${formatNumber(time, 3)} the steepest descent is ${formatNumber(minSlope, 3)}, at $x$ = ${formatNumber(line.x[slope.indexOf(minSlope)], 3)}.`;
  const verdict = !exact
    ? "The Cole–Hopf solution is not to be had for these ends or so little viscosity."
    : exactUncertainty > maxError
      ? `The run meets the Cole–Hopf solution as closely as that is known, to ${formatNumber(exactUncertainty, 2)}.`
      : `The largest error against the Cole–Hopf solution is ${formatNumber(maxError, 2)}.`;
  const energyRatio = meanSquare(u) / initialEnergy;
  const change = `the energy has changed by ${formatNumber(energyRatio - 1, 2)} of itself.`;
  return {
    values: finiteOrNull({
      time,
      steps,
      dt,
      maxError,
      rmsError,
      exactUncertainty,
      maxAbs: maxNorm(u),
      maxU,
      minSlope,
      energy: meanSquare(u),
      energyRatio,
    }),
    data: { x: line.x.slice(), u: u.slice(), ...(exact && { exact: exact.u }) },
    summary: inviscid ? `At $t$ = ${formatNumber(time, 3)} ${change}` : `${steepest} ${verdict}`,
  };
}

export function start({ params, variables, scheme, integrator }: MethodSetup<Params>): Simulation {
  const { nodes, viscosity, endTime } = params;
  const line = uniformLine(params.domain, nodes, params.boundary === "periodic");
  const { x, spacing, periodic } = line;
  const boundary = periodic ? "periodic" : "bounded";
  const initial = readFormula(params.initial, { coordinates: ["x"], values: { h: spacing, ...variables } });
  const u = initial.sample(x);
  const size = maxNorm(u);
  const transport = { scheme, integrator, convection: size / spacing, diffusion: viscosity / spacing ** 2 };
  const pace = new FixedClock({ dt: params.dt ?? automaticStep(transport, endTime), endTime, nodes });
  const { warnings, cause: likely } = judgeStep(transport, pace.dt);
  const inviscid = periodic && viscosity === 0;
  const cause = inviscid && params.form !== "skew" && warnings.length === 0 ? ENERGY_GAIN : likely;

  const [left, right] = [u[0], u[nodes - 1]];
  const hold = (state: Float64Array): void => {
    if (periodic) return;
    state[0] = left;
    state[nodes - 1] = right;
  };
  const plain = createStepper(integrator, {
    size: nodes,
    rate: burgersRate(scheme, line, params),
    constrain: hold,
  });
  const exactAt = coleHopf(line, (at) => initial.evaluate([at]), viscosity);
  const burgers = { line, u, pace, exactAt, initialEnergy: meanSquare(u), inviscid };
  return inWorkspace({ shape: [nodes], fields: 0 }, (workspace) => {
    const stepper = filtered(plain, fieldFilter(params.filter, workspace, [boundary]), [u], hold);
    const march = { state: u, stepper, pace, guard: new GrowthGuard(u), cause };
    return {
      grid: { x },
      views: viewsOf(line, size || 1),
      warnings,
      pace,
      get magnitude(): number {
        return march.guard.magnitude;
      },
      step: () => advance(march),
      frame: () => snapshotOf(burgers),
      outcome(): Outcome {
        const slope = new Float64Array(nodes);
        lineOperator(scheme, { nodes, boundary, spacing }).apply(u, slope);
        return outcomeOf(burgers, slope);
      },
    };
  });
}
