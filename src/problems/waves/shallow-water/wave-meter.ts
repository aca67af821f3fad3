/** Follows one wave of the height from step to step, and finds its frequency from the run alone. */
import type { Box } from "../../box.ts";

/** The one-step factor G = |G| exp(∓i phase) of the two inertia-gravity modes. */
export interface Factor {
  phase: number;
  absG: number;
}

/** Below this share of the wave, what is measured is round-off. */
const FAINT = 1e-6;

export class WaveMeter {
  /** Over the initial amplitude. */
  amplitude: number = 1;
  private readonly cosines: Float64Array[];
  private readonly sines: Float64Array[];
  private readonly initial: number[];
  /** The first three amplitudes and the last four. */
  private readonly first: number[] = [1];
  private readonly last: number[] = [1];
  private steps: number = 0;
  private readonly sums = { dd: 0, de: 0, ee: 0, sd: 0, se: 0 };

  constructor({ lines }: Box, wave: number[], height: Float64Array) {
    const phases = lines.map(({ x, spacing }, axis) => x.map((_, node) => wave[axis] * node * spacing));
    this.cosines = phases.map((angles) => angles.map(Math.cos));
    this.sines = phases.map((angles) => angles.map(Math.sin));
    this.initial = this.project(height);
  }

  private project(height: Float64Array): number[] {
    const [[cosX, cosY], [sinX, sinY]] = [this.cosines, this.sines];
    let [re, im] = [0, 0];
    for (let j = 0, at = 0; j < cosY.length; j++) {
      let even = 0;
      let odd = 0;
      for (let i = 0; i < cosX.length; i++, at++) {
        even += height[at] * cosX[i];
        odd += height[at] * sinX[i];
      }
      re += even * cosY[j] - odd * sinY[j];
      im += even * sinY[j] + odd * cosY[j];
    }
    return [re, im];
  }

  /** Call it after every step. */
  record(height: Float64Array): void {
    const [[re, im], [re0, im0]] = [this.project(height), this.initial];
    const size = Math.hypot(re0, im0);
    this.amplitude = (re / size) * (re0 / size) + (im / size) * (im0 / size);
    const { first, last, sums } = this;
    this.steps++;
    if (first.length < 3) first.push(this.amplitude);
    if (last.push(this.amplitude) > 4) last.shift();
    if (last.length < 4) return;
    // Prony's method. Differences d drop the steady part; their own differences e and s then obey s = α d + β e.
    const d = last[2] - last[1];
    const e = d - (last[1] - last[0]);
    const s = last[3] - last[2] - d - e;
    sums.dd += d * d;
    sums.de += d * e;
    sums.ee += e * e;
    sums.sd += s * d;
    sums.se += s * e;
  }

  /** NaN until four steps have been taken, or if the wave does not oscillate. */
  factor(): Factor {
    const { dd, de, ee, sd, se } = this.sums;
    if (this.steps < 4 || dd < FAINT ** 4) return { phase: NaN, absG: NaN };
    const determinant = dd * ee - de * de;
    const [alpha, beta] = [(sd * ee - se * de) / determinant, (se * dd - sd * de) / determinant];
    const half = (alpha + beta) / 2;
    return { phase: Math.atan2(Math.sqrt(-alpha - half * half), 1 + half), absG: Math.sqrt(1 + beta) };
  }

  /** The one-step factor of what is left when oscillations with the given factor are filtered out. */
  steadyFactor({ phase, absG }: Factor): number {
    const [pull, square] = [2 * absG * Math.cos(phase), absG * absG];
    const [before, after] = [this.first, this.last.slice(-3)].map(
      ([a, b, c]) => (c - pull * b + square * a) / (1 - pull + square),
    );
    return this.steps > 2 && Math.abs(before) > FAINT ? (after / before) ** (1 / (this.steps - 2)) : NaN;
  }
}
