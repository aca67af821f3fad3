import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Characteristics } from "./characteristics.ts";
import { addKineticViscous, kinetic } from "./kinetic.ts";
import { GasLine, type Splitting } from "./line.ts";
import { stegerWarming } from "./steger-warming.ts";

const SEEDED = { seed: 15, numRuns: 200 };
const within = (min: number, max: number): fc.Arbitrary<number> => fc.double({ min, max, noNaN: true });
const vector = fc.tuple(within(-4, 4), within(-4, 4), within(-4, 4));
const direction = fc.tuple(within(0, Math.PI), within(-Math.PI, Math.PI));
const state = fc.record({ density: within(0.1, 5), pressure: within(0.1, 5), velocity: vector });
type State = { density: number; pressure: number; velocity: number[] };

const dot = (a: ArrayLike<number>, b: ArrayLike<number>): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = ([polar, azimuth]: number[]): number[] => [
  Math.sin(polar) * Math.cos(azimuth),
  Math.sin(polar) * Math.sin(azimuth),
  Math.cos(polar),
];

function lineOf(states: State[], normal: number[], gamma: number = 1.4): GasLine {
  const line = new GasLine(states.length, gamma);
  states.forEach(({ density, pressure, velocity }, at) => {
    [line.density[at], line.pressure[at]] = [density, pressure];
    [line.u[at], line.v[at], line.w[at]] = velocity;
    [line.nx[at], line.ny[at], line.nz[at]] = normal;
  });
  return line;
}

const conservedOf = ({ density, pressure, velocity }: State): number[] => [
  density,
  ...velocity.map((part) => density * part),
  pressure / 0.4 + (density * dot(velocity, velocity)) / 2,
];

function fluxOf(gas: State, normal: number[]): number[] {
  const speed = dot(gas.velocity, normal);
  return conservedOf(gas).map((value, at) => value * speed + gas.pressure * [0, ...normal, speed][at]);
}

function expectClose(found: ArrayLike<number>, wanted: number[], tolerance: number): void {
  const size = Math.max(1, ...wanted.map(Math.abs));
  expect(Math.max(...wanted.map((value, at) => Math.abs(found[at] - value))) / size).toBeLessThan(tolerance);
}

const pair = (): Float64Array[] => [new Float64Array(5), new Float64Array(5)];

describe.each<[string, Splitting]>([
  ["kinetic", kinetic],
  ["Steger-Warming", stegerWarming],
])("%s splitting", (_, split) => {
  test("adds up to the flux in any direction", () => {
    const sums = fc.property(state, direction, (gas, angles) => {
      const [forward, backward] = pair();
      split(lineOf([gas], unit(angles)), forward, backward);
      expectClose(
        forward.map((value, at) => value + backward[at]),
        fluxOf(gas, unit(angles)),
        1e-12,
      );
    });
    fc.assert(sums, SEEDED);
  });

  test("sends nothing up a hypersonic stream", () => {
    const [forward, backward] = pair();
    split(lineOf([{ density: 1, pressure: 1, velocity: [10, 1, 0] }], [1, 0, 0]), forward, backward);
    expectClose(backward, [0, 0, 0, 0, 0], 1e-15);
  });
});

test("the kinetic flux is the half moment of the Chapman-Enskog distribution", () => {
  const gas = { density: 1.3, pressure: 0.9, velocity: [0.5, -0.4, 0.3] };
  const stress = [
    [0.1, 0.05, -0.03],
    [0.05, -0.06, 0.02],
    [-0.03, 0.02, -0.04],
  ];
  const heat = [0.07, -0.05, 0.04];
  const theta = gas.pressure / gas.density;
  const wanted = [0, 0, 0, 0, 0];
  // Simpson's rule along the normal; across it the trapezoidal rule converges geometrically.
  const across = Array.from({ length: 25 }, (_, at) => 0.6 * (at - 12));
  for (let at = 0; at <= 400; at++) {
    const weight = ((at === 0 || at === 400 ? 1 : 2 + 2 * (at % 2)) * 0.02 * 0.36) / 3;
    for (const y of across) {
      for (const z of across) {
        const peculiar = [0.02 * at - gas.velocity[0], y, z];
        const squared = dot(peculiar, peculiar) / theta;
        const strain = dot(
          stress.map((row) => dot(row, peculiar)),
          peculiar,
        );
        const correction = (dot(heat, peculiar) * (squared / 5 - 1) - strain / 2) / (gas.pressure * theta);
        const crossing =
          (weight * 0.02 * at * gas.density * Math.exp(-squared / 2) * (1 + correction)) /
          (2 * Math.PI * theta) ** 1.5;
        const flight = peculiar.map((part, axis) => part + gas.velocity[axis]);
        [1, ...flight, dot(flight, flight) / 2].forEach((load, slot) => (wanted[slot] += crossing * load));
      }
    }
  }
  const [forward, backward] = pair();
  const line = lineOf([gas], [1, 0, 0], 5 / 3);
  kinetic(line, forward, backward);
  const stresses = {
    traction: Float64Array.from(stress[0]),
    heatFlux: Float64Array.from(heat),
    translational: Float64Array.of(1),
  };
  addKineticViscous(line, stresses, forward, backward);
  expectClose(forward, wanted, 1e-8);
});

test("the viscous parts add up to the viscous flux", () => {
  const sums = fc.property(state, direction, vector, vector, (gas, angles, traction, heat) => {
    const [forward, backward] = pair();
    const stresses = {
      traction: Float64Array.from(traction),
      heatFlux: Float64Array.from(heat),
      translational: Float64Array.of(0.8),
    };
    addKineticViscous(lineOf([gas], unit(angles)), stresses, forward, backward);
    const wanted = [
      0,
      ...traction.map((part) => -part),
      dot(heat, unit(angles)) - dot(traction, gas.velocity),
    ];
    expectClose(
      forward.map((value, at) => value + backward[at]),
      wanted,
      1e-12,
    );
  });
  fc.assert(sums, SEEDED);
});

test("at Roe's average each wave's jump in flux is its speed times its strength", () => {
  const holds = fc.property(state, state, direction, (left, right, angles) => {
    const normal = unit(angles);
    const waves = new Characteristics();
    waves.between(lineOf([left, right], normal), 0, 1);
    const share = 1 / (1 + Math.sqrt(right.density / left.density));
    const mean = (a: number, b: number): number => share * a + (1 - share) * b;
    const velocity = left.velocity.map((part, axis) => mean(part, right.velocity[axis]));
    const [before, after] = [left, right].map((gas) => (conservedOf(gas)[4] + gas.pressure) / gas.density);
    const sound = Math.sqrt(0.4 * (mean(before, after) - dot(velocity, velocity) / 2));
    const jump = Float64Array.from(conservedOf(right), (value, at) => value - conservedOf(left)[at]);
    waves.project(jump, 0, jump, 0);
    const moved = jump.map(
      (strength, at) => strength * (dot(velocity, normal) + [-1, 0, 0, 0, 1][at] * sound),
    );
    waves.restore(moved, 0, moved, 0);
    expectClose(
      moved,
      fluxOf(right, normal).map((value, at) => value - fluxOf(left, normal)[at]),
      1e-10,
    );
  });
  fc.assert(holds, SEEDED);
});
