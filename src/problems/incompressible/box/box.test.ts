import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { lineOperator } from "../../../schemes/operator.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { createStepper } from "../../../time/stepper.ts";
import { drive, type TrackResult } from "../../driver.ts";
import { maxNorm } from "../../norms.ts";
import type { NamedScheme, Problem } from "../../problem.ts";
import { wallFreeModelIds } from "../../subgrid/catalogue.ts";
import { boxLes } from "../box-les/problem.ts";
import { carriedVortex, taylorGreen3d } from "../taylor-green-3d/problem.ts";
import { createConvection, type Form } from "./convection.ts";
import { createFlow } from "./flow.ts";
import { component, createModes, vectorField } from "./modes.ts";
import { meanProduct, randomVelocity, relativeDivergence } from "./spectra.ts";

const typed = { mine: "a f'[-1] + f'[0] + a f'[1] = b (f[1] - f[-1])/(2h) + c (f[2] - f[-2])/(4h)" };
const slope = (k: number): number => k ** (-5 / 3);

async function run(
  problem: Problem,
  given: object,
  scheme: NamedScheme = "fourier",
  integrator = "rk4",
): Promise<TrackResult & { warnings: string[] }> {
  const solver = await problem.load();
  const setup = {
    params: readOptions(problem.params, given),
    variables: {},
    scheme: resolveScheme(scheme, typed),
    integrator: resolveIntegrator(integrator),
  };
  const { tracks, warnings } = await drive([{ key: "", label: "", start: () => solver.start(setup) }]);
  return { ...tracks[0], warnings };
}

describe("a plane vortex in a stream", () => {
  const brief = { ...carriedVortex.params, endTime: 0.002, dt: 0.002, reynolds: 10 };

  async function orderOf(scheme: string, changes: object): Promise<number> {
    const [coarse, fine] = await Promise.all(
      [16, 24].map((nodes) => run(taylorGreen3d, { ...brief, ...changes, nodes }, scheme, "rk3")),
    );
    expect(fine.values.divergence).toBeLessThan(1e-14);
    return Math.log(Number(coarse.values.rmsError) / Number(fine.values.rmsError)) / Math.log(1.5);
  }

  it.each<[string, object, number]>([
    ["cd2", {}, 2],
    ["cd2", { diffusion: "scheme", form: "advective" }, 2],
    ["pade4", { form: "divergence" }, 4],
    ["ud3", { splitting: "global" }, 3],
    ["cud", { dealias: true }, 3],
    ["ud5", {}, 5],
    ["ccd", {}, 6],
    ["mine", {}, 6],
  ])("converges with %s %j at order %i", async (scheme, changes, order) => {
    expect(Math.abs((await orderOf(scheme, changes)) - order)).toBeLessThan(0.3);
  });

  // Jiang and Shu's weights lose order at an extremum of the flux that is not symmetric.
  it("converges with WENO at an order between 4 and 5", async () => {
    expect(Math.abs((await orderOf("cd2", { weno: true })) - 4.5)).toBeLessThan(0.5);
  });

  it("has only the time error with the Fourier derivative, on an odd grid too", async () => {
    const { values } = await run(taylorGreen3d, { ...brief, nodes: 7, endTime: 0.1, dt: 0.001 });
    expect(values.maxError).toBeLessThan(1e-11);
  });

  it("loses to the filter what its transfer function says", async () => {
    const filter = { id: "f2", alpha: 0 };
    const still = {
      vortex: "plane",
      inviscid: true,
      nodes: 8,
      endTime: 0.5,
      dt: 0.1,
      filter,
      filterEvery: 2,
    };
    const { values } = await run(taylorGreen3d, still);
    // cos²(kh/2) along two axes, twice over, and squared.
    expect(values.energy).toBeCloseTo(0.25 * Math.cos(Math.PI / 8) ** 16, 13);
  });
});

