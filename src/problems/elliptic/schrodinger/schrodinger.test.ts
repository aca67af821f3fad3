import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { boundStates, type Operator } from "../../../numerics/bound-states.ts";
import { drain } from "../../../numerics/iteration.ts";
import { drive, type TrackResult } from "../../driver.ts";
import type { Problem } from "../../problem.ts";
import { barrier, schrodinger2d, schrodingerStates, schrodingerTransmission } from "./problems.ts";

async function run(problem: Problem, given: object): Promise<TrackResult & { warnings: string[] }> {
  const solver = await problem.load();
  const start = () => solver.start({ params: readOptions(problem.params, given), variables: {} });
  const { tracks, warnings } = await drive([{ key: "", label: "", start }], { wantsFrames: true });
  expect(tracks[0].divergence).toBeUndefined();
  return { ...tracks[0], warnings };
}

const egg = {
  wall: "(x - 0.7)^2/0.8 + (y - 1.63)^2/0.3 + 0.4 (x - 0.7)(y - 1.63) + 0.1 sin(3x + y) - 0.9",
  domain: [
    [-0.5, 2],
    [1, 2.25],
  ],
};

describe.each([
  ["compact", 4],
  ["five-point", 2],
])("with no symmetry, %s has order %i", (method, order) => {
  it("for given wall values", async () => {
    const given = { ...egg, method, energy: 7, exact: "2 + exp(x/2) sin(x + 2y)/3 + x y^2/9" };
    const errorOn = async (cells: number) =>
      Number((await run(schrodinger2d, { ...given, nodes: [2 * cells + 1, cells + 1] })).values.maxError);
    expect(Math.abs(Math.log2((await errorOn(24)) / (await errorOn(48))) - order)).toBeLessThan(0.2);
  });

  it.each<[string, Problem, object, string]>([
    ["energy", schrodingerStates, { ...egg, potential: "9 sin(2x + y) + 4 x y", states: 1 }, "energies"],
    [
      "transmission",
      schrodingerTransmission,
      { wall: "", potential: "60 exp(-30 (x - 0.9 - 0.2 y)^2 - 9 (y - 0.3)^2)", energy: 55, points: 0 },
      "transmission",
    ],
  ])("for the %s", async (_, problem, given, name) => {
    const runs = [14, 28, 56].map((cells) =>
      run(problem, { ...given, method, nodes: [2 * cells + 1, cells + 1] }),
    );
    const [coarse, middle, fine] = (await Promise.all(runs)).map(({ data }) => data[name][0]);
    expect(Math.abs(Math.log2((coarse - middle) / (middle - fine)) - order)).toBeLessThan(0.35);
  });
});

