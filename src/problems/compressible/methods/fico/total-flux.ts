/** CU5-CC6-K, eq. 7: stress and heat flux are split and reconstructed together with the Euler flux. */
import { add, div, mul } from "../../../../numerics/pointwise/terms.ts";
import type { Gas } from "../../solver/gas.ts";
import type { Line } from "../../solver/line-flux.ts";
import type { Flux } from "../../solver/parts.ts";
import { heatFlux, viscousStress } from "../../solver/viscous.ts";
import { addKineticViscous, kinetic } from "../../upwind/kinetic.ts";
import { limitedCompact, type Limiting } from "../../upwind/limited-compact.ts";
import { GHOSTS, type GasLine, type Splitting } from "../../upwind/line.ts";
import { upwindFlux } from "../../upwind/sweep.ts";
import { wallsOf } from "../../upwind/walls.ts";

/** v ← v - 2 (v·n) n, for the vector whose components are `fields[first + j stride]`. */
function reflect(
  fields: Float64Array[],
  first: number,
  stride: number,
  entry: number,
  normal: Float64Array,
): void {
  let along = 0;
  for (let j = 0; j < normal.length; j++) along += fields[first + j * stride][entry] * normal[j];
  for (let j = 0; j < normal.length; j++) fields[first + j * stride][entry] -= 2 * along * normal[j];
}

/** Ghosts come as copies. Reflected, they let no heat through an adiabatic wall and no shear through one that slips. */
function reflectionAtWalls(gas: Gas, line: Line): () => void {
  const { dimensions } = gas;
  const { carried, area, nodes } = line;
  const walls = wallsOf(gas, line.axis);
  const normal = new Float64Array(dimensions);
  return () => {
    for (let side = 0; side < 2; side++) {
      const wall = walls[side].get(line.start);
      if (!wall) continue;
      let squared = 0;
      for (let j = 0; j < dimensions; j++) squared += area[j][side * nodes] ** 2;
      for (let j = 0; j < dimensions; j++) normal[j] = area[j][side * nodes] / Math.sqrt(squared);
      for (let depth = 0, entry = side * (nodes + GHOSTS); depth < GHOSTS; depth++, entry++) {
        if (wall.adiabatic) reflect(carried, dimensions ** 2, 1, entry, normal);
        if (!wall.slips) continue;
        for (let i = 0; i < dimensions; i++) reflect(carried, i * dimensions, 1, entry, normal);
        for (let i = 0; i < dimensions; i++) reflect(carried, i, dimensions, entry, normal);
      }
    }
  };
}

/** The line carries τ row by row, then q, then the translational share of q. */
function totalSplitting({ carried, nodes }: Line, dimensions: number): Splitting {
  const [traction, heat] = [0, 1].map(() => new Float64Array(3 * (nodes + 2 * GHOSTS)));
  const stresses = { traction, heatFlux: heat, translational: carried[carried.length - 1] };
  return (line: GasLine, forward, backward) => {
    traction.fill(0);
    for (let i = 0; i < dimensions; i++) {
      const conducted = carried[dimensions ** 2 + i];
      for (let point = 0; point < line.points; point++) heat[3 * point + i] = conducted[point];
      for (let j = 0; j < dimensions; j++) {
        const stress = carried[i * dimensions + j];
        const normal = j === 0 ? line.nx : j === 1 ? line.ny : line.nz;
        for (let point = 0; point < line.points; point++)
          traction[3 * point + i] += stress[point] * normal[point];
      }
    }
    kinetic(line, forward, backward);
    addKineticViscous(line, stresses, forward, backward);
  };
}

export function totalFlux(gas: Gas, limiting: Limiting): ReturnType<Flux> {
  const { shear, conductivity } = gas.coefficients;
  // Eucken: the molecules' flight conducts 15 R μ/4. The tiny term is for an eddy viscosity, which may vanish.
  const share = div(mul(3.75 * gas.equationOfState.gasConstant, shear), add(conductivity, 1e-300));
  const carried = [...viscousStress(gas).flat(), ...heatFlux(gas), share].map((term) => gas.derive(term));
  return upwindFlux(
    gas,
    (line) => (cells, ends) => {
      const reflectGhosts = reflectionAtWalls(gas, line);
      const findFaces = limitedCompact(totalSplitting(line, gas.dimensions), limiting)(cells, ends);
      return (gasLine, faces, sides) => {
        reflectGhosts();
        findFaces(gasLine, faces, sides);
      };
    },
    carried,
  );
}
