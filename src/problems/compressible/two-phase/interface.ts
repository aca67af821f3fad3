/** The geometry of a diffuse interface, and its surface tension. */
import { add, div, dot, min, mul, sqrt } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "../solver/gas.ts";
import type { GasCase } from "../solver/parts.ts";

/** A change of the volume fraction from cell to cell below this is round-off, and has no direction. */
const LEAST_CHANGE = 1e-12;

const normals = new WeakMap<Gas, Float64Array[]>();

/** The unit normal, into the first phase. It is found once, however many parts ask. */
export function interfaceNormal(gas: Gas): Float64Array[] {
  const known = normals.get(gas);
  if (known) return known;
  const gradient = gas.gradientOf(gas.scalars[1]);
  const least = div(LEAST_CHANGE, gas.mesh.spacings[0]);
  const length = gas.derive(sqrt(add(dot(gradient, gradient), mul(least, least))));
  const normal = gradient.map((slope) => gas.derive(div(slope, length)));
  normals.set(gas, normal);
  return normal;
}

/** The force σκ grad φ with κ = -div n, its work, and the limit that capillary waves set on the step. */
export function surfaceTension(tension: number): Pick<GasCase, "sources" | "transport"> {
  return {
    sources: [
      (gas) => {
        const curvature = mul(-1, add(...interfaceNormal(gas).map((part, j) => gas.gradientOf(part)[j])));
        const force = gas.gradientOf(gas.scalars[1]).map((slope) => mul(tension, curvature, slope));
        return gas.adding([0, ...force, dot(force, gas.velocity)]);
      },
    ],
    transport: [
      (gas) => {
        // A diffusivity √(σh/ρ)/4 gives the step 0.4 √(ρh³/σ) in two dimensions, which is Brackbill's limit.
        const [spacing, ...others] = gas.mesh.spacings;
        return { stiffness: mul(0.25, sqrt(div(mul(tension, min(spacing, ...others)), gas.density))) };
      },
    ],
  };
}
