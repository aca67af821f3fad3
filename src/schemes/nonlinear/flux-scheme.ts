/** Linear and nonlinear schemes behind one interface: the derivative of a flux along a line. */
import { resolveScheme } from "../choice.ts";
import { lineOperator, type Line, type LineOperator } from "../operator.ts";
import type { Scheme } from "../scheme.ts";
import { isUpwind } from "../symbol.ts";
import type { NonlinearId } from "./choices.ts";
import { diffusionAnalogy, groupVelocityControl, type Steering } from "./steering.ts";
import { wenoOperator } from "./weno.ts";

/** One conserved variable along a line. */
export interface Conserved {
  state: Float64Array;
  flux: Float64Array;
  /** d flux/d state, or for a system the largest wave speed. */
  speed: Float64Array;
}

/** Writes d flux/dx, with whatever the scheme adds to it, into an array other than the three given. */
export type FluxOperator = (conserved: Conserved, out: Float64Array) => void;

export interface FluxScheme {
  /** The linear scheme that it comes down to on smooth data. */
  base: Scheme;
  /** Whether it needs a split flux: the part that travels left goes to an operator on the `mirrored` line. */
  upwind: boolean;
  operator(line: Line): FluxOperator;
}

export interface Tuning {
  /** σ0 of group velocity control. By default Fu and Ma's: 0.5 at second order and 0.1 at fourth. */
  strength?: number | null;
  /** The diffusion analogy's ε. */
  floor?: number;
}

function fluxOperator(derivative: LineOperator, steer?: Steering): FluxOperator {
  return ({ state, flux, speed }, out) => {
    derivative.apply(flux, out);
    steer?.(state, speed, out);
  };
}

export function linearFluxScheme(base: Scheme, steering?: (line: Line) => Steering): FluxScheme {
  return {
    base,
    upwind: isUpwind(base),
    operator: (line) => fluxOperator(lineOperator(base, line), steering?.(line)),
  };
}

export function nonlinearScheme(id: NonlinearId, { strength, floor }: Tuning = {}): FluxScheme {
  switch (id) {
    case "weno5":
      return {
        base: resolveScheme("ud5"),
        upwind: true,
        operator: (line) => fluxOperator(wenoOperator(line)),
      };
    case "analogy":
      return linearFluxScheme(resolveScheme("ucda5"), (line) => diffusionAnalogy(line, floor));
    case "gvc2":
      return linearFluxScheme(resolveScheme("cd2"), (line) => groupVelocityControl(line, 2, strength ?? 0.5));
    case "gvc4":
      return linearFluxScheme(resolveScheme("cd4"), (line) => groupVelocityControl(line, 4, strength ?? 0.1));
  }
}

/**
 * The derivative of a whole flux. An upwind scheme takes the two halves of Lax and Friedrichs' splitting,
 * (flux ± fastest × state)/2, each from its own side.
 */
export function splitOperator(
  scheme: FluxScheme,
  line: Line,
): (conserved: Conserved, fastest: number, out: Float64Array) => void {
  const rightward = scheme.operator(line);
  if (!scheme.upwind) return (conserved, _, out) => rightward(conserved, out);
  const leftward = scheme.operator({ ...line, mirrored: true });
  const [flux, speed, other] = [0, 1, 2].map(() => new Float64Array(line.nodes));
  const half = (whole: Conserved, shift: number): Conserved => {
    for (let node = 0; node < line.nodes; node++) {
      flux[node] = (whole.flux[node] + shift * whole.state[node]) / 2;
      speed[node] = (whole.speed[node] + shift) / 2;
    }
    return { state: whole.state, flux, speed };
  };
  return (conserved, fastest, out) => {
    rightward(half(conserved, fastest), out);
    leftward(half(conserved, -fastest), other);
    for (let node = 0; node < line.nodes; node++) out[node] += other[node];
  };
}
