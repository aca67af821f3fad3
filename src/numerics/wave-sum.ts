/** A moment this small beside the terms that make it up is rounding error, and is taken as zero. */
const ROUND_OFF = 2e-14;

function moment(parts: readonly number[]): number {
  const sum = parts.reduce((total, part) => total + part, 0);
  return Math.abs(sum) > ROUND_OFF * parts.reduce((total, part) => total + Math.abs(part), 0) ? sum : 0;
}

/** sin x - x by its series, good to round-off for |x| < 0.1. */
function sineRemainder(x: number): number {
  const square = x * x;
  return (
    ((-x * square) / 6) * (1 - (square / 20) * (1 - (square / 42) * (1 - (square / 72) * (1 - square / 110))))
  );
}

/**
 * The sum of coefficient x exp(i offset t) and its derivative in t, for whole or half offsets.
 * Difference stencils cancel as t -> 0. So the first two moments are taken out beforehand, and what is summed
 * is cos - 1 and, for small t, sin x - x. Symmetric stencils come out exactly real or imaginary.
 */
export class WaveSum {
  re: number = 0;
  im: number = 0;
  dRe: number = 0;
  dIm: number = 0;
  private readonly step: number;
  /** The coefficients of the cosine and the sine of (index x step x t). */
  private readonly even: Float64Array;
  private readonly odd: Float64Array;
  private readonly total: number;
  private readonly slope: number;

  constructor(terms: readonly { offset: number; coefficient: number }[]) {
    this.step = terms.every(({ offset }) => Number.isInteger(offset)) ? 1 : 0.5;
    const length = terms.reduce((reach, { offset }) => Math.max(reach, Math.abs(offset)), 0) / this.step + 1;
    this.even = new Float64Array(length);
    this.odd = new Float64Array(length);
    for (const { offset, coefficient } of terms) {
      this.even[Math.abs(offset) / this.step] += coefficient;
      this.odd[Math.abs(offset) / this.step] += Math.sign(offset) * coefficient;
    }
    this.total = moment(terms.map(({ coefficient }) => coefficient));
    this.slope = moment(terms.map(({ offset, coefficient }) => offset * coefficient));
  }

  /** Sets the four values for `t`, in place so that nothing is allocated. */
  at(t: number): this {
    const { even, odd, step } = this;
    const angle = step * t;
    const small = Math.abs(angle) * even.length < 0.1;
    const turnCosine = -2 * Math.sin(angle / 2) ** 2;
    const turnSine = Math.sin(angle);
    let re = this.total;
    let im = small ? this.slope * t : 0;
    let dRe = 0;
    let dIm = this.slope;
    for (let index = 1, cosineLessOne = 0, sine = 0; index < even.length; index++) {
      const cosine = 1 + cosineLessOne;
      cosineLessOne += cosine * turnCosine - sine * turnSine;
      sine += sine * turnCosine + cosine * turnSine;
      re += even[index] * cosineLessOne;
      im += odd[index] * (small ? sineRemainder(index * angle) : sine);
      dRe -= index * step * even[index] * sine;
      dIm += index * step * odd[index] * cosineLessOne;
    }
    this.re = re;
    this.im = im;
    this.dRe = dRe;
    this.dIm = dIm;
    return this;
  }
}
