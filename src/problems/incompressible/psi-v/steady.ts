/** Steady flow by Newton's method, with the Reynolds number raised by stages from creeping flow. */
import { formatNumber } from "../../../figures/notation.ts";
import type { JsonObject } from "../../../input/json.ts";
import type { Saved } from "../../../numerics/saved.ts";
import { maxNorm } from "../../norms.ts";
import { Divergence } from "../../simulation.ts";
import { Newton, type Work } from "./newton.ts";
import { copyFields, type Fields } from "./region.ts";
import { resample } from "./resample.ts";
import { type Flow, FlowRun } from "./run.ts";

/** The last correction, relative to the largest ψ. The error that it leaves is about a thousandth of that. */
const TOLERANCE = 1e-8;
const STAGE_TOLERANCE = 1e-3;
const LINEAR_TOLERANCE = 1e-3;
const MOST_STEPS = 12;
const FIRST_STRIDE = 100;
/** The continuation gives up when a stage of this share of the Reynolds number fails, or after this many failures. */
const LEAST_STRIDE = 0.01;
const MOST_FAILURES = 8;

export interface Continuation {
  /** The most by which a stage raises the Reynolds number. */
  longestStride?: number;
  /** Hears of each stage that has converged. */
  onStage?(reynolds: number, fields: Fields): void;
  /** The same flow on a coarser grid. Its solution is the first guess, which spares the fine grid the stages. */
  coarse?: Flow;
}

export class SteadyRun extends FlowRun {
  readonly pace: { time: number; step: number; progress: number; finished: boolean } = {
    time: 0,
    step: 0,
    progress: 0,
    finished: false,
  };
  /** The largest change of ψ in the last step, relative to the largest ψ. */
  correction: number = NaN;
  private readonly target: number;
  private readonly options: Continuation;
  private readonly newton: Newton;

  constructor(flow: Flow, options: Continuation = {}) {
    super({ ...flow, reynolds: 0 });
    this.target = flow.reynolds;
    this.options = options;
    this.newton = new Newton(flow.region, copyFields(flow.fields));
  }

  override values(): JsonObject {
    return { ...super.values(), reynoldsReached: this.reynolds };
  }

  /** A steady solve is short and repeatable, so one that is resumed starts again. */
  save(): Saved {
    return {};
  }

  restore(): void {}

  protected *solve(): Work {
    const { coarse } = this.options;
    if (!(coarse && (yield* this.refine(coarse)))) yield* this.climb();
    Object.assign(this.pace, { step: this.pace.step + 1, progress: 1, finished: true });
  }

  private *refine(flow: Flow): Work<boolean> {
    const coarse = new SteadyRun(flow);
    try {
      while (!coarse.pace.finished) {
        const before = coarse.pace.step;
        coarse.step();
        if (coarse.pace.step > before) {
          resample(flow.region, coarse.fields.psi, this.region, this.newton.fields.psi);
          this.region.complete(this.newton.fields);
          this.iterations = coarse.iterations;
          this.accept(coarse.reynolds, coarse.pace.progress / 2);
        }
        yield;
      }
    } catch (error) {
      if (error instanceof Divergence) return false;
      throw error;
    }
    return yield* this.converge(this.target, [0.5, 1]);
  }

  private *climb(): Work {
    const { newton, target } = this;
    const { longestStride = Infinity, onStage } = this.options;
    const { psi } = newton.fields;
    const start = this.pace.progress;
    const share = (reynolds: number): number =>
      start + (1 - start) * (0.05 + 0.95 * Math.sqrt(reynolds / target || 0));
    newton.forget();
    if (!(yield* this.converge(0, [start, share(0)]))) throw this.failure(0);
    let last = { reynolds: 0, psi: psi.slice() };
    let before = last;
    let stride = Math.min(FIRST_STRIDE, longestStride, target);
    for (let failures = 0; last.reynolds < target;) {
      const reynolds = last.reynolds + stride < target * (1 - 1e-9) ? last.reynolds + stride : target;
      const reach = before === last ? 0 : (reynolds - last.reynolds) / (last.reynolds - before.reynolds);
      this.predict(reynolds, last.psi, before.psi, reach);
      if (yield* this.converge(reynolds, [share(last.reynolds), share(reynolds)])) {
        [before, last] = [last, { reynolds, psi: psi.slice() }];
        onStage?.(reynolds, newton.fields);
        stride = Math.min(longestStride, (failures > 0 ? 1.5 : 2.5) * stride);
        continue;
      }
      stride = (reynolds - last.reynolds) / 2;
      newton.forget();
      if (++failures < MOST_FAILURES && stride >= LEAST_STRIDE * last.reynolds) continue;
      psi.set(last.psi);
      this.region.complete(newton.fields);
      this.accept(last.reynolds, this.pace.progress);
      throw this.failure(last.reynolds);
    }
  }

  /** Starts from the line through the last two stages, unless the last stage itself fits the equations better. */
  private predict(reynolds: number, last: Float64Array, before: Float64Array, reach: number): void {
    const { newton } = this;
    const misfitAt = (ahead: number): number => {
      newton.fields.psi.set(last.map((value, node) => value + ahead * (value - before[node])));
      return newton.measure({ reynolds, inertia: 0 });
    };
    if (misfitAt(0) < misfitAt(reach)) misfitAt(0);
  }

  /** Whether Newton's method finds the flow at this Reynolds number. Progress moves over the range given. */
  private *converge(reynolds: number, [from, to]: [number, number]): Work<boolean> {
    const { newton } = this;
    const balance = { reynolds, inertia: 0 };
    const tolerance = reynolds === this.target ? TOLERANCE : STAGE_TOLERANCE;
    let misfit = newton.measure(balance);
    for (let step = 1, least = Infinity; step <= MOST_STEPS; step++) {
      if (misfit <= newton.floor(balance)) {
        this.accept(reynolds, to);
        return true;
      }
      const change = yield* newton.improve(balance, LINEAR_TOLERANCE);
      this.iterations++;
      if (!(change < 2 * least)) return false;
      least = Math.min(least, change);
      misfit = newton.measure(balance);
      this.correction = change / maxNorm(newton.fields.psi);
      this.accept(reynolds, to + (from - to) * 0.7 ** step);
      yield;
      if (this.correction <= tolerance) return true;
    }
    return false;
  }

  private accept(reynolds: number, progress: number): void {
    copyFields(this.newton.fields, this.fields);
    this.reynolds = reynolds;
    this.pace.step++;
    this.pace.progress = progress;
  }

  private failure(reached: number): Divergence {
    const shown = formatNumber(reached, 4);
    return new Divergence(
      `Newton's method found no steady flow beyond Re = ${shown}, which is the one shown, on the way to ${formatNumber(this.target)}. ` +
        "The grid is probably too coarse for it. Use more nodes or a lower Reynolds number, or give an end time to follow the flow in time.",
    );
  }
}
