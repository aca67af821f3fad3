/** LU factorisation of a small complex matrix with partial pivoting, in place and without allocation. */
export class ComplexLu {
  /** The matrix by rows. Fill it, then call `factor`. */
  readonly re: Float64Array;
  readonly im: Float64Array;
  private readonly size: number;
  private readonly pivots: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.re = new Float64Array(size * size);
    this.im = new Float64Array(size * size);
    this.pivots = new Int32Array(size);
  }

  factor(): void {
    const { size, re, im } = this;
    for (let step = 0; step < size; step++) {
      const pivot = this.pivotRow(step);
      this.pivots[step] = pivot;
      for (let column = step; column < size; column++)
        exchange(re, im, step * size + column, pivot * size + column);
      const diagonal = step * size + step;
      if (re[diagonal] === 0 && im[diagonal] === 0) continue;
      for (let row = step + 1; row < size; row++) {
        const lead = row * size + step;
        divide(re, im, lead, re[diagonal], im[diagonal]);
        for (let ahead = 1; ahead < size - step; ahead++) {
          this.subtractProduct(re, im, lead + ahead, lead, diagonal + ahead);
        }
      }
    }
  }

  /** Overwrites a right side with the solution. */
  solve(re: Float64Array, im: Float64Array): void {
    const { size } = this;
    for (let step = 0; step < size; step++) {
      exchange(re, im, step, this.pivots[step]);
      for (let row = step + 1; row < size; row++) this.subtractProduct(re, im, row, row * size + step, step);
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let column = row + 1; column < size; column++)
        this.subtractProduct(re, im, row, row * size + column, column);
      divide(re, im, row, this.re[row * size + row], this.im[row * size + row]);
    }
  }

  get determinantSize(): number {
    let product = 1;
    for (let at = 0; at < this.re.length; at += this.size + 1)
      product *= Math.hypot(this.re[at], this.im[at]);
    return product;
  }

  /** Up to whole turns. */
  get determinantAngle(): number {
    let angle = 0;
    for (let step = 0, at = 0; step < this.size; step++, at += this.size + 1) {
      angle += Math.atan2(this.im[at], this.re[at]) + (this.pivots[step] === step ? 0 : Math.PI);
    }
    return angle;
  }

  private pivotRow(step: number): number {
    let best = step;
    for (let row = step, largest = 0; row < this.size; row++) {
      const magnitude = Math.abs(this.re[row * this.size + step]) + Math.abs(this.im[row * this.size + step]);
      if (magnitude <= largest) continue;
      largest = magnitude;
      best = row;
    }
    return best;
  }

  /** values[target] -= matrix[entry] values[source] */
  private subtractProduct(
    re: Float64Array,
    im: Float64Array,
    target: number,
    entry: number,
    source: number,
  ): void {
    re[target] -= this.re[entry] * re[source] - this.im[entry] * im[source];
    im[target] -= this.re[entry] * im[source] + this.im[entry] * re[source];
  }
}

function exchange(re: Float64Array, im: Float64Array, first: number, second: number): void {
  const heldRe = re[first];
  const heldIm = im[first];
  re[first] = re[second];
  im[first] = im[second];
  re[second] = heldRe;
  im[second] = heldIm;
}

function divide(re: Float64Array, im: Float64Array, at: number, byRe: number, byIm: number): void {
  const norm = byRe * byRe + byIm * byIm;
  const quotientRe = (re[at] * byRe + im[at] * byIm) / norm;
  im[at] = (im[at] * byRe - re[at] * byIm) / norm;
  re[at] = quotientRe;
}
