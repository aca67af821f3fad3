/** The Fourier modes of a periodic run: their exact evolution, and a meter that follows one of them. */
import { sourceShare, type Numbers } from "../../../analysis/diffusion/model.ts";
import { gridTransform, gridWavenumbers } from "../../../numerics/grid-fft.ts";

export interface Modes {
  /** Along x and y, in the order of the transform. A line has the one k_y h_y = 0. */
  khs: Float64Array[];
  waveOf(mode: number): number[];
  /** The largest in the initial data, the mean aside. */
  leading: number;
  /** The solution of the equation for the data's trigonometric interpolant. */
  exact(steps: number): Float64Array;
}

export function modesOf(
  initial: Float64Array,
  shape: readonly number[],
  numbers: Numbers,
  cutoff: number,
): Modes {
  const { cfls, diffusionNumbers, reaction } = numbers;
  const khs = [shape[0], shape[1] ?? 1].map(gridWavenumbers);
  const waveOf = (mode: number): number[] => [khs[0][mode % shape[0]], khs[1][Math.floor(mode / shape[0])]];
  const transform = gridTransform(shape);
  const [spectrum, work] = [0, 1].map(() => new Float64Array(2 * initial.length));
  initial.forEach((value, node) => (spectrum[2 * node] = value));
  transform.forward(spectrum);

  const [growths, turns] = [0, 1].map(() => new Float64Array(initial.length));
  let [leading, largest] = [1, 0];
  for (let mode = 0; mode < initial.length; mode++) {
    const [x, y] = waveOf(mode);
    growths[mode] =
      reaction * sourceShare(x, cutoff) - diffusionNumbers[0] * x * x - diffusionNumbers[1] * y * y;
    turns[mode] = cfls[0] * x + cfls[1] * y;
    const size = Math.hypot(spectrum[2 * mode], spectrum[2 * mode + 1]);
    if (mode > 0 && x >= 0 && size > largest * (1 + 1e-9)) [leading, largest] = [mode, size];
  }

  const exact = (steps: number): Float64Array => {
    for (let mode = 0; mode < initial.length; mode++) {
      const size = Math.exp(growths[mode] * steps);
      const [re, im] = [size * Math.cos(turns[mode] * steps), -size * Math.sin(turns[mode] * steps)];
      work[2 * mode] = spectrum[2 * mode] * re - spectrum[2 * mode + 1] * im;
      work[2 * mode + 1] = spectrum[2 * mode] * im + spectrum[2 * mode + 1] * re;
    }
    transform.inverse(work);
    return new Float64Array(initial.length).map((_, node) => work[2 * node]);
  };
  return { khs, waveOf, leading, exact };
}

/** A mode this far below the largest value of the field is too near round-off to be measured. */
const FAINTEST = 1e-7;

/** Measures the mean factor per step of one mode, over the last stretch in which it stood clear of round-off. */
export class ModeMeter {
  amplitude: number = NaN;
  absG: number = NaN;
  /** The phase that it loses in a step. */
  lag: number = NaN;
  private readonly cosines: Float64Array[];
  private readonly sines: Float64Array[];
  /** 1 for a mode that is its own conjugate, else 2. */
  private readonly sides: number;
  private angle: number = 0;
  private since?: { step: number; amplitude: number; lag: number };

  constructor(wave: readonly number[], shape: readonly number[]) {
    const phases = wave.map((kh, axis) => new Float64Array(shape[axis] ?? 1).map((_, node) => kh * node));
    this.cosines = phases.map((along) => along.map(Math.cos));
    this.sines = phases.map((along) => along.map(Math.sin));
    this.sides = wave.every((kh) => kh % Math.PI === 0) ? 1 : 2;
  }

  /** Call it after every step. A stretch begins and ends only at steps that are `marked`. */
  observe(u: Float64Array, magnitude: number, step: number, marked: boolean): void {
    const [[cosX, cosY], [sinX, sinY]] = [this.cosines, this.sines];
    let [re, im] = [0, 0];
    for (let j = 0, node = 0; j < cosY.length; j++) {
      let [even, odd] = [0, 0];
      for (let i = 0; i < cosX.length; i++, node++) {
        even += u[node] * cosX[i];
        odd += u[node] * sinX[i];
      }
      re += even * cosY[j] - odd * sinY[j];
      im += even * sinY[j] + odd * cosY[j];
    }
    const [angle, before] = [Math.atan2(im, re), this.angle];
    this.angle = angle;
    this.amplitude = (this.sides * Math.hypot(re, im)) / u.length;
    const { since, amplitude } = this;
    if (!(amplitude > Math.max(FAINTEST * magnitude, 1e-280))) this.since = undefined;
    else if (since) {
      since.lag += angle - before - 2 * Math.PI * Math.round((angle - before) / (2 * Math.PI));
      if (!marked) return;
      this.absG = (amplitude / since.amplitude) ** (1 / (step - since.step));
      this.lag = since.lag / (step - since.step);
    } else if (marked) this.since = { step, amplitude, lag: 0 };
  }
}
