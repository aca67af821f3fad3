import fc from "fast-check";
import { expect, test } from "vitest";
import type { FieldView } from "../../../figures/film.ts";
import { InputError } from "../../../input/errors.ts";
import { readOptions } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";
import type { Outcome, Simulation } from "../../simulation.ts";
import { blob } from "../blob/problem.ts";
import { gasVortex } from "../gas-vortex/problem.ts";
import { methods } from "../methods/index.ts";
import { obliqueShock } from "../oblique-shock/problem.ts";
import { regularReflection } from "../oblique-shock/reflection.ts";
import { nearestImage } from "./meshes.ts";

async function begin(problem: Problem, params: object): Promise<Simulation> {
  return (await problem.load()).start({ params: readOptions(problem.params, params), variables: {} });
}

async function finish(problem: Problem, params: object): Promise<Outcome> {
  const simulation = await begin(problem, params);
  while (!simulation.pace.finished) await simulation.step();
  const outcome = await simulation.outcome();
  simulation.dispose?.();
  return outcome;
}

test.each(["cartesian", "wavy", "stretched"])(
  "on a %s mesh the maps hold the vortex's vorticity and density gradient",
  async (mesh) => {
    const { data } = await finish(gasVortex, { mesh, nodes: 96, endTime: 0 });
    let [vorticityError, gradientError] = [0, 0];
    data.vorticity.forEach((vorticity, node) => {
      const [x, y] =
        mesh === "cartesian"
          ? [data.x[node % 96], data.y[Math.floor(node / 96)]]
          : [data.x[node], data.y[node]];
      // The wavy mesh reaches beyond the box, towards the next vortex.
      const radius = Math.hypot(x, nearestImage(y, [-5, 5]));
      const spin = 1.108851 * Math.exp(-(radius ** 2) / 2);
      const gradient = (1 - 0.2 * spin ** 2) ** 1.5 * radius * spin ** 2;
      vorticityError = Math.max(vorticityError, Math.abs(vorticity - spin * (2 - radius ** 2)));
      gradientError = Math.max(gradientError, Math.abs(data.schlieren[node] - gradient));
    });
    expect(vorticityError).toBeLessThan(1e-3);
    expect(gradientError).toBeLessThan(0.02);
  },
);

test.each(["cartesian", "wavy", "stretched"])(
  "on a %s mesh the vortex converges at the method's order",
  async (mesh) => {
    const errorOn = async (nodes: number): Promise<number> =>
      Number((await finish(gasVortex, { mesh, nodes, endTime: 0.1 })).values.rmsError);
    expect(Math.log2((await errorOn(32)) / (await errorOn(64)))).toBeGreaterThan(4.5);
  },
);

test("every track of a race has a field for each of the first track's maps, on the same grid", async () => {
  const tracks = await Promise.all(
    methods.map(({ id }) =>
      begin(gasVortex, {
        method: id,
        mesh: "wavy",
        nodes: 16,
        rivals: { "kawai-lele": true, weno5: true },
      }).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
      }),
    ),
  );
  const running = tracks.filter((track) => track !== undefined);
  expect(running.length).toBeGreaterThan(2);
  const maps = running[0].views.filter((view): view is FieldView => view.kind === "field");
  for (const track of running) {
    const { fields } = await track.frame();
    expect(track.grid).toEqual(running[0].grid);
    expect(maps.filter(({ field }) => !fields[field]?.every(Number.isFinite))).toEqual([]);
    track.dispose?.();
  }
});

test("the conservative form keeps the blob's mass on a wavy mesh", async () => {
  const constants = { viscous: "conservative", filter: "none" };
  const { values } = await finish(blob, {
    mesh: "wavy",
    nodes: [40, 20],
    endTime: 0.2,
    "kawai-lele": constants,
  });
  expect(values.speciesMassError).toBeLessThan(1e-13);
});

test("the Mach 3 reflection has the states of an independent calculation", () => {
  const { incident, reflected } = regularReflection(
    { density: 1.4, u: 3, v: 0, pressure: 1 },
    (33 * Math.PI) / 180,
    1.4,
  );
  const found = [incident.density, incident.u, incident.v, incident.pressure, reflected.pressure];
  [2.9239, 2.5362, -0.71419, 2.94797, 7.03534].forEach((value, index) =>
    expect(found[index]).toBeCloseTo(value, 4),
  );
});

test("a regular reflection leaves the stream along the wall, with the total enthalpy that it had", () => {
  const between = (min: number, max: number): fc.Arbitrary<number> => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(2.5, 10), between(0.45, 0.6), (mach, angle) => {
      const { density, u, v, pressure } = regularReflection(
        { density: 1.4, u: mach, v: 0, pressure: 1 },
        angle,
        1.4,
      ).reflected;
      expect(v).toBeCloseTo(0, 10);
      expect((3.5 * pressure) / density + u ** 2 / 2).toBeCloseTo(2.5 + mach ** 2 / 2, 10);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  [{ angle: 15 }, /Mach angle, here 19.5°/],
  [{ angle: 50 }, /not regular/],
  [{ foot: 2 }, /inside the domain/],
  [{ cutHeight: 0.5 }, /less than 0.5/],
  [{ nodes: [2000, 2000] }, /product of at most/],
])("the oblique shock refuses %j", async (params, reason) => {
  await expect(begin(obliqueShock, params)).rejects.toThrow(reason);
});
