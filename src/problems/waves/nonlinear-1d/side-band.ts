/** Watches a base wave and the two waves that it can feed, and measures how fast they grow. */
import { type Model, sideBandRate } from "../../../analysis/nonlinear.ts";
import { maxNorm } from "../../norms.ts";
import type { Spectrum } from "../convection-1d/spectrum.ts";

/** A base wave stands alone if no other has this share of its height. */
const ALONE = 1e-3;
/** Growth is measured from this many times the seed, when the decaying part of the seed is gone... */
const CLEAR = 30;
/** ...up to this share of the base wave, which until then has lost nothing to it. */
const SMALL = 1 / 30;

export class SideBands {
  /** The indices k, N/2 - k and N/2. */
  readonly waves: readonly number[];
  /** Logarithmic growth in a step. NaN where there is no resonance, or nothing has been measured. */
  readonly predicted: number;
  measured: number = NaN;

  private readonly floor: number;
  private readonly ceiling: number;
  private first?: { step: number; height: number };
  private saturated: boolean = false;

  /** Null unless the data are one wave, with side-bands distinct from it, on an even number of nodes. */
  static of(model: Model, cfl: number, spectrum: Spectrum, nodes: number): SideBands | null {
    const { amplitudes } = spectrum;
    const height = maxNorm(amplitudes);
    const base = amplitudes.indexOf(height);
    const alone = amplitudes.every((other, mode) => mode === base || other < ALONE * height);
    return alone && nodes % 2 === 0 && (4 * base) % nodes !== 0
      ? new SideBands(model, cfl, spectrum, base)
      : null;
  }

  private constructor(model: Model, cfl: number, { kh, amplitudes }: Spectrum, base: number) {
    const last = kh.length - 1;
    const amplitude = amplitudes[base];
    this.waves = [base, last - base, last];
    this.predicted = sideBandRate(model, { kh: kh[base], amplitude, cfl });
    this.floor = CLEAR * Math.max(amplitudes[last - base], amplitudes[last], 1e-12 * amplitude);
    this.ceiling = SMALL * amplitude;
  }

  observe(u: Float64Array, step: number): void {
    let sum = 0;
    for (let node = 0; node < u.length; node += 2) sum += u[node] - u[node + 1];
    const height = Math.abs(sum) / u.length;
    this.saturated ||= height > this.ceiling;
    if (this.saturated || height < this.floor) return;
    this.first ??= { step, height };
    // Less than a tenfold rise may be the swing of an oscillation.
    if (height > 10 * this.first.height) {
      this.measured = Math.log(height / this.first.height) / (step - this.first.step);
    }
  }
}
