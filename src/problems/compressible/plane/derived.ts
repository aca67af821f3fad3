/** Fields that are only looked at. They are found when a frame is taken, not at every stage. */
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { add, dot, norm, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "../solver/gas.ts";

function physical({ mesh }: Gas, slopes: readonly Float64Array[]): Term[] {
  return slopes.map((_, j) =>
    dot(
      slopes,
      mesh.normals.map((row) => row[j]),
    ),
  );
}

/** |∇ρ|, by differences between neighbours: a compact scheme would add ripples of its own beside each shock. */
export function densityGradient(gas: Gas): Float64Array {
  const { density, mesh } = gas;
  const slopes = mesh.shape.map((nodes, axis) => {
    const stride = mesh.strides[axis];
    const wrap = mesh.periodic[axis] ? (nodes - 1) * stride : 0;
    const slope = new Float64Array(gas.size);
    for (let node = 0; node < slope.length; node++) {
      const index = Math.floor(node / stride) % nodes;
      const behind = index > 0 ? node - stride : node + wrap;
      const ahead = index < nodes - 1 ? node + stride : node - wrap;
      slope[node] = (density[ahead] - density[behind]) / (behind === node || ahead === node ? 1 : 2);
    }
    return slope;
  });
  return valuesOf(norm(physical(gas, slopes)), gas.size);
}

/** ∂u_i/∂x_j, by the method's scheme. */
function velocityGradientOf(gas: Gas): Term[][] {
  return gas.velocity.map((component) =>
    physical(
      gas,
      gas.along.map((operator) => {
        const slope = new Float64Array(gas.size);
        operator.apply(component, slope);
        return slope;
      }),
    ),
  );
}

/** ω_z in two dimensions, and |ω| in three. */
export function vorticityOf(gas: Gas): Float64Array {
  const gradient = velocityGradientOf(gas);
  const curl = (i: number, j: number): Term => sub(gradient[j][i], gradient[i][j]);
  return valuesOf(gas.dimensions === 2 ? curl(0, 1) : norm([curl(1, 2), curl(2, 0), curl(0, 1)]), gas.size);
}

export function dilatationOf(gas: Gas): Float64Array {
  return valuesOf(add(...velocityGradientOf(gas).map((row, axis) => row[axis])), gas.size);
}
