/** A count of the operations in a run. Unlike its time, it is the same on every machine and at every evaluation. */
import { formationOf, type Scheme } from "../../schemes/scheme.ts";
import type { Integrator } from "../../time/integrator.ts";

/** Forming a stage and adding it to the step. */
const UPDATE = 2;

/** Multiply-adds for a first derivative at one node: one for each term, as a factored band takes one a diagonal. */
export function derivativeWork(scheme: Scheme, points: number): number {
  const formation = formationOf(scheme, 1);
  // A complex transform takes 5 n log₂ n operations, so two take as many multiply-adds.
  if (formation.kind !== "system") return 5 * Math.log2(points);
  return formation.system.interior.reduce((sum, { terms }) => sum + terms.length, 0);
}

/** With one derivative for each stage. `steps` is NaN for a problem that takes none. */
export function workOf(points: number, steps: number, scheme?: Scheme, integrator?: Integrator): number {
  const derivative = scheme ? derivativeWork(scheme, points) : 1;
  if (!integrator) return points * (steps || 1) * derivative;
  const stages = integrator.method.form === "three-level" ? 1 : integrator.method.b.length;
  return points * steps * stages * (derivative + UPDATE);
}
