/**
 * A plane flow in streamfunction and vorticity:
 * ∇²ψ = -ω, u = ψ_y, v = -ψ_x, ω_t + u ω_x + v ω_y = ν ∇²ω + Σ buoyancy f_x, and f_t + u f_x + v f_y = κ ∇²f.
 */
import type { Scheme } from "../../../schemes/scheme.ts";
import type { Integrator } from "../../../time/integrator.ts";
import type { Box } from "../../box.ts";

export type Side = "left" | "right" | "bottom" | "top";

export type Sides =
  /** No slip. `lid` is the speed along x of each node of the top wall. */
  | { kind: "walls"; lid?: Float64Array }
  /** The box must be periodic. `stream` is a uniform velocity, which ψ leaves out. */
  | { kind: "periodic"; stream?: readonly [number, number] }
  /** A stream along +x, which ψ leaves out. It enters undisturbed, and carries ω and ψ out on the right. */
  | { kind: "open"; stream: number };

export interface Scalar {
  diffusivity: number;
  /** The weight of this scalar's slope along x in the vorticity's rate. */
  buoyancy?: number;
  /** Between walls, a value or no flux at each. A corner belongs to the left or the right. */
  walls?: Readonly<Record<Side, number | "insulated">>;
}

export interface FlowModel {
  box: Box;
  sides: Sides;
  viscosity: number;
  scalars?: readonly Scalar[];
  /** A steady source of vorticity at each node. */
  source?: Float64Array;
}

export interface FlowMethod {
  /** For convection, and through its second derivative for diffusion. If upwind, it follows the local sign. */
  scheme: Scheme;
  integrator: Integrator;
  /** 2, the default, is the five-point equation, and 4 the compact nine-point one. */
  poissonOrder?: 2 | 4;
  /** Of the vorticity at a wall: 1, the default, is Thom's formula, and 3 is Briley's. */
  wallOrder?: 1 | 3 | 4;
  /** Gives u and v from ψ. CD2 by default. */
  velocityScheme?: Scheme;
  /** Gives the slopes in the buoyancy. By default the velocity's scheme. */
  buoyancyScheme?: Scheme;
  /** The five-point filter of Sagaut et al. with this g, on the vorticity after every so many steps. */
  filter?: { strength: number; every: number };
}
