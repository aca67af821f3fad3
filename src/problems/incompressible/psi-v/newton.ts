/** Newton's method in ψ alone. GMRES inverts the exact Jacobian, helped by banded factors that are kept while they serve. */
import { type BandFactors, factoringBand, solveBand } from "../../../numerics/band.ts";
import { createGmres, type KrylovSolver } from "../../../numerics/krylov.ts";
import { norm } from "../../../numerics/vectors.ts";
import { maxNorm } from "../../norms.ts";
import { type Balance, differentiate, evaluate, wideJacobian } from "./equations.ts";
import { blankFields, type Fields, type Region } from "./region.ts";

const MOST_ITERATIONS = 120;

/** What decides the next solve, apart from the flow. It is replaced and never changed, so a checkpoint can hold on to it. */
export interface Memory {
  /** The u and then the v about which the factors were made. Empty if there are none. */
  velocity: number[];
  /** Iterations for each digit when the factors were fresh, and how many more than that have been spent since. */
  freshCost: number;
  wasted: number;
}

const NO_MEMORY: Memory = { velocity: [], freshCost: 0, wasted: 0 };

/** Work that yields every few milliseconds. */
export type Work<T = void> = Generator<void, T, void>;

function* pausing<T>(steps: Generator<unknown, T, void>): Work<T> {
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
  memory: Memory = NO_MEMORY;
  private readonly residual: Float64Array;
  private readonly correction: Float64Array;
  private readonly change: Fields;
  private readonly gmres: KrylovSolver;
  private factors: BandFactors | null = null;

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
    this.memory = NO_MEMORY;
  }

  /** One step from the state last measured, solved to the relative residual `tolerance`. Returns the largest change in ψ. */
  *improve(balance: Balance, tolerance: number): Work<number> {
    const { region, fields, correction } = this;
    if (!(yield* this.reuse(balance, tolerance))) {
      this.forget();
      const velocity = [...fields.u, ...fields.v];
      this.factors = yield* this.factor(balance, velocity);
      if (!this.factors) return NaN;
      const { iterations, digits } = yield* this.solve(this.factors, balance, tolerance, MOST_ITERATIONS);
      if (!(digits > 0.3)) return NaN;
      this.memory = { velocity, freshCost: iterations / digits, wasted: 0 };
    }
    region.free.forEach((node, row) => (fields.psi[node] -= correction[row]));
    return maxNorm(correction);
  }

  /** Whether the old factors were worth trying, and solved the system. */
  private *reuse(balance: Balance, tolerance: number): Work<boolean> {
    const { velocity, freshCost, wasted } = this.memory;
    // A factorisation costs about as much as one iteration for each node across.
    const spare = this.region.ny - wasted;
    if (velocity.length === 0 || spare <= 0) return false;
    this.factors ??= yield* this.factor(balance, velocity);
    if (!this.factors) return false;
    const allowed = Math.min(MOST_ITERATIONS, -Math.log10(tolerance) * freshCost + spare);
    const { iterations, digits, reached } = yield* this.solve(this.factors, balance, tolerance, allowed);
    this.memory = { velocity, freshCost, wasted: wasted + Math.max(0, iterations - digits * freshCost) };
    return reached;
  }

  private factor(balance: Balance, velocity: number[]): Work<BandFactors | null> {
    const { region } = this;
    const [u, v] = [velocity.slice(0, region.size), velocity.slice(region.size)].map((part) =>
      Float64Array.from(part),
    );
    return pausing(factoringBand(wideJacobian(region, balance, { u, v })));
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
    this.correction.fill(0);
    const settings = { tolerance, maxIterations, precondition, observe: () => iterations++ };
    const left = yield* pausing(this.gmres.iterate(jacobian, this.residual, this.correction, settings));
    return { iterations, digits: -Math.log10(Math.max(left, Number.EPSILON)), reached: left <= tolerance };
  }
}
