import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resolveScheme } from "../../schemes/choice.ts";
import { maxNorm } from "../norms.ts";
import { isNodal, type NodalModelId, subgridModelIds } from "./catalogue.ts";
import { structureFunctionConstant } from "./constants.ts";
import { nodeCount, subgridStress } from "./flow.ts";
import { createSubgridModel, type SubgridSettings } from "./model.ts";
import { equilibriumEnergy, subgridEnergyFlux, subgridEnergySource } from "./one-equation.ts";
import { linearFlow, type Prescribed, vortexFlow, wallFlow } from "./prescribed.ts";
import { spectralViscosity } from "./spectral.ts";
import { topHatFilter } from "./test-filter.ts";

function viscosityOf(id: NodalModelId, { grid, flow }: Prescribed, settings?: SubgridSettings): Float64Array {
  const out = new Float64Array(nodeCount(grid));
  createSubgridModel(id, grid, settings).viscosity(flow, out);
  return out;
}

const gap = (first: Float64Array, second: Float64Array): number =>
  maxNorm(first.map((value, at) => value - second[at]));
const vortices = vortexFlow(12, resolveScheme("lele6"));
const filled = (value: number, size = 12 ** 3): Float64Array => new Float64Array(size).fill(value);
const gradients = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 9, maxLength: 9 });
const entries = (entry: (i: number, j: number) => number): number[] =>
  Array.from({ length: 9 }, (_, at) => entry(Math.floor(at / 3), at % 3));
const squared = (matrix: number[]): number => matrix.reduce((sum, value) => sum + value * value, 0);

describe.each(subgridModelIds.filter(isNodal))("the %s model", (id) => {
  const { grid } = vortices;
  const flow = { ...vortices.flow, wallUnits: filled(20), subgridEnergy: filled(0.3) };
  const usual = viscosityOf(id, { grid, flow });

  it("ignores a uniform stream and a uniform density, and takes a width for each node", () => {
    const [u, v, w] = flow.velocity;
    const moved = { ...flow, velocity: [u.map((speed) => speed + 3), v, w] as const, density: filled(2.5) };
    expect(maxNorm(usual)).toBeGreaterThan(1e-3);
    const widths = { ...grid, width: filled(Math.PI / 6) };
    expect(gap(viscosityOf(id, { grid: widths, flow: moved }), usual)).toBeLessThan(1e-13);
  });

  it("gives zero at rest", () => {
    const rest = linearFlow(entries(() => 0));
    const still = { ...rest.flow, wallUnits: filled(5, 27), subgridEnergy: filled(-1e-9, 27) };
    expect([...viscosityOf(id, { ...rest, flow: still })]).toEqual([...filled(0, 27)]);
  });
});

