/** A characteristic condition for one face of a case: `boundaries: [[openFace({ kind: "inflow" }), openFace({ kind: "outflow" })]]`. */
import { noSlipWall, slipWall } from "../solver/boundaries.ts";
import { facesOf, type Face, type Site } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import type { BoundaryCondition, Primitive, Task } from "../solver/parts.ts";
import { constraining } from "./constrain.ts";
import { KINDS, type FaceSpec } from "./kinds.ts";
import { Patch } from "./patch.ts";
import { refuseIllPosed } from "./refusals.ts";
import { rewriting } from "./rewrite.ts";
import { targetAt } from "./targets.ts";

export interface OpenFace extends BoundaryCondition {
  spec: FaceSpec;
}

export function specOf(condition: BoundaryCondition): FaceSpec | undefined {
  return (condition as Partial<OpenFace>).spec;
}

/** By the lesser of the last two differences, so that a shock on its way out is not continued. */
function continued(field: Float64Array, { node, inward, depth }: Site, least: number = -Infinity): number {
  const near = field[node] - field[node + inward];
  const far = field[node + inward] - field[node + 2 * inward];
  const slope = near * far <= 0 ? 0 : Math.abs(near) < Math.abs(far) ? near : far;
  return Math.max(field[node] + depth * slope, (field[node] + least) / 2);
}

/** Ghost cells only make a flux one-sided at an open face. What enters is decided afterwards. */
function extrapolate(state: Primitive, site: Site): void {
  const { gas } = site;
  state.density = continued(gas.density, site, 0);
  state.pressure = continued(gas.pressure, site, gas.equationOfState.leastPressure);
  for (let j = 0; j < gas.dimensions; j++) state.velocity[j] = continued(gas.velocity[j], site);
  for (let k = 0; state.scalars && k < gas.scalars.length; k++) state.scalars[k] = gas.scalars[k][site.node];
}

function mirror({ kind, temperature }: FaceSpec): BoundaryCondition["ghost"] {
  const wall = kind === "slip-wall" ? slipWall : noSlipWall();
  return (state, site) => {
    wall.ghost(state, site);
    if (temperature === undefined) return;
    const { equationOfState, time } = site.gas;
    state.density *= (equationOfState.temperature(state) / targetAt(temperature, site, time, 0)) ** 2;
  };
}

/** Faces that meet are solved together, so the first of them does the work of all. */
function forAll(prepare: (gas: Gas, patches: Patch[]) => Task): (gas: Gas, face: Face) => Task {
  return (gas, { axis, side }) => {
    const open = facesOf(gas).flatMap((face) => {
      const spec = specOf(face.condition);
      return spec ? [{ face, spec }] : [];
    });
    if (open[0].face.axis !== axis || open[0].face.side !== side) return () => {};
    // A wall lies on the faces of cells, where the mirror image is exact.
    const patches = open
      .filter(({ spec }) => !gas.mesh.cellCentred || KINDS[spec.kind].role !== "wall")
      .map(({ face, spec }) => new Patch(gas, face, spec));
    return prepare(gas, patches);
  };
}

/** Without `judged`, an ill-posed choice is not refused: that is for showing what holds whatever the choice. */
export function openFace(spec: FaceSpec, judged: boolean = true): OpenFace {
  const isWall = KINDS[spec.kind].role === "wall";
  return {
    spec,
    ...(isWall && { wall: true }),
    ghost: isWall ? mirror(spec) : extrapolate,
    rewrite: forAll((gas, patches) => {
      if (judged) refuseIllPosed(gas, patches);
      return rewriting(gas, patches);
    }),
    constrain: forAll(constraining),
  };
}
