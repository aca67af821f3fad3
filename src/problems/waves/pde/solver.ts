import type { Frame, View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { isUpwind } from "../../../schemes/symbol.ts";
import type { Stepper } from "../../../time/stepper.ts";
import { AdaptiveClock, FixedClock } from "../../clock.ts";
import { gridOf } from "../../grids/points.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { inWorkspace } from "../../march.ts";
import { maxNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { blowUp } from "../instability.ts";
import { linearise } from "./algebra.ts";
import { discretise, withOperators } from "./discretise.ts";
import { dispersionFigures } from "./dispersion.ts";
import { createGrid, type Evaluator, evaluatorOf, type Grid } from "./evaluator.ts";
import { type Analysis, automaticStep, type Forecast, forecastOf, judge } from "./forecast.ts";
import { linearisationOf } from "./frozen.ts";
import { type Model, modelOf } from "./model.ts";
import type { Params } from "./params.ts";
import { planOf } from "./plan.ts";
import { type Observation, observerOf, viewsOf } from "./report.ts";
import { requireFinite, samplerOf, unsolvedBy } from "./solutions.ts";
import { pdeStepper, steppingFields } from "./stepping.ts";
import { wallsOf } from "./walls.ts";
import { wellPosed } from "./well-posed.ts";

/** Coefficients that change are looked at this often, and the step is found again when they have grown this much. */
const STEPS_PER_LOOK = 8;
const STIFFER = 1.1;
/** The shares of the run at which the size of sources and boundary values is taken. */
const FORCING_TIMES = [0, 0.137, 0.382, 0.618, 1];

function initialState(model: Model, grid: Grid): Float64Array {
  const { box, fields, conditions, initial } = model;
  const state = grid.workspace.field(fields.length);
  const parts = grid.split(state);
  initial.forEach(({ tree, place }, index) =>
    requireFinite(samplerOf(tree, box)(0, parts[index]), box, place, 0),
  );
  wallsOf(conditions, fields, box, 0)(state, 0);
  return state;
}

/** Refuses a right side that does not exist at the start. Returns how large sources and boundaries could make a state. */
function probeForcing(
  model: Model,
  grid: Grid,
  evaluate: Evaluator,
  state: Float64Array,
  endTime: number,
): number {
  const { box, fields, conditions, equations } = model;
  const [rest, rate] = [grid.workspace.field(fields.length), grid.workspace.field(fields.length)];
  const [onState, onRate] = [wallsOf(conditions, fields, box, 0), wallsOf(conditions, fields, box, 1)];
  evaluate(state, 0, rate);
  onRate(rate, 0);
  grid.split(rate).forEach((part, index) => requireFinite(part, box, equations.evolutions[index].place, 0));
  const sizes = FORCING_TIMES.flatMap((share) => {
    evaluate(rest, share * endTime, rate);
    const source = endTime * maxNorm(rate);
    onState(rate.fill(0), share * endTime);
    return [source, maxNorm(rate)];
  });
  return Math.max(0, ...sizes.filter(Number.isFinite));
}

class TypedRun implements Simulation {
  readonly grid: Simulation["grid"];
  readonly views: View[];
  readonly warnings: string[];
  readonly pace: FixedClock | AdaptiveClock;

  private readonly params: Params;
  private readonly analysis: Analysis;
  private readonly state: Float64Array;
  private readonly first: Float64Array;
  private readonly stepper: Stepper;
  private readonly guard: GrowthGuard;
  private readonly observe: (time: number) => Observation;
  private readonly cause: string;
  /** For the initial state. */
  private readonly forecast: Forecast;
  private stiffness: number;
  private dt: number;

  constructor(params: Params, analysis: Analysis, grid: Grid, evaluate: Evaluator) {
    const { model, integrator, typed, discrete } = analysis;
    const { endTime } = params;
    this.params = params;
    this.analysis = analysis;
    this.state = initialState(model, grid);
    for (const frozen of [typed, discrete]) frozen.update(this.state, 0);
    const conditions = wellPosed(model, typed);
    const forcing = probeForcing(model, grid, evaluate, this.state, endTime);
    this.guard = new GrowthGuard(this.state);
    // A nonlinear system may rightly grow from a faint seed, or from nothing but a late source, to a size of its own.
    const ownSize = !model.equations.linear || (forcing === 0 && this.guard.magnitude === 0);
    this.guard.allow(Math.max(forcing, Number(ownSize)));

    this.forecast = forecastOf(analysis);
    this.stiffness = discrete.stiffness();
    const fixed = new FixedClock({
      dt: params.dt ?? automaticStep(this.forecast, params),
      endTime,
      nodes: this.state.length,
    });
    this.dt = fixed.dt;
    this.pace = params.dt === null && !model.equations.constant ? new AdaptiveClock(endTime) : fixed;
    ({ warnings: this.warnings, cause: this.cause } = judge(analysis, this.forecast, this.dt));
    const unsolved = unsolvedBy(model.exact, model.equations, model.box, endTime / 2);
    if (unsolved) {
      this.warnings.push(
        `The exact solution does not meet the equation for $${unsolved}$, so the errors mean little. Mend it, or remove it.`,
      );
    }

    this.stepper = pdeStepper({ ...model, conditions }, evaluate, integrator, grid.workspace);
    const parts = grid.split(this.state);
    [this.first] = parts;
    this.grid = model.box.grid;
    this.views = viewsOf(model, parts, params.colourRange);
    this.observe = observerOf(model, parts);
  }

  get magnitude(): number {
    return this.guard.magnitude;
  }

  step(): void {
    const { pace } = this;
    const dt = pace instanceof AdaptiveClock ? pace.fit(this.wantedStep()) : pace.dt;
    this.stepper.step(this.state, pace.time, dt);
    if (!this.guard.accept()) throw blowUp(this.cause);
    pace.tick(dt);
  }

  sample(): Frame["scalars"] {
    return { maxAbs: maxNorm(this.first) };
  }

  frame(): Snapshot {
    const { fields, scalars } = this.observe(this.pace.time);
    // A map needs only the error to show the exact solution.
    const needed = Object.entries(fields).filter(([name]) => !this.grid.y || name.split("-")[0] !== "exact");
    return { fields: Object.fromEntries(needed), scalars };
  }

  outcome(): Outcome {
    const { analysis, dt, forecast } = this;
    const { box, equations, fields: names } = analysis.model;
    const { time, step: steps } = this.pace;
    const { fields, scalars } = this.observe(time);
    const { limit } = forecast;
    const bounded = box.lines.some(({ periodic }) => !periodic);
    const basis = `${equations.constant ? "" : " for the initial state"}${bounded ? ", away from the boundaries" : ""}`;
    const stability =
      limit === Infinity
        ? "Every step is stable"
        : limit === 0
          ? "No step is stable"
          : `The largest stable step is ${formatNumber(limit)}`;
    const result = Number.isNaN(scalars.maxError)
      ? `max $|${names[0]}|$ is ${formatNumber(scalars.maxAbs, 3)}`
      : `the largest error is ${formatNumber(scalars.maxError, 2)}`;
    return {
      values: finiteOrNull({ time, steps, dt, stableStep: limit, ...scalars }),
      data: { ...gridOf(box), ...fields },
      summary: `At $t$ = ${formatNumber(time, 3)} ${result}. ${stability}${basis}, and the run's is ${formatNumber(dt)}.`,
      figures: equations.constant ? dispersionFigures(analysis, dt) : [],
    };
  }

  /** The step never lengthens, so a burst that comes again finds it short enough. */
  private wantedStep(): number {
    const { analysis, pace } = this;
    if (pace.step % STEPS_PER_LOOK !== 1) return this.dt;
    analysis.discrete.update(this.state, pace.time);
    const stiffness = analysis.discrete.stiffness();
    if (stiffness > STIFFER * this.stiffness) {
      this.stiffness = stiffness;
      this.dt = Math.min(this.dt, automaticStep(forecastOf(analysis), this.params));
    }
    return this.dt;
  }
}

export function start({ params, variables, scheme, integrator }: MethodSetup<Params>): Simulation {
  const model = modelOf(params, variables);
  const { box, fields } = model;
  const { evolutions } = model.equations;
  const rates = discretise(evolutions, scheme);
  const plan = planOf(rates, fields);
  const upwind = isUpwind(scheme);
  const typed = linearisationOf(
    evolutions.map(({ terms }) => terms),
    fields,
    (tree) => withOperators(tree, scheme, upwind),
  );
  const discrete = linearisationOf(rates.map(linearise), fields);
  const work = plan.workFields + typed.workFields + discrete.workFields;
  // The state, and two more for probing the right side.
  return inWorkspace(
    { shape: box.shape, fields: work + fields.length * (3 + steppingFields(integrator)) },
    (workspace) => {
      const grid = createGrid(box, scheme, workspace);
      const analysis = { model, scheme, integrator, typed: typed.bind(grid), discrete: discrete.bind(grid) };
      return new TypedRun(params, analysis, grid, evaluatorOf(plan, grid));
    },
  );
}
