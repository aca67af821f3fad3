import fc from "fast-check";
import { expect, test } from "vitest";
import { createWorkspace } from "../numerics/workspace.ts";
import { integrators } from "./catalogue.ts";
import { combine } from "./combine.ts";
import { createStepper, stepperFields, type System } from "./stepper.ts";

test("a sum of fields is right at any length, and may overwrite a term", () => {
  const weights = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1, maxLength: 9 });
  const size = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(70_001));
  const property = fc.property(weights, size, fc.boolean(), (weights, size, simd) => {
    const workspace = createWorkspace({ shape: [size], fields: weights.length, simd, threads: 2 });
    const terms = weights.map(() => workspace.field());
    terms.forEach((term, index) => term.set(term.map((_, at) => (at * (index + 2)) % 101)));
    const exact = terms[0].map((_, at) => weights.reduce((sum, weight, k) => sum + weight * terms[k][at], 0));
    combine(terms[0], Float64Array.from(weights), terms);
    workspace.dispose();
    return terms[0].every((value, at) => value === exact[at]);
  });
  fc.assert(property, { seed: 5, numRuns: 16 });
});

test.each(integrators)("$id steps alike within a workspace, on the fields that it declares", (integrator) => {
  const system: System = {
    size: 42,
    rate: (state, time, out) => state.forEach((value, at) => (out[at] = Math.cos(time + at) - value)),
  };
  const workspace = createWorkspace({ shape: [3, 7], fields: 2 + 2 * stepperFields(integrator) });
  const states = [workspace.field(2), new Float64Array(42)];
  const steppers = [createStepper(integrator, system, { workspace }), createStepper(integrator, system)];
  expect(() => workspace.field()).toThrow();
  for (let step = 0; step < 5; step++) steppers.forEach((each, k) => each.step(states[k], step / 10, 0.1));
  states[0].forEach((value, at) => expect(value).toBeCloseTo(states[1][at], 14));
});
