/** Restarted GMRES (Saad and Schultz, 1986) for any operator that can be applied to a vector. */
import { drain, type Residuals } from "./iteration.ts";
import { addMultiple, dot, norm } from "./vectors.ts";

/** Writes the image of `vector` into `out`, which is never the same array. */
export type LinearMap = (vector: Float64Array, out: Float64Array) => void;

export interface KrylovSettings {
  /** The residual to reach, relative to the right side. */
  tolerance: number;
  maxIterations: number;
  /** An approximate inverse. It is applied on the right, so residuals are those of the system itself. */
  precondition?: LinearMap;
  /** Hears the relative residual after each iteration. */
  observe?(residual: number): void;
}

export interface KrylovSolver {
  /** Improves `solution` in place. Returns the relative residual, which exceeds the tolerance on failure. */
  solve(
    operator: LinearMap,
    rightSide: Float64Array,
    solution: Float64Array,
    settings: KrylovSettings,
  ): number;
  /** The same, an iteration at a time. `solution` is brought up to date at each restart and at the end. */
  iterate(
    operator: LinearMap,
    rightSide: Float64Array,
    solution: Float64Array,
    settings: KrylovSettings,
  ): Residuals;
}

/** Scales a vector to length 1, unless it is zero, and returns its former length. */
function normalise(vector: Float64Array): number {
  const length = norm(vector);
  if (length > 0) for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return length;
}

/** The basis grows on demand up to `restart` vectors, and is kept from one solve to the next. */
export function createGmres(size: number, restart: number): KrylovSolver {
  const cycle = Math.min(size, restart);
  const basis = [new Float64Array(size)];
  /** The columns of the Hessenberg matrix, made triangular by Givens rotations as they arrive. */
  const columns: Float64Array[] = [];
  const [cosines, sines, projected] = Array.from({ length: 3 }, () => new Float64Array(cycle + 1));
  const [update, preconditioned] = Array.from({ length: 2 }, () => new Float64Array(size));

  /** One Arnoldi step. Returns false if the new direction adds nothing, as when the operator is singular. */
  const extend = (k: number, operator: LinearMap, precondition?: LinearMap): boolean => {
    const next = (basis[k + 1] ??= new Float64Array(size));
    const column = (columns[k] ??= new Float64Array(k + 1));
    precondition?.(basis[k], preconditioned);
    operator(precondition ? preconditioned : basis[k], next);
    const length = norm(next);
    for (let j = 0; j <= k; j++) {
      column[j] = dot(next, basis[j]);
      addMultiple(next, -column[j], basis[j]);
    }
    const below = normalise(next);
    for (let j = 0; j < k; j++) {
      const upper = column[j];
      column[j] = cosines[j] * upper + sines[j] * column[j + 1];
      column[j + 1] = cosines[j] * column[j + 1] - sines[j] * upper;
    }
    const diagonal = Math.hypot(column[k], below);
    if (!(diagonal > 8 * Number.EPSILON * length)) return false;
    cosines[k] = column[k] / diagonal;
    sines[k] = below / diagonal;
    column[k] = diagonal;
    projected[k + 1] = -sines[k] * projected[k];
    projected[k] *= cosines[k];
    return true;
  };

  const improve = (solution: Float64Array, count: number, precondition?: LinearMap): void => {
    update.fill(0);
    for (let k = count - 1; k >= 0; k--) {
      const weight = projected[k] / columns[k][k];
      for (let j = 0; j < k; j++) projected[j] -= weight * columns[k][j];
      addMultiple(update, weight, basis[k]);
    }
    precondition?.(update, preconditioned);
    addMultiple(solution, 1, precondition ? preconditioned : update);
  };

  function* iterate(
    operator: LinearMap,
    rightSide: Float64Array,
    solution: Float64Array,
    settings: KrylovSettings,
  ): Residuals {
    const { tolerance, maxIterations, precondition } = settings;
    const scale = norm(rightSide);
    if (scale === 0) {
      solution.fill(0);
      return 0;
    }
    let iterations = 0;
    let previous = Infinity;
    for (;;) {
      const start = basis[0];
      operator(solution, start);
      for (let i = 0; i < size; i++) start[i] = rightSide[i] - start[i];
      projected[0] = normalise(start);
      const residual = projected[0] / scale;
      // A cycle that gains nothing would repeat for ever.
      if (residual <= tolerance || iterations >= maxIterations || !(residual < previous)) return residual;
      previous = residual;
      let count = 0;
      while (count < cycle && iterations++ < maxIterations && extend(count, operator, precondition)) {
        const estimate = Math.abs(projected[++count]) / scale;
        settings.observe?.(estimate);
        yield estimate;
        if (estimate <= tolerance) break;
      }
      improve(solution, count, precondition);
    }
  }

  return { iterate, solve: (...problem) => drain(iterate(...problem)) };
}
