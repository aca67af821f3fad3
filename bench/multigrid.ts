/** How many multigrid cycles gain ten digits as the grid is refined. */
import { readOptions } from "../src/input/options.ts";
import { resolveProblem } from "../src/notebook/cells/run-options.ts";
import type { Finding } from "./report.ts";

const PLANE = [33, 65, 100, 129, 257, 513];
const SPACE = [17, 24, 33, 65];
const alone = { solver: "multigrid" };

const CASES: { what: string; nodes: number[]; params: Record<string, unknown> }[] = [
  { what: "Poisson, 9 points", nodes: PLANE, params: { ...alone, peclet: 0 } },
  {
    what: "Poisson, 5 points, cells of 1 by 10",
    nodes: PLANE,
    params: {
      ...alone,
      peclet: 0,
      method: "central",
      domain: [
        [0, 1],
        [0, 10],
      ],
    },
  },
  { what: "Stagnation flow, Pe = 100", nodes: PLANE, params: { ...alone, peclet: 100 } },
  { what: "Stagnation flow, Pe = 1000, under GMRES", nodes: PLANE, params: { peclet: 1000 } },
  { what: "Poisson, 19 points", nodes: SPACE, params: { ...alone, peclet: 0 } },
  { what: "Swirling flow in 3D, Pe = 20", nodes: SPACE, params: alone },
];

async function cyclesOf(id: string, given: Record<string, unknown>): Promise<number> {
  const problem = resolveProblem(id);
  const params = readOptions(problem.params, { ...given, exact: "exp(x) sin(2x + 3y)", tolerance: 1e-10 });
  const run = await (await problem.load()).start({ params, variables: {} });
  return run.pace.finished ? Number((await run.outcome()).values.iterations) : NaN;
}

export async function multigrid(): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { what, nodes, params } of CASES) {
    const id = nodes === PLANE ? "steady-convection-2d" : "steady-convection-3d";
    const counts: number[] = [];
    for (const count of nodes) counts.push(await cyclesOf(id, { ...params, nodes: count }));
    findings.push({
      what: `${what}: growth from the coarsest grid to the finest`,
      value: counts[counts.length - 1] - counts[0],
      unit: "cycles",
      atMost: 1,
      detail: `${counts.join(", ")} cycles at ${nodes.join(", ")} nodes a side`,
    });
  }
  return findings;
}
