/**
 * The terms of the equation for the subgrid energy k (Nicoud 2007, equations 32 to 35), which the solver advances
 * with its own derivatives: d(rho k)/dt = source - div(flux). Where k has gone below zero it counts as zero.
 */
import { dissipationConstant, energyConstant, smagorinskyConstant } from "./constants.ts";
import { type ResolvedFlow, strainMagnitude, type SubgridGrid } from "./flow.ts";

export type FlowWithEnergy = ResolvedFlow & { subgridEnergy: Float64Array };

/** Production less dissipation: rho ((2 nu_t S - 2/3 k I):g - C_e k^(3/2)/Delta), with S traceless. */
export function subgridEnergySource(
  { gradient, density, subgridEnergy }: FlowWithEnergy,
  { width }: SubgridGrid,
  viscosity: Float64Array,
  out: Float64Array,
): void {
  strainMagnitude(gradient, out);
  const [ux, , , , vy, , , , wz] = gradient;
  for (let node = 0; node < out.length; node++) {
    const energy = Math.max(0, subgridEnergy[node]);
    const dilatation = ux[node] + vy[node] + wz[node];
    const production =
      viscosity[node] * out[node] ** 2 - (2 / 3) * dilatation * (viscosity[node] * dilatation + energy);
    const dissipation =
      (dissipationConstant * energy * Math.sqrt(energy)) / (typeof width === "number" ? width : width[node]);
    out[node] = (density ? density[node] : 1) * (production - dissipation);
  }
}

/** rho (k u - nu_t dk/dx) along one axis, given `slope` = dk/dx. `out` may be `slope`. */
export function subgridEnergyFlux(
  { velocity, density, subgridEnergy }: FlowWithEnergy,
  viscosity: Float64Array,
  axis: number,
  slope: Float64Array,
  out: Float64Array,
): void {
  const speed = velocity[axis];
  for (let node = 0; node < out.length; node++)
    out[node] =
      (density ? density[node] : 1) * (subgridEnergy[node] * speed[node] - viscosity[node] * slope[node]);
}

/** The k at which production balances dissipation in solenoidal flow: a start for the equation. */
export function equilibriumEnergy(
  { gradient }: ResolvedFlow,
  { width }: SubgridGrid,
  out: Float64Array,
  smagorinsky: number = smagorinskyConstant,
): void {
  strainMagnitude(gradient, out);
  const ratio = energyConstant(smagorinsky) / dissipationConstant;
  for (let node = 0; node < out.length; node++)
    out[node] = ratio * (out[node] * (typeof width === "number" ? width : width[node])) ** 2;
}
