/** Newton's method in ψ alone. GMRES inverts the exact Jacobian, helped by banded factors that are kept while they serve. */
import { type BandFactors, factoringBand, solveBand } from "../../../numerics/band.ts";
import { createGmres, type KrylovSolver, norm } from "../../../numerics/krylov.ts";
import { maxNorm } from "../../norms.ts";
import { type Balance, differentiate, evaluate, wideJacobian } from "./equations.ts";
import { blankFields, type Fields, type Region } from "./region.ts";

const MOST_ITERATIONS = 120;
/** Fresh factors gain a digit in about this many iterations, until they have been seen at work. */
const USUAL_COST = 5;

/** Work that yields every few milliseconds. */
export type Work<T = void> = Generator<void, T, void>;

export function* pausing<T>(steps: Generator<unknown, T, void>): Work<T> {
  for (let next = steps.next(); ; next = steps.next()) {
    if (next.done) return next.value;
    yield;
  }
}

export class Newton {
  readonly region: Region;
  readonly fields: Fields;
  /** The part of the equations that comes from the time level before. */
  readonly known: Float64Array;
  private readonly residual: Float64Array;
  private readonly correction: Float64Array;
  private readonly change: Fields;
  private readonly gmres: KrylovSolver;
  private factors: BandFactors | null = null;
  /** Iterations for each digit when the factors were fresh, and how many more than that have been spent since. */
  private freshCost: number = USUAL_COST;
  private wasted: number = 0;

  constructor(region: Region, fields: Fields) {
    const { length } = region.free;
    this.region = region;
    this.fields = fields;
    this.known = new Float64Array(length);
    this.residual = new Float64Array(length);
    this.correction = new Float64Array(length);
    this.change = blankFields(region.size);
    this.gmres = createGmres(length, MOST_ITERATIONS);
  }

  /** Brings the velocities up to date with ψ, and returns the norm of the residual. */
  measure(balance: Balance): number {
    const { region, fields, residual, known } = this;
    region.complete(fields);
    evaluate(region, balance, fields, residual);
    for (let row = 0; row < residual.length; row++) residual[row] += known[row];
    return norm(residual);
  }

  /** The residual that round-off leaves. */
  floor({ inertia }: Balance): number {
    return Number.EPSILON * (64 + 8 * inertia) * norm(this.fields.psi);
  }

  forget(): void {
    this.factors = null;
  }

  /** One step from the state last measured, solved to the relative residual `tolerance`. Returns the largest change in ψ. */
  *improve(balance: Balance, tolerance: number): Work<number> {
    const { region, fields, correction } = this;
    // A factorisation costs about as much as one iteration for each node across.
    const spare = region.ny - this.wasted;
    const allowed = Math.min(MOST_ITERATIONS, -Math.log10(tolerance) * this.freshCost + spare);
    correction.fill(0);
    let solved = false;
    if (this.factors && spare > 0) {
      const { iterations, digits, reached } = yield* this.solve(this.factors, balance, tolerance, allowed);
      this.wasted += Math.max(0, iterations - digits * this.freshCost);
      solved = reached;
    }
    if (!solved) {
      this.forget();
      this.factors = yield* pausing(factoringBand(wideJacobian(region, balance, fields)));
      if (!this.factors) return NaN;
      correction.fill(0);
      const { iterations, digits } = yield* this.solve(this.factors, balance, tolerance, MOST_ITERATIONS);
      if (!(digits > 0.3)) return NaN;
      this.freshCost = iterations / digits;
      this.wasted = 0;
    }
    region.free.forEach((node, row) => (fields.psi[node] -= correction[row]));
    return maxNorm(correction);
  }

  private *solve(
    factors: BandFactors,
    balance: Balance,
    tolerance: number,
    maxIterations: number,
  ): Work<{ iterations: number; digits: number; reached: boolean }> {
    const { region, fields, change } = this;
    const { free } = region;
    const jacobian = (vector: Float64Array, out: Float64Array): void => {
      for (let row = 0; row < free.length; row++) change.psi[free[row]] = vector[row];
      region.complete(change);
      differentiate(region, balance, fields, change, out);
    };
    const precondition = (vector: Float64Array, out: Float64Array): void => {
      out.set(vector);
      solveBand(factors, out);
    };
    let iterations = 0;
    const settings = { tolerance, maxIterations, precondition, observe: () => iterations++ };
    const left = yield* pausing(this.gmres.iterate(jacobian, this.residual, this.correction, settings));
    return { iterations, digits: -Math.log10(Math.max(left, Number.EPSILON)), reached: left <= tolerance };
  }
}