describe("the nonlinear term", () => {
  const modes = createModes(10, 3, "cube");

  it.each<[string, Form, number]>([
    ["pade4", "divergence", 1],
    ["pade4", "advective", 0],
    ["lele6", "skew-symmetric", 0.5],
    ["cud", "auto", 1],
  ])("of %s in %s form is what the line operator gives on the nodes", (id, form, share) => {
    const scheme = resolveScheme(id);
    const convection = createConvection(modes, { scheme, form });
    const out = vectorField(modes);
    convection.evaluate(randomVelocity(modes, slope, 4), out);
    const { onGrid, transform } = convection;
    const derivative = (field: Float64Array, axis: number, mirrored = false): Float64Array => {
      const operator = lineOperator(scheme, {
        nodes: 10,
        boundary: "periodic",
        spacing: 0.3,
        mirrored,
        derivative: 1,
      });
      const [result, line, stride] = [field.slice(), new Float64Array(10), 10 ** axis];
      field.forEach((_, first) => {
        if (Math.floor(first / stride) % 10 > 0) return;
        operator.apply(
          line.map((_, at) => field[first + at * stride]),
          line,
        );
        line.forEach((value, at) => (result[first + at * stride] = value));
      });
      return result;
    };
    const [sum, carried] = [new Float64Array(1000), onGrid[1]];
    onGrid.forEach((speed, axis) => {
      const [right, left] = [1, -1].map((sign) =>
        derivative(
          speed.map((u, node) => ((u + sign * Math.abs(u)) / 2) * carried[node]),
          axis,
          sign < 0,
        ),
      );
      const [ofCarried, ofSpeed] = [carried, speed].map((field) => derivative(field, axis));
      speed.forEach((u, node) => {
        sum[node] +=
          share * (right[node] + left[node]) +
          (1 - share) * (u * ofCarried[node] + carried[node] * ofSpeed[node]);
      });
    });
    const expected = new Float64Array(2 * modes.count);
    transform.toModes(sum, expected);
    expect(maxNorm(component(modes, out, 1).map((value, at) => value - expected[at]))).toBeLessThan(1e-13);
  });

  it("is solenoidal once projected, and with the Fourier derivative does no work if skew or dealiased", () => {
    const forms = fc.constantFrom<Form>("divergence", "advective", "skew-symmetric");
    const cases = fc.tuple(
      fc.nat(),
      fc.integer({ min: 6, max: 12 }),
      forms,
      fc.boolean(),
      fc.constantFrom("fourier", "cud"),
    );
    const property = fc.property(cases, ([seed, nodes, form, dealias, id]) => {
      const box = createModes(nodes);
      const [velocity, out] = [randomVelocity(box, slope, seed), vectorField(box)];
      const convection = createConvection(box, { scheme: resolveScheme(id), form, dealias });
      convection.evaluate(velocity, out);
      convection.project(out);
      expect(relativeDivergence(box, out)).toBeLessThan(1e-14);
      if (id === "fourier" && (dealias || form === "skew-symmetric"))
        expect(meanProduct(box, velocity, out)).toBeCloseTo(0, 13);
    });
    fc.assert(property, { seed: 11, numRuns: 30 });
  });

  // With a skew operator the term of order p + 1 in |G|² cancels for even p, so those drift at order p or faster.
  it.each<[string, number]>([
    ["euler", 1],
    ["rk2", 2],
    ["rk3", 3],
    ["rk4", 4],
  ])("in skew-symmetric form leaves only the energy drift of %s", (id, order) => {
    const box = createModes(8);
    const flow = createFlow(box, { scheme: resolveScheme("fourier"), form: "skew-symmetric", viscosity: 0 });
    const [coarse, fine] = [16, 32].map((steps) => {
      const velocity = randomVelocity(box, slope, 1);
      const before = meanProduct(box, velocity, velocity);
      const stepper = createStepper(resolveIntegrator(id), flow);
      for (let step = 0; step < steps; step++) stepper.step(velocity, 0, 0.25 / steps);
      return Math.abs(meanProduct(box, velocity, velocity) - before);
    });
    expect(Math.log2(coarse / fine)).toBeGreaterThan(order - 0.1);
    if (order % 2 === 1) expect(Math.log2(coarse / fine)).toBeLessThan(order + 0.1);
  });
});

describe("a run", () => {
  it("of the Taylor-Green vortex follows the series of its enstrophy", async () => {
    const { data } = await run(taylorGreen3d, { nodes: 12, reynolds: 1e8, endTime: 0.1, dt: 0.05 });
    expect([...data.t]).toEqual([0, 0.05, 0.1]);
    expect(data.energy[0]).toBeCloseTo(1 / 8, 14);
    // Taylor and Green: the mean of ω² is 3/4 (1 + 5 t²/48 + …).
    expect(data.dissipation[2] * 1e8).toBeCloseTo(0.75 * (1 + (5 / 48) * 0.01), 5);
  });

  // On fewer nodes the dynamic model finds no cascade below its test filter, and switches off.
  it.each(wallFreeModelIds)("with the model %s loses the energy that its budget says", async (model) => {
    const { data, values } = await run(
      boxLes,
      { nodes: model === "dynamic" ? 16 : 8, model, endStation: 98, dt: 0.02 },
      "cud",
      "rk3",
    );
    const { t, energy, dissipation } = data;
    const lost = t.reduce(
      (sum, time, at) => (at ? sum + ((time - t[at - 1]) * (dissipation[at] + dissipation[at - 1])) / 2 : 0),
      0,
    );
    expect(lost / (energy[0] - energy[energy.length - 1])).toBeCloseTo(1, 2);
    expect(Math.sign(Number(values.subgridDissipation))).toBe(model === "none" ? 0 : 1);
    expect(values.energy98).toBeCloseTo(Number(values.energy), 9);
  });

  it("keeps more at the cut-off with a first derivative taken twice", async () => {
    const given = { nodes: 12, model: "smagorinsky", endStation: 98, dt: 0.02 };
    const [compact, wide] = await Promise.all(
      ["scheme", "twice"].map((diffusion) => run(boxLes, { ...given, diffusion }, "cd2")),
    );
    expect(wide.data.spectrum98[4]).toBeGreaterThan(1.2 * compact.data.spectrum98[4]);
  });

  it("warns of a step past the limit, and then ends on its last good state", async () => {
    const { warnings, divergence, values } = await run(taylorGreen3d, {
      nodes: 8,
      dt: 4,
      endTime: 400,
      stream: [1, 0, 0],
    });
    expect(warnings[0]).toMatch(/past the stability limit/);
    expect(divergence).toMatch(/energy passed 10 times.*Lower it/);
    expect(values.energy).toBeLessThan(6.25);
  });

  it("may end where it starts, and refuses what cannot be done", async () => {
    expect([...(await run(taylorGreen3d, { nodes: 4, endTime: 0 })).data.t]).toEqual([0]);
    await expect(run(taylorGreen3d, { nodes: 129 })).rejects.toThrow(/at most 128/);
    await expect(run(taylorGreen3d, { nodes: 8, dt: 1e-9 })).rejects.toThrow(/End it sooner/);
    await expect(run(boxLes, { weno: true, dealias: true })).rejects.toThrow(/cannot be dealiased/);
  });
});
