/** The rule that every run keeps: it ends exactly at its end time. */
import { formatNumber } from "../figures/notation.ts";
import { InputError } from "../input/errors.ts";
import { numbersIn, type Saved } from "../numerics/saved.ts";
import { Divergence, type Pace } from "./simulation.ts";

export const MAX_STEPS: number = 10_000_000;
/** Nodes times steps: about an hour on one core. */
export const MAX_WORK: number = 1e11;

/** Keeps round-off in endTime/dt from adding a step. */
const SLACK = 1e-12;

export interface Duration {
  /** The largest step allowed. */
  dt: number;
  endTime: number;
  /** If given, it wins over `endTime`. */
  steps?: number | null;
  /** The number of nodes, which limits the number of steps. */
  nodes: number;
}

/** Equal steps, shrunk evenly to fit the end time. */
export class FixedClock implements Pace {
  readonly dt: number;
  readonly steps: number;
  readonly endTime: number;
  step: number = 0;

  constructor({ dt, endTime, steps, nodes }: Duration) {
    if (!(dt > 0 && Number.isFinite(dt * (steps ?? 1)))) {
      throw new InputError(`The time step comes to ${formatNumber(dt)}. Choose less extreme parameters.`);
    }
    this.steps = steps ?? Math.ceil((endTime / dt) * (1 - SLACK));
    this.endTime = typeof steps === "number" ? steps * dt : endTime;
    this.dt = typeof steps === "number" || this.steps === 0 ? dt : endTime / this.steps;
    const limit = Math.min(MAX_STEPS, Math.floor(MAX_WORK / nodes));
    if (this.steps > limit) {
      const size = `${formatNumber(this.steps)} steps, and the limit on ${nodes} nodes is ${formatNumber(limit)}`;
      throw new InputError(`This run needs ${size}. End it sooner, or use a longer step or fewer nodes.`);
    }
  }

  get time(): number {
    return this.timeAt(this.step);
  }

  get nextTime(): number {
    return this.timeAt(this.step + 1);
  }

  get progress(): number {
    return this.finished ? 1 : this.step / this.steps;
  }

  get finished(): boolean {
    return this.step >= this.steps;
  }

  tick(): void {
    this.step++;
  }

  save(): Saved {
    return numbersIn(this, "step").save();
  }

  restore(saved: Saved): void {
    numbersIn(this, "step").restore(saved);
  }

  private timeAt(step: number): number {
    return step === this.steps ? this.endTime : step * this.dt;
  }
}

/** Steps of the solver's choosing, the last one cut to fit. */
export class AdaptiveClock implements Pace {
  readonly endTime: number;
  time: number = 0;
  step: number = 0;

  constructor(endTime: number) {
    this.endTime = endTime;
  }

  get progress(): number {
    return this.finished ? 1 : this.time / this.endTime;
  }

  get finished(): boolean {
    return this.time >= this.endTime;
  }

  /** The step to take when the solver would like `wanted`. A step that shrinks without end stops the run. */
  fit(wanted: number): number {
    const remaining = this.endTime - this.time;
    if (!(wanted > 0 && this.step + remaining / wanted <= MAX_STEPS)) {
      const size = `${formatNumber(wanted)}, too short to reach the end in ${formatNumber(MAX_STEPS)} steps`;
      throw new Divergence(`The time step has shrunk to ${size}. Try a more dissipative method.`);
    }
    return wanted >= remaining * (1 - SLACK) ? remaining : wanted;
  }

  save(): Saved {
    return numbersIn(this, "step", "time").save();
  }

  restore(saved: Saved): void {
    numbersIn(this, "step", "time").restore(saved);
  }

  tick(dt: number): void {
    this.time = dt >= this.endTime - this.time ? this.endTime : this.time + dt;
    this.step++;
  }
}
