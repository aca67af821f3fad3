import { expect, it } from "vitest";
import { coupledStepper } from "./coupled.ts";
import { readTableau } from "./tableau-text.ts";

it.each([
  ["Gauss-Legendre", 4, "| 1/4  1/4 - √3/6\n| 1/4 + √3/6  1/4\n| 1/2 1/2"],
  ["Radau IIA", 3, "1/3 | 5/12 -1/12\n1 | 3/4 1/4\n| 3/4 1/4"],
  ["Lobatto IIIA", 4, "0 |\n1/2 | 5/24 1/3 -1/24\n1 | 1/6 2/3 1/6\n| 1/6 2/3 1/6"],
])("%s converges at order %i on a nonlinear system with a constraint", (_, order, text) => {
  // u' = -u² v with v = cos t held, so u = 1/(1 + sin t).
  const errorWith = (steps) => {
    const stepper = coupledStepper(readTableau(text).method, {
      size: 2,
      rate: ([u, v], _, out) => out.set([-u * u * v, 0]),
      constrain: (state, time) => void (state[1] = Math.cos(time)),
    });
    const state = Float64Array.of(1, 1);
    for (let step = 0; step < steps; step++) stepper.step(state, step / steps, 1 / steps);
    return Math.abs(state[0] - 1 / (1 + Math.sin(1)));
  };
  expect(Math.log2(errorWith(32) / errorWith(64))).toBeCloseTo(order, 1);
});
