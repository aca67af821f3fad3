import { expect, it } from "vitest";
import { stabilityFunction } from "./amplification.ts";
import { tableauOrder } from "./order.ts";
import { padeIntegrators } from "./pade.ts";
import { createStepper } from "./stepper.ts";

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));
const pade = (n, m, sign) =>
  Array.from(
    { length: n + 1 },
    (_, r) =>
      (sign ** r * factorial(n + m - r) * factorial(n)) /
      (factorial(n + m) * factorial(r) * factorial(n - r)),
  );
const close = (values) => values.map((value) => expect.closeTo(value, 14));

it.each(padeIntegrators)("$id has the closed-form approximant, and its order", ({ id, method }) => {
  const [n, m] = id.match(/\d/g).map(Number);
  const { numerator, denominator } = stabilityFunction(method);
  expect([...numerator]).toEqual(close(pade(n, m, 1)));
  expect([...denominator]).toEqual(close(pade(m, n, -1)));
  expect(tableauOrder(method)).toBe(n + m);
});

it.each(padeIntegrators)("$id shows its order in a run", (integrator) => {
  const order = tableauOrder(integrator.method);
  const errorWith = (steps) => {
    const rate = ([u, v], _, out) => out.set([-v, u]);
    const stepper = createStepper(integrator, { size: 2, linear: true, rate });
    const state = Float64Array.of(1, 0);
    for (let step = 0; step < steps; step++) stepper.step(state, step / steps, 2 / steps);
    return Math.hypot(state[0] - Math.cos(2), state[1] - Math.sin(2));
  };
  const steps = order > 5 ? 4 : 32;
  expect(Math.log2(errorWith(steps) / errorWith(2 * steps))).toBeCloseTo(order, 1);
});