describe("for any uniform gradient", () => {
  it("WALE is its definition by matrices, and the structure function is exact at edges too", () => {
    const property = fc.property(gradients, (g) => {
      const product = entries((i, j) => g[3 * i] * g[j] + g[3 * i + 1] * g[3 + j] + g[3 * i + 2] * g[6 + j]);
      const mean = (product[0] + product[4] + product[8]) / 3;
      const dd = squared(
        entries((i, j) => (product[3 * i + j] + product[3 * j + i]) / 2 - (i === j ? mean : 0)),
      );
      const ss = squared(entries((i, j) => (g[3 * i + j] + g[3 * j + i]) / 2));
      const expected = (0.25 * dd ** 1.5) / (ss ** 2.5 + dd ** 1.25) || 0;
      expect(viscosityOf("wale", linearFlow(g))[0]).toBeCloseTo(expected, 12);
      const structure = filled(structureFunctionConstant * Math.sqrt(squared(g) / 3), 27);
      expect(gap(viscosityOf("structure-function", linearFlow(g)), structure)).toBeLessThan(1e-13);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it("the subgrid energy gains what the stress takes from the resolved flow", () => {
    const property = fc.property(gradients, (g) => {
      const { grid, flow: plain } = linearFlow(g);
      const flow = { ...plain, density: filled(2, 27), subgridEnergy: filled(4, 27) };
      const [viscosity, out] = [filled(0.1, 27), filled(0, 27)];
      const work = entries((i, j) => {
        subgridStress(flow, viscosity, i, j, out);
        return -(out[0] + (i === j ? 16 / 3 : 0)) * g[3 * i + j];
      }).reduce((sum, part) => sum + part);
      subgridEnergySource(flow, grid, viscosity, out);
      expect(out[0]).toBeCloseTo(work - 16 * Math.PI * 2.1 ** -1.5, 10);
      subgridEnergyFlux(flow, viscosity, 0, filled(5, 27), out);
      expect(out[14]).toBeCloseTo(2 * (4 * g[0] - 0.5), 12);
    });
    fc.assert(property, { seed: 4, numRuns: 30 });
  });
});

it("the one-equation model in equilibrium is Smagorinsky's", () => {
  const [subgridEnergy, source] = [filled(0), filled(0)];
  equilibriumEnergy(vortices.flow, vortices.grid, subgridEnergy);
  const flow = { ...vortices.flow, subgridEnergy };
  const viscosity = viscosityOf("one-equation", { ...vortices, flow });
  expect(gap(viscosity, viscosityOf("smagorinsky", vortices))).toBeLessThan(1e-15);
  const exact = vortexFlow(12, resolveScheme("fourier"));
  equilibriumEnergy(exact.flow, exact.grid, subgridEnergy);
  subgridEnergySource(
    { ...exact.flow, subgridEnergy },
    exact.grid,
    viscosityOf("smagorinsky", exact),
    source,
  );
  expect(maxNorm(source)).toBeLessThan(1e-14);
});

it("the spectral viscosity has its plateau and its cusp", () => {
  expect(spectralViscosity(0, 4, 16)).toBeCloseTo(2 * 0.267, 14);
  expect(spectralViscosity(4, 4, 16) / 2).toBeCloseTo(0.712, 3);
});

it.each([
  ["trapezoid", (1 + Math.cos(Math.PI / 3)) / 2],
  ["simpson", (2 + Math.cos(Math.PI / 3)) / 3],
] as const)("the %s filter damps a periodic wave by its symbol and keeps a bounded ramp", (rule, gain) => {
  const field = filled(0, 120).map(
    (_, node) => Math.sin((Math.PI / 3) * (Math.floor(node / 4) % 6)) * (node % 4) * Math.floor(node / 24),
  );
  const out = filled(0, 120);
  topHatFilter({ shape: [4, 6, 5], periodic: [false, true, false], width: 1 }, rule)(field, out);
  expect(
    gap(
      out,
      field.map((value) => gain * value),
    ),
  ).toBeLessThan(1e-14);
});

it("the wall flow is solenoidal, and its gradients are the limit of differences at second order", () => {
  const errorOn = (nodes: number): number => {
    const { velocity, gradient } = wallFlow(9, nodes, 1).flow;
    expect(maxNorm(gradient[0].map((ux, node) => ux + gradient[4][node] + gradient[8][node]))).toBeLessThan(
      1e-15,
    );
    const node = nodes / 4 + nodes * (1 + (3 * nodes) / 4);
    const error = (i: number, j: number, stride: number, spacing: number): number =>
      (velocity[i][node + stride] - velocity[i][node - stride]) / (2 * spacing) - gradient[3 * i + j][node];
    for (const i of [0, 1, 2]) expect(Math.abs(error(i, 1, nodes, 1))).toBeLessThan(3e-3);
    return Math.hypot(
      ...[0, 1, 2].flatMap((i) => [error(i, 0, 1, 640 / nodes), error(i, 2, 3 * nodes, 240 / nodes)]),
    );
  };
  expect(Math.log2(errorOn(48) / errorOn(96))).toBeCloseTo(2, 1);
});

it("each model has its known power of the distance from a wall", () => {
  const powers = {
    smagorinsky: 0,
    "structure-function": 0,
    "structure-function-4": 1,
    "van-driest": 2,
    wale: 3,
    dynamic: 3,
  };
  for (const [id, power] of Object.entries(powers) as [NodalModelId, number][]) {
    const [lower, upper] = [1e-4, 2e-4].map((height) => {
      const planes = wallFlow(height, 16, 1);
      const testFilter = topHatFilter(planes.grid, "simpson", planes.grid.periodic);
      return viscosityOf(id, planes, { testFilter })[16 + 3];
    });
    expect(Math.log2(upper / lower), id).toBeCloseTo(power, 2);
  }
});
