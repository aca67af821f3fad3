/** Park, Yoo and Choi: COM4 or split upwind compact fluxes, eqs. 1-2, and the implicit stepping of their Appendix E. */
import { criticalCfl } from "../../../../analysis/gsa.ts";
import { InputError } from "../../../../input/errors.ts";
import type { ValuesOf } from "../../../../input/options.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { linearFluxScheme } from "../../../../schemes/nonlinear/flux-scheme.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import type { GasCase, Method } from "../../solver/parts.ts";
import { splitFlux } from "../../upwind/split-flux.ts";
import { localLaxFriedrichs, vanLeer } from "../../upwind/splittings.ts";
import type { parkConstants } from "./entry.ts";
import { factoredStepper } from "./factored.ts";

const SPLITTINGS = { "van-leer": vanLeer, local: localLaxFriedrichs };
/** The share of the scheme's own stability limit that an explicit step takes. */
const MARGIN = 0.5;
const IMPLICIT_CFL = 2;

function requireFactorable({ boundaries, nodes, scalars = [], equationOfState }: GasCase): void {
  const remedy = 'Set "stepping" to "explicit".';
  if (boundaries.some((sides) => sides !== "periodic") || nodes.some((count) => count < 3)) {
    throw new InputError(
      `Factored implicit stepping has no boundary closure: every axis must be periodic, with at least 3 nodes. ${remedy}`,
    );
  }
  if (scalars.length > 0 || !equationOfState.ideal) {
    throw new InputError(`Factored implicit stepping is for a perfect gas of one species. ${remedy}`);
  }
}

export function build(constants: ValuesOf<typeof parkConstants>, gasCase: GasCase): Method {
  const { splitting, stepping, subiterations, filter } = constants;
  const [scheme, integrator] = [resolveScheme("pade4"), resolveIntegrator("rk3")];
  const upwind = splitting === "none" ? scheme : resolveScheme(constants.upwind);
  const flux = splitting === "none" ? undefined : splitFlux(linearFluxScheme(upwind), SPLITTINGS[splitting]);
  const cfl = MARGIN * (criticalCfl(upwind, integrator) || 1);
  if (stepping === "explicit") {
    const remedy = "This method has no sensor for shocks. Try a filter, or the method weno5.";
    return { scheme, integrator, flux, filter, evolvesWalls: true, step: { cfl }, remedy };
  }
  requireFactorable(gasCase);
  return {
    scheme,
    integrator,
    flux,
    filter,
    // The factors hold only COM4. Subiterations make up any other flux, which bounds the step as if it were explicit.
    step: { cfl: flux ? cfl : IMPLICIT_CFL, ramp: false },
    stepper: (gas, system) => factoredStepper(gas, system, subiterations),
    remedy: "Try a lower CFL number, a filter, or the method weno5.",
  };
}
