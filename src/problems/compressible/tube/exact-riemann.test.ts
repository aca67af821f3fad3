import fc from "fast-check";
import { expect, test } from "vitest";
import { behindShock, type GasState, soundSpeed } from "../normal-shock.ts";
import { entropyProduction, solveRiemann } from "./exact-riemann.ts";
import { measureFront, measureTube } from "./measures.ts";

const state = (density: number, velocity: number, pressure: number): GasState => ({
  density,
  velocity,
  pressure,
});
const mirrored = (gas: GasState): GasState => ({ ...gas, velocity: -gas.velocity });
const within = (from: number, to: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => from + ((to - from) * k) / 1e6);
const states = fc
  .tuple(within(-3, 3), within(-6, 6), within(-4, 4))
  .map(([a, u, b]) => state(10 ** a, u, 10 ** b));
const tubes = fc.tuple(states, states, within(1.05, 3));
const seeded = { seed: 14, numRuns: 300 };
const sod = solveRiemann(state(1, 0, 1), state(0.125, 0, 0.1), 1.4);

/** The fluxes of mass, momentum and energy through a surface that moves at `speed`. */
function fluxes({ density, velocity, pressure }: GasState, speed: number, gamma: number): number[] {
  const relative = velocity - speed;
  const mass = density * relative;
  return [
    mass,
    mass * relative + pressure,
    relative * ((gamma * pressure) / (gamma - 1) + (mass * relative) / 2),
  ];
}

test.each([
  ["Sod", state(1, 0, 1), state(0.125, 0, 0.1), [0.30313, 0.927453, 0.426319, 0.265574]],
  ["modified Sod", state(1, 0.75, 1), state(0.125, 0, 0.1), [0.466294, 1.360906, 0.579867, 0.3397]],
  ["Lax", state(0.445, 0.698, 3.528), state(0.5, 0, 0.571), [2.466098, 1.528723, 0.344568, 1.304085]],
])("%s has its known middle states", (_, leftState, rightState, known) => {
  const { left, right } = solveRiemann(leftState, rightState, 1.4);
  const found = [left.behind.pressure, left.behind.velocity, left.behind.density, right.behind.density];
  found.forEach((value, index) => expect(value).toBeCloseTo(known[index], 5));
});

test("shocks meet the jump conditions and compress, and fans keep their entropy and invariant", () => {
  const holds = fc.property(tubes, within(0, 1), ([leftState, rightState, gamma], share) => {
    const { left, right, vacuum, at } = solveRiemann(leftState, rightState, gamma);
    if (!vacuum) expect(left.behind.pressure / right.behind.pressure).toBeCloseTo(1, 11);
    expect(left.tail).toBeLessThanOrEqual(right.tail);
    for (const { kind, side, ahead, behind, head, tail } of [left, right]) {
      if (kind === "shock") {
        const [before, after] = [fluxes(ahead, head, gamma), fluxes(behind, head, gamma)];
        before.forEach((flux, index) => expect(after[index] / flux).toBeCloseTo(1, 7));
        expect(behind.density).toBeGreaterThanOrEqual(ahead.density);
        continue;
      }
      const speed = head + 0.99 * share * (tail - head);
      const inside = at(speed);
      const scale = soundSpeed(ahead, gamma) + Math.abs(head);
      const invariant = (gas: GasState) => gas.velocity - (side * 2 * soundSpeed(gas, gamma)) / (gamma - 1);
      for (const gas of [inside, behind])
        expect((invariant(gas) - invariant(ahead)) / scale).toBeCloseTo(0, 8);
      expect((inside.velocity + side * soundSpeed(inside, gamma) - speed) / scale).toBeCloseTo(0, 9);
      expect(inside.pressure / ahead.pressure / (inside.density / ahead.density) ** gamma).toBeCloseTo(1, 9);
    }
  });
  fc.assert(holds, seeded);
});

test("a mirrored tube has the mirrored solution", () => {
  const holds = fc.property(tubes, within(-9.1, 9.3), ([left, right, gamma], speed) => {
    const one = solveRiemann(left, right, gamma).at(speed);
    const other = solveRiemann(mirrored(right), mirrored(left), gamma).at(-speed);
    expect([other.density, other.pressure, other.velocity + one.velocity]).toEqual([
      one.density,
      one.pressure,
      0,
    ]);
  });
  fc.assert(holds, seeded);
});

test("gas that parts fast enough leaves a vacuum, and gas beside one escapes at 2c/(γ - 1)", () => {
  const escape = 5 * Math.sqrt(1.4);
  const parting = (speed: number) => solveRiemann(state(1, -speed, 1), state(1, speed, 1), 1.4);
  expect(parting(0.999 * escape).at(0).pressure / 1e-21).toBeCloseTo(1, 8);
  expect(parting(1.001 * escape).at(0)).toEqual(state(0, 0, 0));
  const { left, at } = solveRiemann(state(1, 0, 1), state(0, 0, 0), 1.4);
  expect(left.tail).toBeCloseTo(escape, 13);
  expect([at(0).density, at(escape + 1).density]).toEqual([expect.closeTo((5 / 6) ** 5, 14), 0]);
  expect(solveRiemann(state(0, 0, 0), state(1, 0, 1), 1.4).at(0).density).toBeCloseTo((5 / 6) ** 5, 14);
});

test("a standing shock stands, and Sod's shock makes the known entropy", () => {
  const upstream = state(1.4, 2, 1);
  const downstream = behindShock(upstream, 1.4);
  expect(downstream.pressure).toBeCloseTo(4.5, 13);
  expect(solveRiemann(upstream, downstream, 1.4).left.head).toBeCloseTo(0, 12);
  const rise = Math.log(0.30313 / 0.1) - 1.4 * Math.log(0.265574 / 0.125);
  expect(entropyProduction(sod, 1.4)).toBeCloseTo(0.125 * 1.752156 * rise, 5);
});

test("a ramp is as thick as it is long, and its wiggles are shares of the jump", () => {
  const field = Float64Array.of(9, 9.4, 9, 7, 5, 3, 1, 0.8, 1);
  const x = field.map((_, node) => node);
  expect(measureFront(x, field, [9, 1])).toMatchObject({
    thickness: 4,
    leftWiggle: expect.closeTo(5, 12),
    rightWiggle: expect.closeTo(2.5, 12),
  });
});

test("the exact solution has sharp fronts, and one that has left the tube is not measured", () => {
  const x = Float64Array.from({ length: 101 }, (_, node) => node / 100 - 0.5);
  const measured = (time: number) =>
    measureTube(
      x,
      x.map((at) => sod.at(at / time).density),
      sod,
      0,
      time,
    );
  expect(measured(0.2)).toMatchObject({
    shockThickness: 2,
    contactThickness: 2,
    shockWiggle: 0,
    contactWiggle: 0,
  });
  expect(measured(0.4)).toMatchObject({ shockThickness: NaN, contactThickness: 2 });
});
