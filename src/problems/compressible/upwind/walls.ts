/** Which ends of a mesh are walls, found by showing each boundary condition a state and reading its ghost. */
import { facesOf, siteOf, type Site } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import type { BoundaryCondition } from "../solver/parts.ts";

export interface Wall {
  /** It bears no shear. */
  slips: boolean;
  adiabatic: boolean;
}

function wallAt(gas: Gas, condition: BoundaryCondition, site: Site): Wall | null {
  const { normal } = site;
  const state = gas.point();
  // No boundary holds this state by chance.
  const shown = normal.map((_, j) => 0.31 + 0.17 * j * j);
  Object.assign(state, { density: 0.83, pressure: 0.71, velocity: [...shown] });
  condition.ghost(state, site);
  const sum = shown.map((speed, j) => speed + state.velocity[j]);
  const through = sum.reduce((total, speed, j) => total + speed * normal[j], 0);
  if (state.pressure !== 0.71 || Math.abs(through) > 1e-12) return null;
  return { slips: Math.hypot(...sum) > 1e-12, adiabatic: state.density === 0.83 };
}

/** For the low and the high end of an axis, the walls by the first node of their line. */
export function wallsOf(gas: Gas, axis: number): Map<number, Wall>[] {
  const walls = [new Map<number, Wall>(), new Map<number, Wall>()];
  for (const face of facesOf(gas).filter((each) => each.axis === axis)) {
    const toStart = face.side * (gas.mesh.shape[axis] - 1) * face.inward;
    for (const node of face.nodes) {
      const wall = wallAt(gas, face.condition, siteOf(gas, face, node, 1));
      if (wall) walls[face.side].set(node + toStart, wall);
    }
  }
  return walls;
}
