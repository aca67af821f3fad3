/** Crank-Nicolson: (Re h²/Δt) L(ψ' - ψ) = R' + R, where L is the five-point Laplacian times h² and a prime marks the new level. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { JsonObject } from "../../../input/json.ts";
import { numbersIn, resumable, type Resumable, type Saved } from "../../../numerics/saved.ts";
import { FixedClock, MAX_WORK } from "../../clock.ts";
import { Divergence } from "../../simulation.ts";
import { type Balance, evaluate } from "./equations.ts";
import { type Memory, Newton, type Work } from "./newton.ts";
import { copyFields, type Fields } from "./region.ts";
import { type Flow, FlowRun } from "./run.ts";

const MOST_STEPS = 12;
/** One linear solve aims no lower, since the nonlinear term would undo it. */
const LINEAR_TOLERANCE = 1e-3;
const DAMPED_STEPS = 2;
/** The weights of the latest levels in the polynomial through one, two or three of them. */
const EXTRAPOLATIONS = [[1], [2, -1], [3, -3, 1]];
/** An implicit step costs about as much at a node as an explicit one does at this many. */
const NODE_COST = 100;

export interface Marching {
  dt: number;
  endTime: number;
  /** The residual that a step may leave, relative to that of standing still. */
  tolerance: number;
  /**
   * Crank-Nicolson hardly damps the short waves of a sudden start. This takes the first two steps as
   * four half steps of backward Euler, which keeps the second order.
   */
  suddenStart?: boolean;
  /** Writes boundary values that change with time. */
  boundary?(fields: Fields, time: number): void;
  onStep?(time: number, fields: Fields): void;
}

export class UnsteadyRun extends FlowRun {
  readonly pace: FixedClock;
  private readonly options: Marching;
  private readonly newton: Newton;
  private readonly balance: Balance;
  /** ψ at the last few levels, the latest first. */
  private levels: Float64Array[] = [];
  /** The solver as the last whole step left it. A checkpoint may fall within the next one. */
  private rested: Memory & { earlier: Float64Array[]; iterations: number };

  constructor(flow: Flow, options: Marching) {
    super(flow);
    const { region, reynolds } = flow;
    const { dt, endTime } = options;
    const most = Math.floor(MAX_WORK / NODE_COST / region.size);
    if (endTime / dt > most) {
      const size = `${formatNumber(Math.ceil(endTime / dt))} implicit steps, and the limit on this grid is ${formatNumber(most)}`;
      throw new InputError(`This run needs ${size}. End it sooner, or use a longer step or fewer nodes.`);
    }
    this.options = options;
    this.pace = new FixedClock({ dt, endTime, nodes: region.size });
    this.newton = new Newton(region, copyFields(flow.fields));
    this.balance = { reynolds, inertia: (reynolds * region.spacing ** 2) / this.pace.dt };
    this.rested = this.rest();
  }

  override values(): JsonObject {
    return { ...super.values(), dt: this.pace.dt };
  }

  save(): Saved {
    return this.parts(this.rested.earlier.flatMap((level) => [...level])).save();
  }

  restore(saved: Saved): void {
    const { size } = this.region;
    const earlier: number[] = [];
    this.rested.velocity = [];
    this.parts(earlier).restore(saved);
    const { velocity, freshCost, wasted, iterations } = this.rested;
    this.newton.memory = { velocity, freshCost, wasted };
    this.iterations = iterations;
    this.levels = Array.from({ length: earlier.length / size }, (_, level) =>
      Float64Array.from(earlier.slice(level * size, (level + 1) * size)),
    );
    copyFields(this.fields, this.newton.fields);
    this.rested = this.rest();
  }

  private parts(earlier: number[]): Resumable {
    const { fields, pace, rested } = this;
    const counts = numbersIn(rested, "freshCost", "wasted", "iterations");
    return resumable({ ...fields, pace, earlier, velocity: rested.velocity, counts });
  }

  private rest(): UnsteadyRun["rested"] {
    return { ...this.newton.memory, earlier: this.levels, iterations: this.iterations };
  }

  protected *solve(): Work {
    const { pace, newton, region, options } = this;
    const { reynolds, inertia } = this.balance;
    const { known, fields } = newton;
    const withoutInertia = new Float64Array(known.length);
    while (!pace.finished) {
      const damped = options.suddenStart && pace.step < DAMPED_STEPS;
      for (const time of damped ? [pace.time + pace.dt / 2, pace.nextTime] : [pace.nextTime]) {
        evaluate(region, { reynolds, inertia: -inertia }, fields, known);
        if (damped) {
          evaluate(region, { reynolds, inertia: 0 }, fields, withoutInertia);
          for (let row = 0; row < known.length; row++) known[row] -= withoutInertia[row];
        }
        this.levels = [fields.psi.slice(), ...this.levels.slice(0, damped ? 0 : 2)];
        options.boundary?.(fields, time);
        yield* this.converge();
      }
      if (damped) this.levels = [];
      copyFields(fields, this.fields);
      pace.tick();
      this.rested = this.rest();
      options.onStep?.(pace.time, this.fields);
      yield;
    }
  }

  private *converge(): Work {
    const { newton, balance, levels } = this;
    const { psi } = newton.fields;
    const still = newton.measure(balance);
    const goal = Math.max(this.options.tolerance * still, newton.floor(balance));
    const weights = EXTRAPOLATIONS[levels.length - 1];
    for (const node of this.region.free) {
      let sum = 0;
      for (let level = 0; level < weights.length; level++) sum += weights[level] * levels[level][node];
      psi[node] = sum;
    }
    let misfit = newton.measure(balance);
    if (misfit > still && !this.options.boundary) {
      psi.set(levels[0]);
      misfit = newton.measure(balance);
    }
    for (let step = 0; !(misfit <= goal); step++) {
      const tolerance = Math.max(LINEAR_TOLERANCE, goal / misfit / 2);
      if (step === MOST_STEPS || !Number.isFinite(yield* newton.improve(balance, Math.min(tolerance, 0.3)))) {
        throw new Divergence(
          `Newton's method could not solve a step of ${formatNumber(this.pace.dt)}. Use a shorter time step; if the flow had grown ragged, use a finer grid or a lower Reynolds number.`,
        );
      }
      this.iterations++;
      misfit = newton.measure(balance);
    }
  }
}
