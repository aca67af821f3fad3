/** For tests: runs a problem to its end, with ν = 0.02. */
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { drive } from "../../driver.ts";
import type { Problem } from "../../problem.ts";
import { pde } from "./problem.ts";

export type Given = Record<string, unknown>;

type Driven = Awaited<ReturnType<typeof drive>>;
type Trial = Driven["tracks"][number] & { values: Record<string, number>; warnings: Driven["warnings"] };

export async function run(
  given: Given,
  scheme: string = "lele6",
  integrator: string = "rk4",
  problem: Problem = pde,
): Promise<Trial> {
  const solver = await problem.load();
  const setup = {
    params: readOptions(problem.params, given),
    variables: { nu: 0.02 },
    scheme: resolveScheme(scheme),
    integrator: resolveIntegrator(integrator),
  };
  const { tracks, warnings } = await drive([{ key: "", label: "", start: () => solver.start(setup) }]);
  return { ...tracks[0], values: tracks[0].values as Record<string, number>, warnings };
}
