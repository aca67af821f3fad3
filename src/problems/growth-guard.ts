import { numbersIn, type Saved } from "../numerics/saved.ts";
import { maxNorm } from "./norms.ts";

/** A solution this many times the size of its data has diverged. */
export const GROWTH_LIMIT: number = 1e6;

/** Watches a state that is stepped in place, and takes it back a step when it has blown up. */
export class GrowthGuard {
  /** The largest value in the last good state. */
  magnitude: number;
  private readonly state: Float64Array;
  private readonly lastGood: Float64Array;
  /** The size of the data, against which growth is measured. */
  scale: number;

  constructor(state: Float64Array) {
    this.state = state;
    this.lastGood = state.slice();
    this.magnitude = this.scale = maxNorm(state);
  }

  /** Counts a boundary value or a source among the data, so that what flows in is not taken for growth. */
  allow(value: number): void {
    this.scale = Math.max(this.scale, Math.abs(value));
  }

  save(): Saved {
    return numbersIn(this, "magnitude", "scale").save();
  }

  /** To be called once the state is restored. */
  restore(saved: Saved): void {
    numbersIn(this, "magnitude", "scale").restore(saved);
    this.lastGood.set(this.state);
  }

  /** Keeps the state and returns true, or restores the last good one and returns false. */
  accept(): boolean {
    const magnitude = maxNorm(this.state);
    if (!Number.isFinite(magnitude) || magnitude > GROWTH_LIMIT * this.scale) {
      this.state.set(this.lastGood);
      return false;
    }
    this.lastGood.set(this.state);
    this.magnitude = magnitude;
    return true;
  }
}
