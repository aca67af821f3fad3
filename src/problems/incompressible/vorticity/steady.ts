/** Follows the residual of a march, and may end it at the steady state. */
import { Anderson } from "../../../numerics/anderson.ts";
import { numbersIn, type Resumable, resumable, type Saved } from "../../../numerics/saved.ts";
import { combine } from "../../../time/combine.ts";
import { maxNorm } from "../../norms.ts";
import type { Pace } from "../../simulation.ts";
import type { FlowMarch } from "./march.ts";

export interface SteadyGoal {
  /** The march ends when the state changes by less than this in unit time, at every node. */
  tolerance: number;
  /** A time in which the flow changes appreciably. After each such round it is extrapolated, if `accelerate`. */
  round: number;
  accelerate: boolean;
}

/** How many rounds the extrapolation remembers. */
const DEPTH = 20;
/** Until then the flow is starting up, and too far from linear to extrapolate. */
const PLAIN_ROUNDS = 5;
/** A march has stalled if so many rounds do not halve the residual. */
const PATIENCE = 150;
const DIFFERENCE = Float64Array.of(1, -1);

export class SteadySearch implements Pace, Resumable {
  /** The largest change of the state in unit time: over the last step, or over a round that has just ended if that is less. */
  residual: number = NaN;
  firstResidual: number = NaN;
  leastResidual: number = Infinity;
  /** The residual when it had last halved, and the step then. */
  milestone: number = Infinity;
  milestoneStep: number = 0;

  private readonly march: FlowMarch;
  private readonly goal: SteadyGoal | null;
  private readonly roundSteps: number;
  private readonly anderson: Anderson | null;
  private readonly roundStart: Float64Array;
  private readonly before: Float64Array;
  private readonly terms: Float64Array[];
  private readonly kept: Resumable;

  /** Without a goal it only measures. `spare` is as long as the state, and best from its workspace. */
  constructor(march: FlowMarch, goal: SteadyGoal | null, spare: Float64Array) {
    const { state } = march.flow;
    this.march = march;
    this.goal = goal;
    this.roundSteps = Math.ceil((goal?.round ?? 1) / march.pace.dt);
    this.anderson = goal?.accelerate ? new Anderson(state.length, DEPTH) : null;
    this.roundStart = new Float64Array(goal ? state.length : 0);
    this.before = spare;
    this.terms = [spare, state];
    this.kept = resumable({
      march,
      anderson: this.anderson ?? {},
      roundStart: this.roundStart,
      search: numbersIn(this, "residual", "firstResidual", "leastResidual", "milestone", "milestoneStep"),
    });
  }

  get time(): number {
    return this.march.pace.time;
  }

  get step(): number {
    return this.march.pace.step;
  }

  get steps(): number | undefined {
    return this.goal ? undefined : this.march.pace.steps;
  }

  get converged(): boolean {
    return this.goal !== null && this.residual <= this.goal.tolerance;
  }

  get finished(): boolean {
    const stalled = this.goal !== null && this.step - this.milestoneStep > PATIENCE * this.roundSteps;
    return this.march.pace.finished || this.converged || stalled;
  }

  get progress(): number {
    const { goal, firstResidual, leastResidual, march } = this;
    if (this.finished) return 1;
    if (!goal || this.step === 0) return march.pace.progress;
    const gained = Math.log(firstResidual / leastResidual) / Math.log(firstResidual / goal.tolerance);
    // The first digits come within a few steps, and the rest at a steady rate.
    return Math.max(march.pace.progress, Math.min(gained ** 2, this.step / (40 * this.roundSteps)));
  }

  advance(): void {
    const { march, before } = this;
    if (this.goal && this.step % this.roundSteps === 0) this.startRound();
    before.set(march.flow.state);
    march.step();
    combine(before, DIFFERENCE, this.terms);
    this.residual = maxNorm(before) / march.pace.dt;
    if (this.goal && this.step % this.roundSteps === 0) this.residual = Math.min(this.residual, this.drift());
    if (this.step === 1) this.firstResidual = this.residual;
    this.leastResidual = Math.min(this.leastResidual, this.residual);
    if (this.residual > this.milestone / 2) return;
    this.milestone = this.residual;
    this.milestoneStep = this.step;
  }

  save(): Saved {
    return this.kept.save();
  }

  restore(saved: Saved): void {
    this.kept.restore(saved);
  }

  /** On a fine grid, round-off over a short Δt puts a floor under one step's rate of change. A round averages it away. */
  private drift(): number {
    const { march, before, roundStart } = this;
    before.set(roundStart);
    combine(before, DIFFERENCE, this.terms);
    return maxNorm(before) / (this.roundSteps * march.pace.dt);
  }

  /** A steady state is a fixed point of any number of steps, so extrapolation changes the path and not its end. */
  private startRound(): void {
    const { anderson, roundStart } = this;
    const { flow } = this.march;
    if (anderson && this.step > PLAIN_ROUNDS * this.roundSteps) {
      anderson.improve(roundStart, flow.state);
      flow.settle();
    }
    roundStart.set(flow.state);
  }
}
