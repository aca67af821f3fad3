/** Fu and Ma, section 3: UCDA5 for the split fluxes, with the diffusion analogy of eqs. 3.10-3.11. */
import type { ValuesOf } from "../../../../input/options.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { linearFluxScheme, nonlinearScheme } from "../../../../schemes/nonlinear/flux-scheme.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import type { Method } from "../../solver/parts.ts";
import { splitFlux } from "../../upwind/split-flux.ts";
import { roundedStegerWarming } from "../../upwind/steger-warming.ts";
import type { fuMaConstants } from "./entry.ts";

/** The share of the speed of sound over which the splitting's corners are rounded. The paper gives none. */
const ROUNDING = 0.05;
/** UCDA5 with RK3 is stable to 0.47. The control damps the shortest wave further, which brings that to 0.27. */
const CFL = 0.25;

export function build({ control, floor }: ValuesOf<typeof fuMaConstants>): Method {
  const upwind = control ? nonlinearScheme("analogy", { floor }) : linearFluxScheme(resolveScheme("ucda5"));
  return {
    scheme: resolveScheme("lele6"),
    integrator: resolveIntegrator("rk3"),
    flux: splitFlux(upwind, roundedStegerWarming(ROUNDING)),
    evolvesWalls: true,
    step: { cfl: CFL },
  };
}
