/** The right side of Burgers' equation on a line. */
import { lineOperator, type LineOperator } from "../../../schemes/operator.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { isUpwind } from "../../../schemes/symbol.ts";
import type { System } from "../../../time/stepper.ts";
import type { Line } from "../../line.ts";
import { maxNorm } from "../../norms.ts";
import type { Params } from "./problem.ts";

/** The share of (u²/2)_x in the nonlinear term. The rest is u u_x. */
const FLUX_SHARE: Record<Params["form"], number> = {
  conservative: 1,
  advective: 0,
  skew: 2 / 3,
  swapped: 1 / 3,
};

export function burgersRate(scheme: Scheme, line: Line, { viscosity, form }: Params): System["rate"] {
  const nodes = line.x.length;
  const boundary = line.periodic ? "periodic" : "bounded";
  const operator = (derivative: 1 | 2, mirrored: boolean): LineOperator =>
    lineOperator(scheme, { nodes, boundary, spacing: line.spacing, derivative, mirrored });
  const forward = operator(1, false);
  const backward = isUpwind(scheme) ? operator(1, true) : null;
  const curvature = operator(2, false);
  const share = FLUX_SHARE[form];
  const [work, other] = [new Float64Array(nodes), new Float64Array(nodes)];

  /** An upwind scheme takes the two halves of Lax and Friedrichs' splitting, each from its own side. */
  const subtractFlux = (u: Float64Array, out: Float64Array): void => {
    const speed = backward ? maxNorm(u) : 0;
    const part = backward ? share / 2 : share;
    for (let side = 0; side < (backward ? 2 : 1); side++) {
      const shift = side ? -speed : speed;
      for (let node = 0; node < nodes; node++) work[node] = (0.5 * u[node] + shift) * u[node];
      (side && backward ? backward : forward).apply(work, work);
      for (let node = 0; node < nodes; node++) out[node] -= part * work[node];
    }
  };
  const subtractAdvection = (u: Float64Array, out: Float64Array): void => {
    forward.apply(u, work);
    backward?.apply(u, other);
    const leftward = backward ? other : work;
    for (let node = 0; node < nodes; node++)
      out[node] -= (1 - share) * u[node] * (u[node] < 0 ? leftward : work)[node];
  };
  return (u, _, out) => {
    curvature.apply(u, out);
    for (let node = 0; node < nodes; node++) out[node] *= viscosity;
    if (share > 0) subtractFlux(u, out);
    if (share < 1) subtractAdvection(u, out);
  };
}
