/**
 * Fast sine, cosine and Hartley transforms of any size. Their modes are the eigenvectors of every symmetric
 * difference operator with the matching ends, so they solve such equations without a matrix.
 */
import { fourierTransform } from "./fft.ts";
import { stridesOf } from "./shape.ts";

/** A line is odd about an end where it is zero (Dirichlet), and even about one where its slope is (Neumann). */
export type Parity = "odd" | "even";
export type Ends = readonly [Parity, Parity] | "periodic";

/** Both directions work in place on a field, x varying fastest. They neither read nor write the odd ends of a line. */
export interface TrigTransform {
  /** The first node along each axis that is no odd end. The amplitudes of the modes are stored from there on. */
  first: number[];
  /** For each axis, the phase per cell of each mode: sin(angle j) after an odd first end, cos(angle j) after an even one. */
  angles: Float64Array[];
  /** From values to amplitudes. */
  forward(field: Float64Array): void;
  inverse(field: Float64Array): void;
}

/** out[b] = sum over a of weights[a] in[a] (cosine cos t + sine sin t), with t = 2 pi from[a] to[b] / period. */
interface Sum {
  from: Int32Array;
  to: Int32Array;
  weights: Float64Array;
  /** A factor for each result. */
  scales: Float64Array;
}

interface AxisPlan {
  first: number;
  angles: Float64Array;
  forward: Sum;
  inverse: Sum;
  /** Transforms the two lines that start at `one` and `other`, which may be the same. */
  pair(sum: Sum, field: Float64Array, one: number, other: number, stride: number): void;
}

/** Two real lines share one complex FFT, as its real and imaginary parts. */
function pairSummer(period: number, cosine: number, sine: number): AxisPlan["pair"] {
  const fft = fourierTransform(period);
  const work = new Float64Array(2 * period);
  return ({ from, to, weights, scales }, field, one, other, stride) => {
    work.fill(0);
    for (let a = 0; a < from.length; a++) {
      work[2 * from[a]] = weights[a] * field[one + a * stride];
      work[2 * from[a] + 1] = weights[a] * field[other + a * stride];
    }
    fft.forward(work);
    for (let b = 0; b < to.length; b++) {
      const plus = 2 * to[b];
      const minus = plus === 0 ? 0 : 2 * period - plus;
      const half = 0.5 * scales[b];
      field[other + b * stride] =
        half * (cosine * (work[plus + 1] + work[minus + 1]) + sine * (work[plus] - work[minus]));
      field[one + b * stride] =
        half * (cosine * (work[plus] + work[minus]) - sine * (work[plus + 1] - work[minus + 1]));
    }
  };
}

function planAxis(nodes: number, ends: Ends): AxisPlan {
  const periodic = ends === "periodic";
  const cells = periodic ? nodes : nodes - 1;
  const [first, skipped] = [0, 1].map((end) => Number(!periodic && ends[end] === "odd"));
  // Unlike ends make quarter waves, which repeat only after four lengths.
  const mixed = first !== skipped;
  const period = periodic ? cells : mixed ? 4 * cells : 2 * cells;
  const length = nodes - first - skipped;
  const places = Int32Array.from({ length }, (_, index) => first + index);
  const modes = mixed ? places.map((_, index) => 2 * index + 1) : places;
  const halved = (index: number, last: number): number =>
    !periodic && (index === 0 || index === last) ? 0.5 : 1;
  const ones = new Float64Array(length).fill(1);
  return {
    first,
    angles: Float64Array.from(modes, (mode) => (2 * Math.PI * mode) / period),
    forward: {
      from: places,
      to: modes,
      weights: Float64Array.from(places, (place) => halved(place, cells)),
      scales: Float64Array.from(modes, (mode) => ((periodic ? 1 : 2) / cells) * halved(mode, period / 2)),
    },
    inverse: { from: modes, to: places, weights: ones, scales: ones },
    pair: pairSummer(period, 1 - first, periodic ? 1 : first),
  };
}

/** Along a periodic axis the modes are cos(angle j) + sin(angle j). Each axis needs a node that is no odd end. */
export function trigTransform(shape: readonly number[], ends: readonly Ends[]): TrigTransform {
  const plans = shape.map((nodes, axis) => planAxis(nodes, ends[axis]));
  const strides = stridesOf(shape);
  const corner = plans.reduce((index, { first }, axis) => index + first * strides[axis], 0);
  const lineStarts = plans.map((_, along) =>
    plans.reduce(
      (starts, { angles }, axis) =>
        axis === along
          ? starts
          : Array.from(angles).flatMap((_, step) => starts.map((start) => start + step * strides[axis])),
      [corner],
    ),
  );
  const run = (direction: "forward" | "inverse", field: Float64Array): void => {
    plans.forEach((plan, axis) => {
      const starts = lineStarts[axis];
      for (let line = 0; line < starts.length; line += 2) {
        const other = starts[Math.min(line + 1, starts.length - 1)];
        plan.pair(plan[direction], field, starts[line], other, strides[axis]);
      }
    });
  };
  return {
    first: plans.map(({ first }) => first),
    angles: plans.map(({ angles }) => angles),
    forward: (field) => run("forward", field),
    inverse: (field) => run("inverse", field),
  };
}
