/** Iterative solvers are generators, so that a run can pause or stop between iterations. This watches one. */

/** Yields the relative residual after each iteration, and returns the true one of the solution that it leaves. */
export type Residuals = Generator<number, number, void>;

export type IterationStatus = "running" | "converged" | "stalled" | "diverged" | "exhausted";

export interface IterationLimits {
  tolerance: number;
  maxIterations: number;
  /** The iteration has stalled once this many steps together fail to take a tenth off the residual. By default 50. */
  patience?: number;
  /**
   * A solver that aims at `tolerance` but can get no further has still converged if it is below this.
   * It lets a caller ask for round-off without knowing where that lies. By default `tolerance`.
   */
  acceptable?: number;
}

const LEAST_GAIN = 0.9;
const DIVERGED = 1e8;

/** Runs a generator to its end. */
export function drain<T>(steps: Generator<unknown, T, void>): T {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

export class Iteration {
  /** The relative residual after each iteration. */
  readonly history: number[] = [];
  status: IterationStatus = "running";
  residual: number = 1;
  private readonly residuals: Residuals;
  private readonly limits: IterationLimits;
  private mark = { residual: Infinity, step: 0 };

  /** Give the solver the same tolerance and count. */
  constructor(residuals: Residuals, limits: IterationLimits) {
    this.residuals = residuals;
    this.limits = limits;
  }

  /** Takes one iteration. Returns whether there are more. */
  step(): boolean {
    if (this.status !== "running") return false;
    const { value, done } = this.residuals.next();
    this.residual = value;
    if (!done) this.history.push(value);
    this.status = done ? this.verdict() : this.prospect();
    return this.status === "running";
  }

  finish(): this {
    while (this.step());
    return this;
  }

  /** From 0 to 1, by the digits gained. */
  get progress(): number {
    if (this.status !== "running") return 1;
    return Math.min(1, Math.max(0, Math.log(this.residual) / Math.log(this.limits.tolerance)));
  }

  /** A plain sentence on why there is no solution, to which the caller adds a remedy. Null unless it failed. */
  get failure(): string | null {
    const count = `${this.history.length} iteration${this.history.length === 1 ? "" : "s"}`;
    const gap = `a relative residual of ${this.residual.toExponential(1)}, short of ${this.limits.tolerance.toExponential(0)}`;
    if (this.status === "diverged") return `The solver diverged after ${count}.`;
    if (this.status === "stalled") return `The solver stalled after ${count} at ${gap}.`;
    if (this.status === "exhausted") return `The solver used up its ${count} at ${gap}.`;
    return null;
  }

  private verdict(): IterationStatus {
    const { tolerance, maxIterations, acceptable = tolerance } = this.limits;
    if (this.residual <= Math.max(tolerance, acceptable)) return "converged";
    if (!(this.residual < DIVERGED)) return "diverged";
    return this.history.length >= maxIterations ? "exhausted" : "stalled";
  }

  private prospect(): IterationStatus {
    const { residual, history, limits } = this;
    if (!(residual < DIVERGED * Math.max(1, history[0]))) return "diverged";
    if (residual < LEAST_GAIN * this.mark.residual) this.mark = { residual, step: history.length };
    // Only the solver's own end leaves a finished solution, so one that is near enough is left to get there.
    if (residual <= (limits.acceptable ?? limits.tolerance)) return "running";
    return history.length - this.mark.step >= (limits.patience ?? 50) ? "stalled" : "running";
  }
}
