/** A heat problem before its first step, and how a state of it is judged and shown. Any back end can march it. */
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { Formula } from "../../../numerics/expression/formula.ts";
import { requireRoom } from "../../../numerics/workspace.ts";
import { stepperFields } from "../../../time/stepper.ts";
import { uniformBox, type Box } from "../../box.ts";
import { FixedClock } from "../../clock.ts";
import {
  balances,
  curvaturesOf,
  finestSpacing,
  gridOf,
  inverseSquareSpacing,
  sampleAt,
  sizeOf,
  timeFormula,
} from "../../grids/points.ts";
import { meetsWalls, wallSetter } from "../../grids/walls.ts";
import type { GrowthGuard } from "../../growth-guard.ts";
import { errorsOf, maxNorm, meanSquare, type Errors } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { judgeStep, type StepVerdict } from "../../step-limit.ts";
import type { Params } from "./problem.ts";

/** Beside the stepper's: the state, its initial and last good copies, the exact solution and the error. */
const FIELDS_HELD = 5;

export interface HeatCase extends StepVerdict {
  box: Box;
  diffusivity: number;
  pace: FixedClock;
  /** With its walls set. */
  initial: Float64Array;
  /** Sets the walls of a field at a time, and returns the largest value that they have had. */
  setWalls(field: Float64Array, time: number): number;
  movingWalls: boolean;
  exact: Formula | null;
  views: View[];
}

function solvesHeat(formula: Formula, box: Box, diffusivity: number, time: number): boolean {
  const rate = formula.derivative("t");
  const curvatures = curvaturesOf(formula, box);
  return balances(box, time, (point) => [
    rate.evaluate(point),
    ...curvatures.map((curvature) => -diffusivity * curvature.evaluate(point)),
  ]);
}

function viewsOf({ coordinates }: Box, initial: Float64Array, hasExact: boolean): View[] {
  const field = { kind: "field", coordinates } as const;
  const size = maxNorm(initial);
  const signed = initial.some((value) => value < -1e-9 * size);
  const scale = { type: signed ? "diverging" : "sequential", contours: true } as const;
  const error = hasExact ? "error" : undefined;
  const views: View[] = [
    { ...field, id: "solution", title: "Temperature", field: "u", label: "$u$", scale, error },
    {
      kind: "history",
      id: "energy",
      title: "Energy",
      y: { label: "mean $u²$" },
      curves: [{ name: "energy" }],
    },
  ];
  if (!hasExact) return views;
  const label = "$u - u_{exact}$";
  return [
    ...views,
    { ...field, id: "error", title: "Error", field: "error", label, scale: { type: "diverging" } },
    {
      kind: "history",
      id: "history",
      title: "Error history",
      y: { label: `RMS of ${label}` },
      curves: [{ name: "rmsError" }],
    },
  ];
}

export function heatCaseOf({ params, variables, scheme, integrator }: MethodSetup<Params>): HeatCase {
  const { diffusivity, endTime } = params;
  const box = uniformBox(params.domain, params.nodes, params.boundary === "periodic");
  requireRoom({ shape: box.shape, fields: FIELDS_HELD + stepperFields(integrator) });
  const perStep = diffusivity / finestSpacing(box) ** 2;
  const pace = new FixedClock({ dt: params.diffusionNumber / perStep, endTime, nodes: sizeOf(box) });
  const transport = { scheme, integrator, convection: 0, diffusion: diffusivity * inverseSquareSpacing(box) };
  const { warnings, cause } = judgeStep(transport, pace.dt, { symbol: "$α Δt/h²$", perStep });

  const formula = timeFormula(params.initial, box, { ...variables, alpha: diffusivity });
  const exact =
    formula.mentions("t") &&
    solvesHeat(formula, box, diffusivity, endTime / 2) &&
    meetsWalls(box, params.boundary, formula, endTime / 2)
      ? formula
      : null;
  if (formula.mentions("t") && !exact) {
    warnings.push(
      "The formula names $t$ but does not solve the heat equation with this boundary, so no error is measured.",
    );
  }
  const initial = sampleAt(formula, box, 0);
  const setWalls = wallSetter(box, params.boundary, formula);
  setWalls(initial, 0);
  const views = viewsOf(box, initial, exact !== null);
  const movingWalls = params.boundary === "dirichlet" && formula.mentions("t");
  return { box, diffusivity, pace, initial, setWalls, movingWalls, exact, views, warnings, cause };
}

function heatErrors({ exact, box, pace }: HeatCase, u: Float64Array): Errors | null {
  return exact && errorsOf(u, sampleAt(exact, box, pace.time));
}

/** `u` is the state at the time of the case's clock. */
function heatSnapshot(heat: HeatCase, u: Float64Array): Snapshot {
  const errors = heatErrors(heat, u);
  return {
    fields: { u: u.slice(), ...(errors && { error: errors.error }) },
    scalars: { energy: meanSquare(u), rmsError: errors?.rmsError ?? NaN },
  };
}

function heatOutcome(heat: HeatCase, u: Float64Array): Outcome {
  const { time, step: steps, dt } = heat.pace;
  const { maxError = NaN, rmsError = NaN } = heatErrors(heat, u) ?? {};
  const [maxAbs, energy, initialEnergy] = [maxNorm(u), meanSquare(u), meanSquare(heat.initial)];
  const left =
    energy < initialEnergy
      ? `, and the energy is ${formatNumber((100 * energy) / initialEnergy, 3)}% of what it was`
      : "";
  const error = heat.exact ? ` The RMS error is ${formatNumber(rmsError, 3)}.` : "";
  return {
    values: finiteOrNull({ time, steps, dt, maxError, rmsError, maxAbs, energy, initialEnergy }),
    data: { ...gridOf(heat.box), u: u.slice() },
    summary: `At $t$ = ${formatNumber(time, 3)} the peak is ${formatNumber(maxAbs)}${left}.${error}`,
  };
}

/** `step` moves `state` and the case's clock on together. */
export function heatSimulation(
  heat: HeatCase,
  state: Float64Array,
  guard: GrowthGuard,
  step: Simulation["step"],
): Simulation {
  const { box, views, warnings, pace } = heat;
  return {
    grid: box.grid,
    views,
    warnings,
    pace,
    get magnitude(): number {
      return guard.magnitude;
    },
    step,
    frame: () => heatSnapshot(heat, state),
    outcome: () => heatOutcome(heat, state),
  };
}
