/** Turns the plane Euler equations into those of a flow about the x axis, with y as the radius. */
import { add, div, ifPositive, max, mul, sub } from "../../../numerics/pointwise/terms.ts";
import type { Part } from "./parts.ts";

/** Nodes nearer than this lie on the axis, where v/r is ∂v/∂r. */
const ON_AXIS = 1e-12;

/** What spreads outward thins: each carried quantity, the enthalpy in place of the energy, loses v/r of itself. */
export const axisymmetric: Part = (gas) => {
  const { conserved, pressure, velocity, mesh } = gas;
  const radius = mesh.positions[1];
  const offAxis = div(velocity[1], gas.fixed(max(radius, ON_AXIS)));
  const spreading = radius.every((value) => value > ON_AXIS)
    ? offAxis
    : ifPositive(gas.fixed(sub(radius, ON_AXIS)), offAxis, gas.gradientOf(velocity[1])[1]);
  const loss = mul(-1, spreading);
  return gas.adding(conserved.map((held, k) => mul(loss, k === 3 ? add(held, pressure) : held)));
};
