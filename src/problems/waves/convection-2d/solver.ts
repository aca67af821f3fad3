import { pairOf } from "../../../analysis/pair.ts";
import { UNSTABLE } from "../../../analysis/stability.ts";
import type { Frame, View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { type Stepper, stepperFields } from "../../../time/stepper.ts";
import { boxFormula, uniformBox } from "../../box.ts";
import { FixedClock } from "../../clock.ts";
import { GROWTH_LIMIT, GrowthGuard } from "../../growth-guard.ts";
import { inWorkspace } from "../../march.ts";
import { errorsOf, rmsNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import type { Inlet } from "../inflow.ts";
import { blowUp, describeInstability, type Instability, unforeseenCause } from "../instability.ts";
import {
  exactSolution,
  gridOf,
  gridSpeeds,
  initialState,
  inletOf,
  type Method,
  type PlaneConvection,
  planeStepper,
} from "./equation.ts";
import type { Params } from "./params.ts";
import { planeCflLimit, worstPlaneWave } from "./stability.ts";
import { viewsOf } from "./views.ts";

function instabilityOf(
  { scheme, integrator }: Method,
  cfls: number[],
  clock: FixedClock,
): Instability | null {
  const pair = pairOf(scheme, integrator);
  const { kh, absG } = worstPlaneWave(pair, cfls);
  if (absG <= UNSTABLE) return null;
  // Round-off seeds every wave, however smooth the data.
  const step = Math.ceil(Math.log(GROWTH_LIMIT / Number.EPSILON) / Math.log(absG));
  const outlook =
    step <= clock.steps
      ? `Expect the run to blow up by about step ${formatNumber(step, 2)}.`
      : `Round-off alone would blow up near step ${formatNumber(step, 2)}, and rough data sooner; this run ends at step ${clock.steps}.`;
  const wave = `(${kh.map((part) => formatNumber(part, 3)).join(", ")})`;
  return describeInstability(
    { cfl: Math.max(...cfls), limit: planeCflLimit(pair, cfls), wave, absG },
    outlook,
  );
}

class PlaneRun implements Simulation {
  readonly grid: Simulation["grid"];
  readonly views: View[];
  readonly warnings: string[];
  readonly pace: FixedClock;

  private readonly problem: PlaneConvection;
  private readonly inlet?: Inlet;
  private readonly u: Float64Array;
  private readonly initialNorm: number;
  private readonly cfl: number;
  private readonly stepper: Stepper;
  private readonly guard: GrowthGuard;
  private readonly causeOfGrowth: string;

  constructor({ params, variables }: MethodSetup<Params>, method: Method, workspace: Workspace) {
    const { speed, skew, steps, endTime } = params;
    const periodic = params.boundary === "periodic";
    const box = uniformBox(params.domain, params.nodes, periodic);
    const cellsPerTime = gridSpeeds(params).map((along, axis) => Math.abs(along) / box.lines[axis].spacing);
    const dt = params.cfl / Math.max(...cellsPerTime);
    this.pace = new FixedClock({ dt, endTime, steps, nodes: workspace.size });
    this.cfl = params.cfl * (this.pace.dt / dt);

    this.problem = { box, skew, speed, initial: boxFormula(params.initial, box, variables) };
    this.u = workspace.field();
    this.u.set(initialState(this.problem));
    this.initialNorm = rmsNorm(this.u);
    this.inlet = inletOf(this.problem);
    this.stepper = planeStepper(this.problem, this.inlet, method, workspace);
    this.guard = new GrowthGuard(this.u);
    this.grid = gridOf(this.problem);
    this.views = viewsOf(this.problem, this.u, this.pace.endTime);

    const cfls = cellsPerTime.map((cells) => cells * this.pace.dt);
    const instability = instabilityOf(method, cfls, this.pace);
    this.warnings = instability ? [instability.warning] : [];
    this.causeOfGrowth = instability?.cause ?? unforeseenCause(periodic);
  }

  get magnitude(): number {
    return this.guard.magnitude;
  }

  step(): void {
    const { u, pace, guard, inlet } = this;
    this.stepper.step(u, pace.time, pace.dt);
    for (let index = 0; inlet && index < inlet.nodes.length; index++) guard.allow(u[inlet.nodes[index]]);
    if (!guard.accept()) throw blowUp(this.causeOfGrowth);
    pace.tick();
  }

  sample(): Frame["scalars"] {
    return { maxAbs: this.magnitude };
  }

  frame(): Snapshot {
    const { error, ...errors } = errorsOf(this.u, exactSolution(this.problem, this.pace.time));
    return { fields: { u: new Float32Array(this.u), error }, scalars: { ...errors, ...this.sizes() } };
  }

  outcome(): Outcome {
    const { u, pace, grid, cfl } = this;
    const { time, step: steps, dt } = pace;
    const exact = exactSolution(this.problem, time);
    const { maxError, rmsError } = errorsOf(u, exact);
    return {
      values: finiteOrNull({ time, steps, dt, cfl, maxError, rmsError, ...this.sizes() }),
      data: { x: grid.x.slice(), y: grid.y.slice(), u: u.slice(), exact },
      summary: `The largest error at $t$ = ${formatNumber(time, 3)} is ${formatNumber(maxError, 2)}.`,
    };
  }

  private sizes(): Record<"maxAbs" | "normRatio", number> {
    return { maxAbs: this.magnitude, normRatio: rmsNorm(this.u) / this.initialNorm };
  }
}

export function start(setup: MethodSetup<Params>): Simulation {
  const { params, scheme, integrator } = setup;
  if (params.speed.every((part) => part === 0)) {
    throw new InputError('"speed" must not be [0, 0], because the time step is cfl h/|speed|.');
  }
  const method = { scheme, integrator, start: resolveIntegrator(params.start) };
  const fields = 1 + stepperFields(integrator, method);
  return inWorkspace({ shape: params.nodes, fields }, (workspace) => new PlaneRun(setup, method, workspace));
}