describe("bound states", () => {
  it("miss no level of a disc, wherever it lies on the grid", async () => {
    const shift = fc.integer({ min: -40, max: 40 }).map((step) => step / 500);
    const property = fc.asyncProperty(shift, shift, fc.integer({ min: 1, max: 12 }), async (a, b, states) => {
      const { values, data } = await run(schrodingerStates, {
        wall: `hypot(x - (${a}), y - (${b})) - 0.9`,
        nodes: 25,
        states,
      });
      (values.exactEnergies as number[]).forEach((exact, index) =>
        expect(data.energies[index] / exact).toBeCloseTo(1, 2),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 5 });
  });

  it("of a double level are orthonormal", async () => {
    const { data, values } = await run(schrodingerStates, { nodes: 21, states: 3 });
    const product = (a: Float64Array, b: Float64Array) =>
      a.reduce((sum, value, node) => sum + value * b[node], 0) / 100;
    expect((values.exactEnergies as number[])[2]).toBeCloseTo(3.8317059702075125 ** 2, 11);
    expect(data.energies[1]).toBeCloseTo(data.energies[2], 8);
    expect(product(data.psi2, data.psi3)).toBeCloseTo(0, 9);
    expect(product(data.psi3, data.psi3)).toBeCloseTo(1, 9);
  });

  it("of the five-point scheme in a square are its sines", async () => {
    const { data } = await run(schrodingerStates, {
      wall: "",
      potential: "-500",
      method: "five-point",
      nodes: 17,
      states: 11,
    });
    const line = [1, 2, 3, 4, 5].map((n) => 256 * Math.sin((n * Math.PI) / 32) ** 2);
    const levels = line.flatMap((a) => line.map((b) => a + b - 500)).sort((a, b) => a - b);
    data.energies.forEach((energy, index) => expect(energy).toBeCloseTo(levels[index], 8));
  });

  it.each([1e-12, 2e-10, 1e-7, 1e-5, 7e-5])("survive a wall %s from a node", async (gap) => {
    const { values } = await run(schrodingerStates, {
      wall: `hypot(x, y) - 0.75 - ${gap}`,
      nodes: 33,
      states: 1,
    });
    expect(values.exactEnergies).not.toBeNull();
    expect(values.maxError).toBeLessThan(1e-4);
    const driven = await run(schrodinger2d, { wall: `hypot(x, y) - 0.75 - ${gap}`, nodes: 33 });
    expect(driven.values.maxError).toBeLessThan(3e-6);
  });

  it("keep a double level that has no mirror symmetry, and those of two far wells", async () => {
    const pinwheel = await run(schrodingerStates, {
      wall: "x^2 + y^2 + 0.8 x y (x^2 - y^2) + 0.5 x^2 y^2 - 0.6",
      nodes: 21,
      states: 3,
    });
    expect(pinwheel.data.energies[1]).toBeCloseTo(pinwheel.data.energies[2], 7);
    const wells = await run(schrodingerStates, {
      wall: "",
      potential: "3000 (x^2 - 0.3)^2 + 200 y^2",
      nodes: 31,
      states: 2,
    });
    expect(
      wells.data.psi1.reduce((sum, value, node) => sum + value * wells.data.psi2[node], 0) / 225,
    ).toBeCloseTo(0, 3);
  });

  it("are withheld if the iteration finds no root", () => {
    const diagonal = (entry: (index: number) => number): Operator => ({
      form: (x) => x.reduce((sum, value, index) => sum + entry(index) * value ** 2, 0),
      *invert() {
        yield;
        return (b) => b.map((value, index) => value / entry(index));
      },
    });
    const model = (energy: number) => diagonal((index) => energy - index - 1);
    expect(drain(boundStates({ size: 20, floor: 0, model, at: model }, 2))?.[1].energy).toBeCloseTo(2, 8);
    expect(
      drain(
        boundStates({ size: 20, floor: 0, model, at: (energy) => diagonal(() => -1 - (energy - 3) ** 2) }, 2),
      ),
    ).toBeNull();
  });
});

it("an empty channel passes every open mode whole, and none below the first", async () => {
  const { data, values } = await run(schrodingerTransmission, {
    wall: "abs(y - 0.5) - 0.25",
    nodes: [41, 21],
    energy: 200,
    incident: 2,
    sweep: [20, 220],
    points: 3,
  });
  expect(values.transmission).toBeCloseTo(1, 10);
  data.conductances.forEach((total, point) => expect(total).toBeCloseTo(point, 10));
});

it("a sweep is recalled for another energy, but not for another variable", async () => {
  const solver = await schrodingerTransmission.load();
  const sweepAt = async (energy: number, height: number) => {
    const given = { ...barrier, potential: "a sech(8 (x - 1.5))^2", nodes: [31, 11], points: 2, energy };
    const params = readOptions(schrodingerTransmission.params, given);
    const { tracks } = await drive([
      { key: "", label: "", start: () => solver.start({ params, variables: { a: height } }) },
    ]);
    return tracks[0].data.transmissions;
  };
  const first = await sweepAt(60, 50);
  expect(await sweepAt(70, 50)).toEqual(first);
  expect((await sweepAt(70, 0))[0]).toBeCloseTo(1, 10);
});

it("a dot that is its own mirror image conserves flux", async () => {
  const { values } = await run(schrodingerTransmission, { points: 0 });
  expect(Number(values.transmission) + Number(values.reflection)).toBeCloseTo(1, 10);
});

it("the map of a wave with values on the wall ends at the wall", async () => {
  const [map] = (await run(schrodinger2d, { nodes: 17, potential: "0", boundary: "3" })).figures!;
  if (map.kind !== "map") throw new Error("The solution comes first.");
  map.values.forEach((value, at) => {
    const radius = Math.hypot(map.xs[at % map.xs.length], map.ys[Math.floor(at / map.xs.length)]);
    if (radius < 0.99) expect(value).toBeCloseTo(3, 6);
    if (radius > 1.01) expect(value).toBeNaN();
  });
});

it.each<[Problem, object, RegExp]>([
  [schrodingerStates, { wall: "1" }, /No node lies inside/],
  [schrodingerStates, { nodes: [21, 31] }, /square cells/],
  [schrodingerStates, { nodes: 250 }, /too large to factor/],
  [schrodingerStates, { nodes: 5 }, /each state needs/],
  [schrodingerStates, { potential: "-1/hypot(x, y)" }, /potential .* infinite at the node x = 0, y = 0/],
  [schrodinger2d, { potential: "0", boundary: "1", energy: 3000 }, /points per wavelength/],
  [schrodinger2d, { potential: "x" }, /no values on the wall/],
  [schrodinger2d, { exact: "sin(x)" }, /has zeros/],
  [
    schrodinger2d,
    { wall: "", method: "five-point", nodes: 5, boundary: "1", energy: 16 - 8 * Math.SQRT2 },
    /bound state/,
  ],
  [schrodingerTransmission, { wall: "hypot(x - 1, y - 0.5) - 0.4" }, /no opening/],
  [schrodingerTransmission, { wall: "abs(y - 0.5) - 0.21" }, /along grid lines/],
  [schrodingerTransmission, { energy: 50 }, /does not travel/],
  [schrodingerTransmission, { ...barrier, modes: 1 }, /more than are kept/],
])("refusal %#", async (problem, given, message) => {
  await expect(run(problem, given)).rejects.toThrow(message);
});

it("warns of an exact solution that is none, and of a sloping lead", async () => {
  expect((await run(schrodinger2d, { exact: "cos(x)", potential: "1", nodes: 9 })).warnings[0]).toMatch(
    /does not satisfy/,
  );
  expect(
    (await run(schrodinger2d, { exact: "sin(x)", potential: "0", energy: 1, nodes: 9 })).warnings,
  ).toEqual([]);
  expect(
    (await run(schrodingerTransmission, { ...barrier, potential: "5x", points: 0 })).warnings[0],
  ).toMatch(/not flat/);
});
