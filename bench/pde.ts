/** What it costs to type a problem that is built in, and to sample a formula over a grid. */
import { readOptions } from "../src/input/options.ts";
import { readFormula } from "../src/numerics/expression/formula.ts";
import { resolveProblem } from "../src/notebook/cells/run-options.ts";
import type { Simulation } from "../src/problems/simulation.ts";
import { params as planeParams } from "../src/problems/waves/convection-2d/params.ts";
import { resolveScheme } from "../src/schemes/choice.ts";
import { resolveIntegrator } from "../src/time/catalogue.ts";
import { contender, race } from "./race.ts";
import type { Finding } from "./report.ts";

type Given = Record<string, unknown>;

/** A typed problem looks at its coefficients once in this many steps. */
const STEPS = 8;
const ROUNDS = 30;
const PLANE_NODES = 256;
const square = [
  [0, 1],
  [0, 1],
];
const sine = { initial: "0.2 sin(2pi x)", endTime: 100 };

const CASES: { problem: string; nodes: number[]; schemes: string[]; built: Given; typed: Given }[] = [
  {
    problem: "convection-1d",
    nodes: [400, 16384],
    schemes: ["lele6", "oucs3"],
    built: { steps: 1e6 },
    typed: { equations: "u_t + u_x = 0", endTime: 10 },
  },
  {
    problem: "convection-2d",
    nodes: [PLANE_NODES],
    schemes: ["lele6", "oucs3"],
    built: { steps: 1e6 },
    typed: { equations: "u_t + u_x + 0.5 u_y = 0", domain: square, endTime: 100 },
  },
  {
    problem: "burgers-1d",
    nodes: [257, 4097],
    schemes: ["lele6"],
    built: sine,
    typed: { ...sine, equations: "u_t + (u^2/2)_x = 0.001 u_xx", boundary: "u = 0" },
  },
];

async function started(id: string, given: Given, scheme: string): Promise<Simulation> {
  const problem = resolveProblem(id);
  const params = readOptions(problem.params, given);
  return (await problem.load()).start({
    params,
    variables: {},
    scheme: resolveScheme(scheme),
    integrator: resolveIntegrator("rk4"),
  });
}

function stepping(run: Simulation): () => void {
  return () => {
    for (let step = 0; step < STEPS; step++) void run.step();
  };
}

async function sampling(): Promise<Finding> {
  const formula = readFormula(planeParams.initial.default, { coordinates: ["x", "y"] });
  const axis = Float64Array.from({ length: PLANE_NODES }, (_, node) => node / PLANE_NODES);
  const point = new Float64Array(2);
  const byPoint = (): void => {
    const field = new Float64Array(PLANE_NODES ** 2);
    for (let node = 0; node < field.length; node++) {
      point[0] = axis[node % PLANE_NODES];
      point[1] = axis[Math.floor(node / PLANE_NODES)];
      field[node] = formula.evaluate(point);
    }
  };
  const [whole, single] = await race(
    [() => void formula.sample(axis, axis), byPoint].map((work) => contender(work, PLANE_NODES ** 2)),
    ROUNDS,
  );
  const detail = `${whole.toFixed(0)} ns a node against ${single.toFixed(0)} ns`;
  return {
    what: "Sampling a wave packet at 256², speed-up over point by point",
    value: single / whole,
    unit: "x",
    detail,
  };
}

export async function typedPde(): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { problem, nodes: grids, schemes, built, typed } of CASES) {
    for (const [nodes, scheme] of grids.flatMap((count) => schemes.map((id) => [count, id] as const))) {
      const runs = [
        await started("pde", { ...typed, nodes }, scheme),
        await started(problem, { ...built, nodes }, scheme),
      ];
      const [ours, theirs] = await race(
        runs.map((run) => contender(stepping(run), 1000 * STEPS)),
        ROUNDS,
      );
      for (const run of runs) run.dispose?.();
      const detail = `${ours.toFixed(0)} µs a step against ${theirs.toFixed(0)} µs`;
      findings.push({
        what: `Typed over built-in \`${problem}\`, ${scheme}, ${nodes} nodes a side`,
        value: ours / theirs,
        unit: "x",
        atMost: 2,
        detail,
      });
    }
  }
  return [...findings, await sampling()];
}
