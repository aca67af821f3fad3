/** The time and the iterations that BCD6 takes on an equation whose every coefficient varies. */
import { readOptions } from "../src/input/options.ts";
import { elliptic3d } from "../src/problems/elliptic/elliptic-3d/problem.ts";
import { start } from "../src/problems/elliptic/elliptic-3d/solver.ts";
import type { Finding } from "./report.ts";

async function solve(nodes: number): Promise<{ seconds: number; iterations: number }> {
  const params = readOptions(elliptic3d.params, { ...elliptic3d.presets[0].params, method: "bcd6", nodes });
  const began = performance.now();
  const run = await start({ params, variables: {} });
  const { values } = await run.outcome();
  return {
    seconds: run.pace.finished ? (performance.now() - began) / 1000 : NaN,
    iterations: Number(values.iterations),
  };
}

export async function blended(): Promise<Finding[]> {
  const [middle, coarse, fine] = [await solve(33), await solve(17), await solve(49)];
  return [
    {
      what: "BCD6 at 33³, from the formulas to the error",
      value: middle.seconds,
      unit: "s",
      atMost: 10,
      detail: "first run, every coefficient varying",
    },
    {
      what: "BCD6: iterations at 49³ over those at 17³",
      value: fine.iterations / coarse.iterations,
      unit: "×",
      atMost: 1.25,
      detail: `${coarse.iterations}, ${middle.iterations}, ${fine.iterations} at 17³, 33³, 49³, to a residual of 1e-14`,
    },
  ];
}
