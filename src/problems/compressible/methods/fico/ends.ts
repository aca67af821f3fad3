/** The central viscous terms are one-sided at an end and see no ghost cell. This gives them their boundary conditions. */
import { div, dot, type Term } from "../../../../numerics/pointwise/terms.ts";
import { held } from "../../solver/boundaries.ts";
import { facesOf, metricAt, siteOf } from "../../solver/faces.ts";
import type { Gas } from "../../solver/gas.ts";
import type { Task } from "../../solver/parts.ts";
import { inTurn } from "../../solver/tasks.ts";
import { alignedParts, heatFlux, viscousStress } from "../../solver/viscous.ts";
import { wallsOf } from "../../upwind/walls.ts";

/** Takes back the heat that the closure lets through an adiabatic wall, and the shear on one that slips. */
export function sealWalls(gas: Gas): Task {
  const { mesh, dimensions, rate, velocity } = gas;
  const tasks = facesOf(gas).flatMap((face) => {
    const { axis, side, inward } = face;
    const walls = wallsOf(gas, axis)[side];
    if (walls.size === 0) return [];
    const through = (vector: Term[]): Float64Array => gas.derive(dot(vector, mesh.areas[axis]));
    const [heat, traction] = [through(heatFlux(gas)), viscousStress(gas).map(through)];
    return Array.from(walls, ([start, { slips, adiabatic }]): Task => {
      const node = start - side * (mesh.shape[axis] - 1) * inward;
      const { normal } = siteOf(gas, face, node, 0);
      const weight = (2 * side - 1) / metricAt(mesh.jacobian, node);
      const atWall = (field: Float64Array): number =>
        weight * (1.5 * field[node] - 0.5 * field[node + inward]);
      return () => {
        if (adiabatic) rate[dimensions + 1][node] += atWall(heat);
        if (!slips) return;
        let pressing = 0;
        for (let j = 0; j < dimensions; j++) pressing += atWall(traction[j]) * normal[j];
        for (let j = 0; j < dimensions; j++) {
          const shear = atWall(traction[j]) - pressing * normal[j];
          rate[1 + j][node] -= shear;
          rate[dimensions + 1][node] -= shear * velocity[j][node];
        }
      };
    });
  });
  return inTurn(tasks);
}

/** The expanded form is unstable with free end cells, so where the state outside is held they are held too. */
export function holdEnds(gas: Gas): Task {
  const nodes = facesOf(gas).flatMap((face) => (face.condition === held ? [...face.nodes] : []));
  return () => {
    for (const rate of gas.rate) for (const node of nodes) rate[node] = 0;
  };
}

/** End cells that cannot be held take the first derivative twice, as the conservative form does. */
export function steadyFreeEnds(gas: Gas): Task {
  const { mesh, rate, along, twiceAlong } = gas;
  const energy = gas.dimensions + 1;
  const free = facesOf(gas).filter(({ condition }) => condition !== held);
  const tasks = along.flatMap((first, axis) => {
    const nodes = free.flatMap((face) => (face.axis === axis ? [...face.nodes] : []));
    if (nodes.length === 0) return [];
    return alignedParts(gas, axis).map(({ variable, field, coefficient }): Task => {
      const weight = gas.derive(div(coefficient, mesh.jacobian));
      const slope = gas.slopesOf(field)[axis];
      const [repeated, direct] = gas.scratch(2);
      return () => {
        first.apply(slope, repeated);
        twiceAlong[axis].apply(field, direct);
        for (const node of nodes) {
          const change = weight[node] * (repeated[node] - direct[node]);
          rate[variable][node] += change;
          if (variable > 0 && variable < energy) rate[energy][node] += field[node] * change;
        }
      };
    });
  });
  return inTurn(tasks);
}
