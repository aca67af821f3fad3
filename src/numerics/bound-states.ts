/**
 * The lowest roots E of A(E) x = 0, for a real A(E) that is nearly symmetric and nearly E - H. A linear model gives
 * estimates by subspace iteration, and Rayleigh quotient iteration with deflation takes each to a root.
 */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { addMultiple, dot } from "./vectors.ts";

export interface Operator {
  /** xᵀ A x. */
  form(x: Float64Array): number;
  /** A⁻¹ as a function that returns a new vector, or null if A is singular. It yields while it factors. */
  invert(): Generator<unknown, ((b: Float64Array) => Float64Array) | null, void>;
}

export interface Eigenproblem {
  size: number;
  /** No eigenvalue lies below it. */
  floor: number;
  at(energy: number): Operator;
  /** Exactly E - H, for an H with about the same eigenvectors. */
  model(energy: number): Operator;
}

export interface BoundState {
  energy: number;
  /** Of unit length. */
  vector: Float64Array;
  /** |A x|, as a share of the energy above the floor. For a complex pair, that of its plane. */
  residual: number;
  /** Not zero if asymmetry has split a double eigenvalue into a complex pair. `vector` then lies in its plane. */
  imaginary: number;
}

type Estimate = Pick<BoundState, "energy" | "vector">;

const STATE_TOLERANCE = 1e-9;
const MOST_SWEEPS = 200;
const MOST_PASSES = 30;
/** The model may put levels this close, as a share of their height, in the wrong order. */
const CLOSE = 0.05;

/** The unit vector along what is orthogonal to an orthonormal basis, and the length of that part. */
function remainder(vector: Float64Array, basis: readonly Float64Array[]): [Float64Array, number] {
  const rest = vector.slice();
  for (let pass = 0; pass < 2; pass++) for (const known of basis) addMultiple(rest, -dot(known, rest), known);
  const length = Math.sqrt(dot(rest, rest));
  for (let i = 0; i < rest.length; i++) rest[i] /= length;
  return [rest, length];
}

/** A fixed sequence with no symmetry (Lehmer's generator), so that a result can be repeated. */
function scattered(size: number, count: number): Float64Array[] {
  let seed = 1;
  const next = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  return Array.from({ length: count }, () => new Float64Array(size).map(next));
}

/** In increasing order, with some to spare. Null if they do not settle. */
function* estimate(
  { size, floor, model }: Eigenproblem,
  count: number,
): Generator<unknown, Estimate[] | null> {
  const width = Math.min(size, 2 * count + 6);
  let [shift, vectors, before] = [floor, scattered(size, width), [Infinity]];
  let solve = yield* model(shift).invert();
  for (let sweep = 0; solve && sweep < MOST_SWEEPS; sweep++) {
    const [basis, images]: Float64Array[][] = [[], []];
    for (const vector of vectors) {
      basis.push(remainder(vector, basis)[0]);
      images.push(solve(basis[basis.length - 1]));
      yield;
    }
    const projected = new Matrix(basis.map((left) => images.map((right) => dot(left, right))));
    if (!Number.isFinite(projected.sum())) return null;
    const ritz = new EigenvalueDecomposition(projected.add(projected.transpose()).div(2), {
      assumeSymmetric: true,
    });
    const energies = ritz.realEigenvalues.map((value) => shift - 1 / value);
    vectors = energies.map((_, column) => {
      const vector = new Float64Array(size);
      images.forEach((image, row) => addMultiple(vector, ritz.eigenvectorMatrix.get(row, column), image));
      return vector;
    });
    const spread = energies[width - 1] - energies[0];
    if (
      energies.slice(0, count + 2).every((energy, index) => Math.abs(energy - before[index]) < 1e-4 * spread)
    )
      return energies.map((energy, index) => ({ energy, vector: vectors[index] }));
    // Levels that crowd together far above the shift separate slowly.
    if (energies[0] - shift > 2 * spread && Math.abs(energies[0] - before[0]) < 0.01 * spread) {
      shift = energies[0] - spread;
      solve = yield* model(shift).invert();
    }
    before = energies;
  }
  return null;
}

/** The root nearest to an estimate, among those outside the span of `found`. Two for a complex pair, none on failure. */
function* polish(
  { at, floor }: Eigenproblem,
  guess: Estimate,
  found: Float64Array[],
): Generator<unknown, BoundState[]> {
  let [start] = remainder(guess.vector, found);
  let earlier = { energy: guess.energy, operator: at(guess.energy) };
  let energy = guess.energy - earlier.operator.form(start);
  for (let pass = 0, slope = 1; pass < MOST_PASSES && energy > floor; pass++) {
    const [operator, height] = [at(energy), energy - floor];
    if (Math.abs(energy - earlier.energy) > 1e-6 * height)
      slope = (operator.form(start) - earlier.operator.form(start)) / (energy - earlier.energy);
    earlier = { energy, operator };
    const solve = yield* operator.invert();
    if (!solve) {
      energy += 0.3 * STATE_TOLERANCE * height;
      continue;
    }
    const [middle] = remainder(solve(start), found);
    const image = solve(middle);
    const [end, growth] = remainder(image, found);
    const step = dot(end, middle) / growth / slope;
    energy -= step;
    if (Math.abs(step) < STATE_TOLERANCE * height) {
      const [vector, length] = remainder(image, []);
      const residual = 1 / (length * height);
      if (residual < STATE_TOLERANCE) return [{ energy, vector, residual, imaginary: 0 }];
      // At the real part of a complex pair, each solve turns its plane by a right angle.
      const plane = [start, remainder(middle, [start])[0]];
      const leak = remainder(end, plane)[1] / (growth * height);
      if (leak < STATE_TOLERANCE && Math.abs(dot(start, middle)) < 0.5 && Math.abs(dot(start, end)) > 0.9)
        return plane.map((part) => ({ energy, vector: part, residual: leak, imaginary: 1 / growth }));
    }
    start = end;
  }
  return [];
}

/** In increasing order, or null unless all have converged. It yields the share that is done. */
export function* boundStates(
  problem: Eigenproblem,
  count: number,
): Generator<number, BoundState[] | null, void> {
  function* marked<T>(steps: Generator<unknown, T>, done: number): Generator<number, T> {
    for (let next = steps.next(); ; next = steps.next()) {
      if (next.done) return next.value;
      yield done / (count + 2);
    }
  }
  const guesses = yield* marked(estimate(problem, count), 0);
  if (!guesses) return null;
  const last = guesses[count - 1].energy;
  const reach = last + CLOSE * (last - guesses[0].energy);
  const wanted = guesses.filter(({ energy }, index) => index < count || energy <= reach);
  const states: BoundState[] = [];
  const found: Float64Array[] = [];
  while (states.length < wanted.length) {
    // An iteration may end on a neighbour's root, so the next estimate is the one least accounted for.
    const fresh = wanted.map(({ vector }) => remainder(vector, found)[1] / Math.sqrt(dot(vector, vector)));
    const next = wanted[fresh.findIndex((share) => share > 0.9 * Math.max(...fresh))];
    const roots = yield* marked(polish(problem, next, found), Math.min(states.length, count) + 1);
    if (roots.length === 0) return null;
    for (const root of roots) {
      const twins = states.filter(
        ({ energy }) => Math.abs(energy - root.energy) < 2 * STATE_TOLERANCE * (energy - problem.floor),
      );
      const [vector] = remainder(
        root.vector,
        twins.map((twin) => twin.vector),
      );
      states.push({ ...root, vector });
      found.push(remainder(vector, found)[0]);
    }
  }
  return states.sort((a, b) => a.energy - b.energy).slice(0, count);
}
