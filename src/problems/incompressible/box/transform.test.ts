import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { gridTransform, lineByLineTransform } from "../../../numerics/grid-fft.ts";
import { maxNorm } from "../../norms.ts";
import { component, createModes, resample } from "./modes.ts";
import { energySpectrum, meanProduct, randomVelocity, relativeDivergence } from "./spectra.ts";
import { createTransform, gridFields } from "./transform.ts";

const gap = (first: Float64Array, second: Float64Array): number =>
  maxNorm(first.map((value, at) => value - second[at]));
const slope = (k: number): number => k ** -2;

describe("the grid transform", () => {
  it.each([[[16, 32, 2]], [[24, 48]], [[15, 7, 11]], [[50, 1, 18]], [[131, 4]]])(
    "matches the plain one on %j",
    (shape) => {
      const size = shape.reduce((product, length) => product * length, 2);
      const given = new Float64Array(size).map((_, at) => Math.sin(at * at));
      const [fast, plain] = [given.slice(), given.slice()];
      gridTransform(shape).forward(fast);
      lineByLineTransform(shape).forward(plain);
      expect(gap(fast, plain)).toBeLessThan(1e-12);
      gridTransform(shape).inverse(fast);
      expect(gap(fast, given)).toBeLessThan(1e-14);
    },
  );
});

describe("modes", () => {
  it("sum to the field on any grid, and come back from it", () => {
    const cases = fc.tuple(fc.integer({ min: 4, max: 13 }), fc.nat(6), fc.nat(1000), fc.nat());
    const property = fc.property(cases, ([nodes, extra, seed, pick]) => {
      const modes = createModes(nodes, 3, "cube");
      const spectrum = new Float64Array(2 * modes.count).map((_, at) =>
        at === 1 ? 0 : Math.sin(seed + at * at),
      );
      const transform = createTransform(modes, nodes + extra);
      const { points, size } = transform;
      const [field] = gridFields(transform, 1);
      transform.toGrid(spectrum, field);
      const node = pick % size;
      let sum = spectrum[0];
      for (let mode = 1; mode < modes.count; mode++) {
        const turns = modes.numbers.reduce(
          (all, axis, index) => all + axis[mode] * Math.floor(node / points ** index),
          0,
        );
        const phase = (2 * Math.PI * (turns % points)) / points;
        sum += 2 * (spectrum[2 * mode] * Math.cos(phase) - spectrum[2 * mode + 1] * Math.sin(phase));
      }
      expect(field[node]).toBeCloseTo(sum, 10);
      const back = new Float64Array(spectrum.length);
      transform.toModes(field, back);
      expect(gap(back, spectrum)).toBeLessThan(1e-13);
    });
    fc.assert(property, { seed: 7, numRuns: 30 });
  });

  it("hold a random solenoidal field with the spectrum asked for", () => {
    const modes = createModes(16, 3);
    const velocity = randomVelocity(modes, slope, 1);
    energySpectrum(modes, velocity).forEach((energy, index) =>
      expect(energy).toBeCloseTo(slope((index + 1) * modes.unit), 13),
    );
    expect(relativeDivergence(modes, velocity)).toBeLessThan(1e-15);
    const transform = createTransform(modes);
    const squares = gridFields(transform, 3).map((field, axis) => {
      transform.toGrid(component(modes, velocity, axis), field);
      return field.reduce((sum, value) => sum + value * value, 0) / field.length;
    });
    expect(squares[0] + squares[1] + squares[2]).toBeCloseTo(meanProduct(modes, velocity, velocity), 12);
    expect(gap(velocity, randomVelocity(modes, slope, 2))).toBeGreaterThan(0.01);
  });

  it("have the same large eddies on a finer grid", () => {
    const [coarse, fine] = [createModes(8), createModes(14, 2 * Math.PI, "cube")];
    const cut = resample(fine, randomVelocity(fine, slope, 3), coarse);
    expect(gap(cut, randomVelocity(coarse, slope, 3))).toBeLessThan(1e-15);
  });
});
