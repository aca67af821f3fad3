import { expect, test } from "vitest";
import { InputError } from "../../../input/errors.ts";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import type { Problem } from "../../problem.ts";
import type { Outcome, Simulation } from "../../simulation.ts";
import { exactPulse } from "./exact-pulse.ts";
import { pulseExit, shearExit, vortexExit } from "./problems.ts";
import { Turn } from "./turn.ts";

async function begin(problem: Problem, params: object): Promise<Simulation> {
  return (await problem.load()).start({
    params: readOptions(problem.params, params),
    variables: {},
    scheme: resolveScheme(problem.scheme ?? ""),
    integrator: resolveIntegrator("rk3"),
  });
}

async function complete(simulation: Simulation): Promise<Outcome> {
  while (!simulation.pace.finished) await simulation.step();
  const outcome = await simulation.outcome();
  simulation.dispose?.();
  return outcome;
}

const finish = async (problem: Problem, params: object): Promise<Outcome> =>
  complete(await begin(problem, params));

const TURNED: [string, Problem, object][] = [
  [
    "vortex with backflow",
    vortexExit,
    { speed: 100, strength: 0.5, radius: 0.15, nodes: [17, 16], passages: 0.5 },
  ],
  [
    "viscous pair",
    vortexExit,
    { vortex: "pair", speed: 200, strength: 0.05, reynolds: 40, nodes: [17, 16], passages: 0.6 },
  ],
  [
    "vortex in an open square",
    vortexExit,
    { vortex: "nicoud", condition: "giles", strength: 0.05, radius: 0.2, nodes: [17, 15], passages: 0.4 },
  ],
  ["shear layer", shearExit, { nodes: [17, 15], endTime: 1.5 }],
];

test.each(TURNED)("a turned %s gives the turned answer", async (_, problem, params) => {
  const { data: right, values } = await finish(problem, params);
  expect(values.peakError).toBeGreaterThan(1e-3);
  const speed = Math.max(...right.u);
  for (const exit of ["top", "left", "bottom"] as const) {
    const { data } = await finish(problem, { ...params, exit });
    const turn = new Turn(exit);
    const [first, step] = [right.y[0], right.y[1] - right.y[0]];
    let worst = 0;
    data.u.forEach((u, node) => {
      const [along, across] = turn.toStream([
        data.x[node % data.x.length],
        data.y[Math.floor(node / data.x.length)],
      ]);
      const row = Math.round((across - first) / step) % right.y.length;
      const twin = row * right.x.length + Math.round((along - right.x[0]) / (right.x[1] - right.x[0]));
      const [streamwise, sideways] = turn.toStream([u, data.v[node]]);
      worst = Math.max(
        worst,
        Math.hypot(streamwise - right.u[twin], sideways - right.v[twin]) / speed,
        Math.abs(data.pressure[node] / right.pressure[twin] - 1),
        Math.abs(data.error[node] - right.error[twin]),
      );
    });
    expect(worst, exit).toBeLessThan(1e-9);
  }
});

test("the pulse keeps the symmetries of the cube, at faces, edges and corners", async () => {
  const side = 13;
  const { overpressure } = (await finish(pulseExit, { dimensions: 3, nodes: side })).data;
  const at = (i: number, j: number, k: number): number => overpressure[i + side * (j + side * k)];
  const asymmetry = overpressure.map((value, node) => {
    const [i, j, k] = [1, side, side * side].map((stride) => Math.floor(node / stride) % side);
    return Math.max(
      ...[at(j, k, i), at(j, i, k), at(side - 1 - i, j, k)].map((image) => Math.abs(image - value)),
    );
  });
  expect(Math.max(...overpressure)).toBeGreaterThan(0.1);
  expect(Math.max(...asymmetry)).toBeLessThan(1e-8);
});

test.each([2, 3])(
  "the exact pulse in %i dimensions starts as a Gaussian and solves the wave equation",
  (dimensions) => {
    const step = 1e-3;
    for (const radius of [0, 0.7, 3])
      expect(exactPulse(dimensions, radius, 0)).toBeCloseTo(Math.exp(-(radius ** 2) / 2), 12);
    for (const [radius, travel] of [
      [0.5, 1],
      [4, 3],
      [10, 11],
    ]) {
      const at = (outward: number, later: number): number =>
        exactPulse(dimensions, radius + outward * step, travel + later * step);
      const spreading = ((dimensions - 1) / radius) * ((at(1, 0) - at(-1, 0)) / (2 * step));
      expect((at(0, 1) + at(0, -1) - at(1, 0) - at(-1, 0)) / step ** 2).toBeCloseTo(spreading, 5);
    }
  },
);

test("until the pulse meets a face it converges on the exact one, and its reference finds no reflection", async () => {
  const errorOn = async (nodes: number): Promise<number> => {
    const { data, values } = await finish(pulseExit, { nodes, passages: 0.1, cfl: 0.1 });
    // The coarser grid has one cell to the pulse's radius, and its shortest waves outrun sound to the faces.
    if (nodes > 21) expect(values.peakError).toBeLessThan(1e-3);
    const row = data.overpressure.subarray((nodes * (nodes - 1)) / 2).subarray(0, nodes);
    return Math.max(
      ...row.map((value, i) => Math.abs(value / 101.325 - exactPulse(2, Math.abs(data.x[i]) / 6.5e-4, 2))),
    );
  };
  expect(Math.log(await errorOn(21)) - Math.log(await errorOn(41))).toBeGreaterThan(4 * Math.LN2);
});

test("a scan has the error of a run at each β, and a resumed run gives the same bits", async () => {
  const params = { nodes: 15, scan: true, beta: 0.3 };
  const [whole, resumed] = [await begin(pulseExit, params), await begin(pulseExit, params)];
  for (let step = 0; step < 17; step++) await whole.step();
  resumed.restore?.(whole.save?.() ?? {});
  const outcome = await complete(whole);
  expect(await complete(resumed)).toEqual(outcome);
  expect(outcome.data.betaErrors[3]).toBe(outcome.values.peakRmsError);
  const standard = await finish(pulseExit, { nodes: 15, condition: "nscbc" });
  expect(outcome.data.betaErrors[10]).toBeCloseTo(Number(standard.values.peakRmsError), 10);
});

test.each([
  [vortexExit, { speed: 350 }, /subsonic/],
  [vortexExit, { strength: 1e-12 }, /round-off/],
  [pulseExit, { nodes: 32 }, /must be odd/],
  [pulseExit, { dimensions: 3, nodes: 83 }, /at most 81/],
  [pulseExit, { dimensions: 3, nodes: 61, scan: true }, /at most 35/],
])("refusal %# names its cause", async (problem, params, cause) => {
  const refused = begin(problem, params);
  await expect(refused).rejects.toThrow(InputError);
  await expect(refused).rejects.toThrow(cause);
});
