/** The method of Liang et al. They only name their rows next to a wall, so those here are usual ones of fourth order. */
import { PADE_FIRST, PADE_SECOND, SIXTH_FIRST, SIXTH_SECOND } from "../../../schemes/catalogue/lele.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { isUpwind } from "../../../schemes/symbol.ts";
import type { Integrator } from "../../../time/integrator.ts";
import type { FlowMethod } from "../vorticity/model.ts";

const SLOPE = [SIXTH_FIRST, `left 1: ${PADE_FIRST}`];
/** ψ has no slope across a wall without slip. */
const VELOCITY = [...SLOPE, "left 0: f'[0] = 0 f[0]/h"];
const SCALARS = [
  ...SLOPE,
  "left 0: f'[0] = (-25 f[0] + 48 f[1] - 36 f[2] + 16 f[3] - 3 f[4])/(12h)",
  SIXTH_SECOND,
  `left 1: ${PADE_SECOND}`,
  "left 0: f''[0] = (45 f[0] - 154 f[1] + 214 f[2] - 156 f[3] + 61 f[4] - 10 f[5])/(12 h^2)",
];

function schemeOf(rows: readonly string[]): Scheme {
  return resolveScheme("SCD6", { SCD6: rows.join("\n") });
}

/** An upwind scheme that has no second derivative of its own diffuses by SCD6, eq. 3.16. */
export function methodOf(scheme: Scheme, integrator: Integrator): FlowMethod {
  const central = schemeOf(SCALARS);
  return {
    scheme: scheme.second === "twice" && isUpwind(scheme) ? { ...scheme, second: central } : scheme,
    integrator,
    poissonOrder: 4,
    wallOrder: 3,
    velocityScheme: schemeOf(VELOCITY),
    buoyancyScheme: central,
  };
}
