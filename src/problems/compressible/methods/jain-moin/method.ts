/** Jain and Moin's entropy-consistent localized artificial diffusivity. */
import { add, div, max } from "../../../../numerics/pointwise/terms.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import type { Gas } from "../../solver/gas.ts";
import type { GasCase, Method } from "../../solver/parts.ts";
import { isMixture } from "../../two-phase/mixture.ts";
import { type Artificial, artificialOf } from "./coefficients.ts";
import type { JainMoinConstants } from "./entry.ts";
import { consistentFlux } from "./flux.ts";
import { twoPhaseParts, type TwoPhaseParts } from "./two-phase.ts";

/** Viscous terms and characteristic conditions know nothing of ghost cells: they need nodes on the boundary. */
function needsEndNodes({ transport = [], boundaries }: GasCase): boolean {
  const conditions = boundaries.flatMap((sides) => (sides === "periodic" ? [] : sides));
  return conditions.some(({ rewrite }) => rewrite !== undefined || transport.length > 0);
}

export function build(constants: JainMoinConstants, gasCase: GasCase): Method {
  const { equationOfState } = gasCase;
  const prepared = new WeakMap<Gas, { artificial: Artificial; twoPhase?: TwoPhaseParts }>();
  const partsOf = (gas: Gas): { artificial: Artificial; twoPhase?: TwoPhaseParts } => {
    const known = prepared.get(gas);
    if (known) return known;
    const artificial = artificialOf(gas, constants);
    const twoPhase = isMixture(equationOfState) ? twoPhaseParts(gas, equationOfState) : undefined;
    prepared.set(gas, { artificial, twoPhase });
    return { artificial, twoPhase };
  };
  return {
    centring: needsEndNodes(gasCase) ? "node" : "cell",
    scheme: resolveScheme("cd2"),
    integrator: resolveIntegrator("rk4"),
    diffusivity(gas) {
      const { artificial, twoPhase } = partsOf(gas);
      return {
        stiffness: max(div(artificial.bulk, gas.density), add(artificial.mass, twoPhase?.diffusivity ?? 0)),
      };
    },
    flux: (gas) => consistentFlux(gas, partsOf(gas).artificial, partsOf(gas).twoPhase?.extension),
    sources: [(gas) => partsOf(gas).twoPhase?.compress() ?? (() => {})],
    // With no filter, the physical viscosity must reach the shortest wave.
    viscous: "expanded",
    evolvesWalls: true,
    step: { diffusion: 0.2 },
    ...(isMixture(equationOfState) && { remedy: "Try larger artificial coefficients, or a weaker jump." }),
  };
}
