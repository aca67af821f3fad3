/** The method that a case's params ask for. */
import { InputError, unknownName } from "../../../input/errors.ts";
import { readOptions } from "../../../input/options.ts";
import { type Integrator, isImplicit } from "../../../time/integrator.ts";
import type { Setup } from "../../problem.ts";
import type { GasCase, Method } from "../solver/parts.ts";
import { methods, type MethodParams } from "./index.ts";

/** As its paper has it, but for the constants given. */
export async function buildMethod(id: string, gasCase: GasCase, constants: unknown = {}): Promise<Method> {
  const entry = methods.find((known) => known.id === id);
  if (!entry)
    throw unknownName(
      "method",
      id,
      methods.map((known) => known.id),
    );
  return (await entry.load()).build(readOptions(entry.constants, constants, id), gasCase);
}

export function requireExplicit(integrator: Integrator): Integrator {
  if (isImplicit(integrator)) {
    throw new InputError(
      `${integrator.name} is implicit, and a gas is marched explicitly here. Choose rk3, rk4 or lsrk54.`,
    );
  }
  return integrator;
}

export async function chooseMethod(
  { params, scheme, integrator }: Setup<MethodParams>,
  gasCase: GasCase,
): Promise<Method> {
  const { method: id, cfl, dt } = params;
  const own = await buildMethod(id, gasCase, (params as Record<string, unknown>)[id]);
  const method = { ...own, step: { ...own.step, cfl: cfl ?? own.step?.cfl, fixed: dt ?? own.step?.fixed } };
  if (scheme) method.scheme = scheme;
  if (integrator) method.integrator = requireExplicit(integrator);
  return method;
}
