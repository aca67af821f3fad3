import fc from "fast-check";
import { expect, test } from "vitest";
import { type Ends, trigTransform } from "./trig-transform.ts";

const parity = fc.constantFrom("odd" as const, "even" as const);
const axis = fc.record({
  nodes: fc.integer({ min: 3, max: 18 }),
  ends: fc.oneof(fc.constant<Ends>("periodic"), fc.tuple(parity, parity)),
  pick: fc.nat(),
});

function wave(ends: Ends, phase: number): number {
  if (ends === "periodic") return Math.cos(phase) + Math.sin(phase);
  return ends[0] === "odd" ? Math.sin(phase) : Math.cos(phase);
}

test("a mode has amplitude 1 and no other, for any size, ends and dimension, and comes back", () => {
  const property = fc.property(fc.array(axis, { minLength: 1, maxLength: 3 }), (axes) => {
    const shape = axes.map(({ nodes }) => nodes);
    const strides = [1, shape[0], shape[0] * shape[1]];
    const { first, angles, forward, inverse } = trigTransform(
      shape,
      axes.map(({ ends }) => ends),
    );
    const modes = axes.map(({ pick }, along) => pick % angles[along].length);
    const original = new Float64Array(shape.reduce((size, count) => size * count)).map((_, node) =>
      axes.reduce(
        (product, { nodes, ends }, along) =>
          product * wave(ends, angles[along][modes[along]] * (Math.floor(node / strides[along]) % nodes)),
        1,
      ),
    );
    const field = original.slice();
    forward(field);
    const place = modes.reduce((index, mode, along) => index + (first[along] + mode) * strides[along], 0);
    expect(field.every((value, node) => Math.abs(value - Number(node === place)) < 1e-12)).toBe(true);
    inverse(field);
    expect(field.every((value, node) => Math.abs(value - original[node]) < 1e-12)).toBe(true);
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});
