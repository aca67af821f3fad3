/** A time integrator is data. Its stepper, amplification factor and order are all computed from this record. */
import type { Reference } from "../references/reference.ts";

/** A Butcher tableau. `a` is square; the stage times are its row sums. */
export interface Tableau {
  form: "tableau";
  a: readonly (readonly number[])[];
  b: readonly number[];
}

/** Williamson's two-register form: at stage k, Q = a[k] Q + dt f(U) and then U = U + b[k] Q. */
export interface LowStorage {
  form: "low-storage";
  a: readonly number[];
  b: readonly number[];
}

/** u[n+1] = levels[0] u[n] + levels[1] u[n-1] + dt (rates[0] f[n] + rates[1] f[n-1]); Sagaut et al., (62). */
export interface ThreeLevel {
  form: "three-level";
  levels: readonly [number, number];
  rates: readonly [number, number];
}

export type OneStep = Tableau | LowStorage;

export interface Integrator {
  id: string;
  name: string;
  /** Where it comes from or, for a textbook method, where it is analysed. */
  sources: readonly Reference[];
  method: OneStep | ThreeLevel;
}

export function tableauOf(method: OneStep): Tableau {
  if (method.form === "tableau") return method;
  // Follow the weight of each stage's rate through the two registers.
  let increment = method.b.map(() => 0);
  let weights = increment;
  const a = method.b.map((advance, stage) => {
    const row = weights;
    increment = increment.map((weight, source) => (source === stage ? 1 : method.a[stage] * weight));
    weights = weights.map((weight, source) => weight + advance * increment[source]);
    return row;
  });
  return { form: "tableau", a, b: weights };
}

/** When each stage takes its rate, as a fraction of the step. */
export function stageTimes(method: OneStep): number[] {
  return tableauOf(method).a.map((row) => row.reduce((sum, weight) => sum + weight, 0));
}

export function isImplicit({ method }: Integrator): boolean {
  return method.form === "tableau" && method.a.some((row, stage) => row.slice(stage).some(Boolean));
}

/** The sum of `values` under one row of a tableau. */
export function weigh(weights: readonly number[], values: readonly number[]): number {
  return weights.reduce((sum, weight, stage) => sum + weight * values[stage], 0);
}
