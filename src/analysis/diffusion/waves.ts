/**
 * The z that the integrator sees, over a grid of waves. With C = -Σ N_c S and D = Σ Pe S_2 it is C + D + B dt.
 * Lax-Wendroff adds C²/2, with S_2 in place of S², and its full form (C + D/2) D too; Sagaut et al., (201)-(208).
 */
import { complexValues, type ComplexValues } from "../../time/amplification.ts";
import { createModuli } from "../stability.ts";
import { sourceShare, type Model, type Numbers } from "./model.ts";

/** The symbols along one axis, or their slopes, and what the numbers of a step make of them. */
interface Terms {
  first: ComplexValues;
  second: ComplexValues;
  source: Float64Array;
  convection: ComplexValues;
  diffusion: ComplexValues;
  /** All of z that involves no product of symbols. */
  sum: ComplexValues;
}

function termsOf({ axes, cutoff }: Model, axis: number, khs: Float64Array, slopes: boolean): Terms {
  const [first, second, convection, diffusion, sum] = [0, 1, 2, 3, 4].map(() => complexValues(khs.length));
  const source = new Float64Array(khs.length);
  const pair = axes.at(axis);
  for (let i = 0; pair && i < khs.length; i++) {
    const kh = khs[i];
    const [one, two] = [pair.convection(kh), pair.diffusion(kh)];
    first.re[i] = slopes ? one.dRe : one.re;
    first.im[i] = slopes ? one.dIm : one.im;
    second.re[i] = slopes ? two.dRe : two.re;
    second.im[i] = slopes ? two.dIm : two.im;
    if (axis > 0) continue;
    source[i] = slopes
      ? cutoff && (Math.sign(kh) * cutoff ** 2) / Math.hypot(kh, cutoff) ** 3
      : sourceShare(kh, cutoff);
  }
  return { first, second, source, convection, diffusion, sum };
}

function scale(terms: Terms, axis: number, numbers: Numbers, laxWendroff: boolean): void {
  const { first, second, source, convection, diffusion, sum } = terms;
  const [cfl, pe] = [numbers.cfls[axis], numbers.diffusionNumbers[axis]];
  const spread = laxWendroff ? pe + (cfl * cfl) / 2 : pe;
  for (let i = 0; i < source.length; i++) {
    convection.re[i] = -cfl * first.re[i];
    convection.im[i] = -cfl * first.im[i];
    diffusion.re[i] = pe * second.re[i];
    diffusion.im[i] = pe * second.im[i];
    sum.re[i] = convection.re[i] + spread * second.re[i] + numbers.reaction * source[i];
    sum.im[i] = convection.im[i] + spread * second.im[i];
  }
}

/** Symbols are found once for each wavenumber. k_x h_x varies fastest, and returned arrays are reused. */
export class Waves {
  readonly model: Model;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly count: number;
  readonly damping?: Float64Array;
  private readonly values: Terms[];
  private readonly z: ComplexValues;
  private slopes?: { terms: Terms[]; change: ComplexValues };
  private largest?: (z: ComplexValues) => Float64Array;

  constructor(model: Model, xs: Float64Array, ys: Float64Array = Float64Array.of(0)) {
    this.model = model;
    this.xs = xs;
    this.ys = ys;
    this.count = xs.length * ys.length;
    this.damping = model.damping?.(xs, ys);
    this.values = [xs, ys].map((khs, axis) => termsOf(model, axis, khs, false));
    this.z = complexValues(this.count);
  }

  place(numbers: Numbers): ComplexValues {
    const { method } = this.model;
    const [x, y] = this.values;
    const { re, im } = this.z;
    scale(x, 0, numbers, method !== "lines");
    scale(y, 1, numbers, method !== "lines");
    const [ni, nj] = [this.xs.length, this.ys.length];
    const { re: sumRe, im: sumIm } = x.sum;
    for (let j = 0, at = 0; j < nj; j++) {
      const [rowRe, rowIm] = [y.sum.re[j], y.sum.im[j]];
      for (let i = 0; i < ni; i++, at++) {
        re[at] = sumRe[i] + rowRe;
        im[at] = sumIm[i] + rowIm;
      }
    }
    if (method === "lines") return this.z;
    const full = method === "lax-wendroff-full" ? 1 : 0;
    const [cx, cy] = [x.convection, y.convection];
    for (let j = 0, at = 0; j < nj; j++) {
      for (let i = 0; i < ni; i++, at++) {
        const dRe = full * (x.diffusion.re[i] + y.diffusion.re[j]);
        const dIm = full * (x.diffusion.im[i] + y.diffusion.im[j]);
        const mixRe = cx.re[i] + cy.re[j] + dRe / 2;
        const mixIm = cx.im[i] + cy.im[j] + dIm / 2;
        re[at] += cx.re[i] * cy.re[j] - cx.im[i] * cy.im[j] + mixRe * dRe - mixIm * dIm;
        im[at] += cx.re[i] * cy.im[j] + cx.im[i] * cy.re[j] + mixRe * dIm + mixIm * dRe;
      }
    }
    return this.z;
  }

  /** dz/d(kh) along one axis. `place` must have come first, with the same numbers. */
  change(numbers: Numbers, axis: number): ComplexValues {
    const { method } = this.model;
    this.slopes ??= {
      terms: [this.xs, this.ys].map((khs, along) => termsOf(this.model, along, khs, true)),
      change: complexValues(this.count),
    };
    const slope = this.slopes.terms[axis];
    const { re, im } = this.slopes.change;
    const [own, other] = [this.values[axis], this.values[1 - axis]];
    scale(slope, axis, numbers, method !== "lines");
    const [products, full] = [method !== "lines", method === "lax-wendroff-full" ? 1 : 0];
    const { convection: dc, diffusion: dd } = slope;
    for (let j = 0, at = 0; j < this.ys.length; j++) {
      for (let i = 0; i < this.xs.length; i++, at++) {
        const a = axis === 0 ? i : j;
        re[at] = slope.sum.re[a];
        im[at] = slope.sum.im[a];
        if (!products) continue;
        // The products add C' (C of the other axis + D) + D' (C + D).
        const b = axis === 0 ? j : i;
        const oneRe = other.convection.re[b] + full * (own.diffusion.re[a] + other.diffusion.re[b]);
        const oneIm = other.convection.im[b] + full * (own.diffusion.im[a] + other.diffusion.im[b]);
        const twoRe = full * (oneRe + own.convection.re[a]);
        const twoIm = full * (oneIm + own.convection.im[a]);
        re[at] += dc.re[a] * oneRe - dc.im[a] * oneIm + dd.re[a] * twoRe - dd.im[a] * twoIm;
        im[at] += dc.re[a] * oneIm + dc.im[a] * oneRe + dd.re[a] * twoIm + dd.im[a] * twoRe;
      }
    }
    return this.slopes.change;
  }

  /** The largest |G| among the roots, filters included. */
  moduli(numbers: Numbers): Float64Array {
    this.largest ??= createModuli(this.model.axes[0].roots, this.count);
    const moduli = this.largest(this.place(numbers));
    const { damping } = this;
    for (let at = 0; damping && at < moduli.length; at++) moduli[at] *= damping[at];
    return moduli;
  }
}
