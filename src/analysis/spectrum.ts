/** The eigenvalues of -c d/dx + α d²/dx² on a line, in units of c/h. */
import { eigenvaluesOf, frobeniusNorm, type Eigenvalues, type Matrix } from "../numerics/eigenvalues.ts";
import { operatorMatrix } from "../schemes/operator.ts";
import type { Scheme } from "../schemes/scheme.ts";
import { cleanSymbol } from "./wavenumber.ts";

/** A real part below this in size cannot be told from zero. */
export const NEUTRAL: number = 1e-12;
/** The size of the trial perturbation, over that of the matrix: some fifty times round-off. */
const PERTURBATION = 1e-14;

export interface Operator {
  scheme: Scheme;
  nodes: number;
  /** α/(c h), which is the diffusion number over N_c. */
  diffusion: number;
}

export interface Spectrum extends Eigenvalues {
  /** How far a perturbation a little larger than round-off moves each eigenvalue. */
  drift: Float64Array;
  /** The largest eigenvalue of (A + Aᵀ)/2: the fastest rate at which any disturbance can grow for a moment. */
  numericalAbscissa: number;
}

/** Whether round-off leaves an eigenvalue fewer than six digits, or leaves the sign of its real part in doubt. */
export function isDoubtful({ re, im, drift }: Spectrum, i: number): boolean {
  return drift[i] > 1e-6 * Math.max(1, Math.hypot(re[i], im[i])) || (re[i] > NEUTRAL && drift[i] > re[i]);
}

/** What the interior scheme multiplies each wave by. */
export function symbolCurve({ scheme, diffusion }: Operator, khs: Float64Array): Eigenvalues {
  const first = cleanSymbol(scheme, { derivative: 1 });
  const second = diffusion === 0 ? first : cleanSymbol(scheme, { derivative: 2 });
  return {
    re: khs.map((kh) => diffusion * second(kh).re - first(kh).re + 0),
    im: khs.map((kh) => diffusion * second(kh).im - first(kh).im + 0),
  };
}

/** A periodic operator is circulant: it is normal, and its eigenvalues are the symbol at the line's own waves. */
export function periodicSpectrum(operator: Operator): Spectrum {
  const { nodes } = operator;
  const khs = new Float64Array(nodes).map((_, wave) => 2 * Math.PI * (Math.min(wave, nodes - wave) / nodes));
  const curve = symbolCurve(operator, khs);
  const re = curve.re.map((part) => (Math.abs(part) < NEUTRAL ? 0 : part));
  const im = curve.im.map((part, wave) => Math.sign(nodes - 2 * wave) * part + 0);
  return { re, im, drift: new Float64Array(nodes), numericalAbscissa: Math.max(...re) };
}

/** The nodes that evolve: all but the inflow, and with diffusion, which needs a second condition, the outflow. */
export function freeNodes({ nodes, diffusion }: Operator): [number, number] {
  return [1, diffusion > 0 ? nodes - 1 : nodes];
}

function inflowMatrix(operator: Operator): Matrix {
  const { scheme, nodes, diffusion } = operator;
  const line = { nodes, boundary: "bounded", spacing: 1 } as const;
  const first = operatorMatrix(scheme, line);
  const second = diffusion === 0 ? first : operatorMatrix(scheme, { ...line, derivative: 2 });
  const free = freeNodes(operator);
  return first
    .map((row, i) => row.map((entry, j) => diffusion * second[i][j] - entry).slice(...free))
    .slice(...free);
}

function mapEntries(a: Matrix, entry: (value: number, i: number, j: number) => number): Matrix {
  return a.map((row, i) => row.map((value, j) => entry(value, i, j)));
}

/**
 * The eigenvectors of an upwind or diffusive operator grow like r^j along the line, and round-off in its eigenvalues
 * like r^n. The similarity transformation by diag(r^j) takes that out. The r with the least Frobenius norm leaves
 * the matrix nearest to normal, in Henrici's measure; the norm is convex in log r.
 */
function graded(a: Matrix): Matrix {
  const squares = new Float64Array(2 * a.length - 1);
  const middle = a.length - 1;
  a.forEach((row, i) => row.forEach((value, j) => (squares[middle + j - i] += value * value)));
  const scaled = (value: number, exponent: number): number =>
    Math.sign(value) * Math.exp(Math.log(Math.abs(value)) + exponent);
  const slope = (rate: number): number =>
    squares.reduce((sum, square, k) => sum + (k - middle) * scaled(square, 2 * rate * (k - middle)), 0);
  let [low, high] = [-8, 8];
  while (high - low > 1e-6) {
    const rate = (low + high) / 2;
    if (slope(rate) > 0) high = rate;
    else low = rate;
  }
  return mapEntries(a, (value, i, j) => scaled(value, low * (j - i)));
}

/** A fixed stand-in for random numbers, from -1 to 1: the generator of Park and Miller. */
export function createNoise(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 123_456_789;
  return () => (2 * (state = (state * 48_271) % modulus)) / modulus - 1;
}

/** With the inflow value given, so that its row and column drop out. It yields as `eigenvaluesOf` does. */
export function* inflowSpectrum(operator: Operator): Generator<void, Spectrum> {
  const a = inflowMatrix(operator);
  const symmetric = yield* eigenvaluesOf(mapEntries(a, (value, i, j) => (value + a[j][i]) / 2));
  const numericalAbscissa = Math.max(...symmetric.re);
  // A one-sided scheme gives a single Jordan block, whose eigenvalue any iteration would scatter over a disc.
  if (a.every((row, i) => row.subarray(i + 1).every((value) => value === 0))) {
    const re = Float64Array.from(a, (row, i) => row[i]);
    return { re, im: new Float64Array(a.length), drift: new Float64Array(a.length), numericalAbscissa };
  }
  const balanced = graded(a);
  const noise = createNoise();
  const size = (PERTURBATION * frobeniusNorm(balanced)) / a.length;
  const moved = yield* eigenvaluesOf(mapEntries(balanced, (value) => value + size * noise()));
  const { re, im } = yield* eigenvaluesOf(balanced);
  const drift = re.map((x, i) =>
    moved.re.reduce(
      (least, other, j) => Math.min(least, Math.hypot(x - other, im[i] - moved.im[j])),
      Infinity,
    ),
  );
  return { re, im, drift, numericalAbscissa };
}
