/** Fico, Emerson and Reese's limited compact upwind scheme, with their three viscous variants, eqs. 5-7. */
import { InputError } from "../../../../input/errors.ts";
import type { ValuesOf } from "../../../../input/options.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import type { GasCase, Method } from "../../solver/parts.ts";
import { kinetic } from "../../upwind/kinetic.ts";
import { limitedCompact } from "../../upwind/limited-compact.ts";
import { stegerWarming } from "../../upwind/steger-warming.ts";
import { requirePerfectGas, upwindFlux } from "../../upwind/sweep.ts";
import { holdEnds, sealWalls, steadyFreeEnds } from "./ends.ts";
import type { ficoConstants } from "./entry.ts";
import { totalFlux } from "./total-flux.ts";

export function build(constants: ValuesOf<typeof ficoConstants>, gasCase: GasCase): Method {
  requirePerfectGas(gasCase, "Fico's method");
  const { splitting, viscous } = constants;
  const split = splitting === "kinetic" ? kinetic : stegerWarming;
  const euler: Method = {
    centring: "cell",
    scheme: resolveScheme("lele6"),
    integrator: resolveIntegrator("rk3"),
    flux: (gas) => upwindFlux(gas, () => limitedCompact(split, constants)),
    step: { ramp: false },
    remedy: "Try a smaller CFL number, the limiter van-leer or first-order, or the method weno5.",
  };
  if (!gasCase.transport?.length) return euler;
  if (viscous !== "kinetic") {
    return {
      ...euler,
      viscous,
      sources: viscous === "expanded" ? [sealWalls, steadyFreeEnds, holdEnds] : [sealWalls],
    };
  }
  if (splitting !== "kinetic" || gasCase.scalars?.length) {
    const cause =
      splitting === "kinetic" ? "the diffusion of species" : "viscous terms in Steger and Warming's way";
    throw new InputError(
      `Fico's method cannot split ${cause}. Set its viscous terms to conservative or expanded.`,
    );
  }
  return { ...euler, viscous: "in-flux", flux: (gas) => totalFlux(gas, constants) };
}
