/** The equations of the box, du/dt = P'(F - N) - ν k² u, with the subgrid force F (Park et al., eq. 8). */
import { symbolOf } from "../../../schemes/symbol.ts";
import type { System } from "../../../time/system.ts";
import { createConvection, type Convection, type Discretisation } from "./convection.ts";
import {
  addScaled,
  alongAxes,
  component,
  squaresOf,
  vectorField,
  wavenumbersOf,
  type Modes,
} from "./modes.ts";
import { meanProduct } from "./spectra.ts";
import { createSubgridForce, stateSize, type SubgridChoice, type SubgridForce } from "./subgrid-force.ts";

export interface FlowSettings extends Discretisation, SubgridChoice {
  viscosity: number;
  diffusion?: "exact" | "scheme" | "twice";
}

/** The rates at which the mean of |u|²/2 is lost. */
export type Budget = Record<"viscous" | "subgrid" | "numerical", number>;

export interface BoxFlow extends System {
  readonly convection: Convection;
  readonly subgrid: SubgridForce;
  /** The subgrid force of the last state given to `rate`, not projected. */
  readonly force: Float64Array;
  stateOf(velocity: Float64Array): Float64Array;
  /** `state` must be the last that `rate` was given. */
  budget(state: Float64Array): Budget;
}

/**
 * For a scheme's own second derivative this is the root of its symbol: what a staggered difference would give,
 * which keeps the stress in flux form.
 */
function diffusiveWavenumbers(
  modes: Modes,
  { scheme, diffusion = "exact" }: FlowSettings,
  convection: Convection,
): readonly Float64Array[] {
  if (diffusion === "exact") return wavenumbersOf(modes);
  if (diffusion === "twice" || scheme.second === "twice") return convection.wavenumbers;
  const symbol = symbolOf(scheme, { derivative: 2 });
  const spacing = modes.length / modes.nodes;
  return alongAxes(modes, (number) => {
    const square = -symbol(Math.abs(number) * modes.unit * spacing).re;
    return (Math.sign(number) * Math.sqrt(Math.max(0, square))) / spacing;
  });
}

export function createFlow(modes: Modes, settings: FlowSettings): BoxFlow {
  const convection = createConvection(modes, settings);
  const wavenumbers = diffusiveWavenumbers(modes, settings, convection);
  const subgrid = createSubgridForce(modes, settings, wavenumbers);
  const decay = squaresOf(wavenumbers).map((square) => settings.viscosity * square);
  const size = stateSize(modes, settings.model);
  const force = new Float64Array(size);
  const [nonlinear, work] = [vectorField(modes), vectorField(modes)];
  const addDecay = (out: Float64Array, state: Float64Array, scale: number): void => {
    for (let i = 0; i < 3; i++) addScaled(component(modes, out, i), component(modes, state, i), decay, scale);
  };
  return {
    size,
    convection,
    subgrid,
    force,
    stateOf: (velocity) => subgrid.stateOf(velocity),
    rate(state: Float64Array, _: number, out: Float64Array): void {
      convection.evaluate(state, nonlinear);
      subgrid.evaluate(state, force);
      out.set(force);
      for (let at = 0; at < nonlinear.length; at++) out[at] -= nonlinear[at];
      convection.project(out);
      addDecay(out, state, -1);
    },
    budget(state: Float64Array): Budget {
      const projectedWork = (vector: Float64Array): number => {
        work.set(vector.subarray(0, work.length));
        convection.project(work);
        return meanProduct(modes, work, state);
      };
      addDecay(work.fill(0), state, 1);
      const viscous = meanProduct(modes, work, state);
      return { viscous, subgrid: 0 - projectedWork(force), numerical: projectedWork(nonlinear) };
    },
  };
}
