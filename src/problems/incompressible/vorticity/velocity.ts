/** The velocity of a plane flow from its streamfunction: u = ψ_y and v = -ψ_x. */
import type { Workspace } from "../../../numerics/workspace.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { combine } from "../../../time/combine.ts";
import { axisOperators } from "../../grids/operators.ts";
import type { FlowModel } from "./model.ts";
import { fillWall, wallsOf } from "./walls.ts";

type Fields = Readonly<Record<"psi" | "u" | "v", Float64Array>>;

/** Away from the sides, a central difference is the sum of two shifted views of the field, which needs no sweep. */
function shiftedDifference(psi: Float64Array, out: Float64Array, stride: number, weight: number): () => void {
  const inner = out.subarray(stride, -stride);
  const terms = [psi.subarray(2 * stride), psi.subarray(0, -2 * stride)];
  const weights = Float64Array.of(weight, -weight);
  return () => combine(inner, weights, terms);
}

function innerVelocity(
  { box }: FlowModel,
  scheme: Scheme | undefined,
  workspace: Workspace,
  { psi, u, v }: Fields,
): (() => void)[] {
  if (scheme) {
    const [alongX, alongY] = axisOperators(scheme, box, workspace, 1);
    return [() => alongY.apply(psi, u), () => alongX.accumulate(psi, v, -1, 0)];
  }
  const [hx, hy] = box.lines.map(({ spacing }) => spacing);
  return [shiftedDifference(psi, u, box.shape[0], 0.5 / hy), shiftedDifference(psi, v, 1, -0.5 / hx)];
}

/** Without a scheme it takes central differences of second order. */
export function velocityOf(
  model: FlowModel,
  scheme: Scheme | undefined,
  workspace: Workspace,
  fields: Fields,
): () => void {
  const { box, sides } = model;
  const { psi, u, v } = fields;
  if (sides.kind !== "walls") {
    const [alongX, alongY] = axisOperators(scheme ?? resolveScheme("cd2"), box, workspace, 1);
    const stream = sides.kind === "open" ? [sides.stream, 0] : (sides.stream ?? [0, 0]);
    return () => {
      alongY.accumulate(psi, u.fill(stream[0]), 1);
      alongX.accumulate(psi, v.fill(stream[1]), -1);
    };
  }
  const [findU, findV] = innerVelocity(model, scheme, workspace, fields);
  const walls = wallsOf(box);
  return () => {
    findU();
    findV();
    for (const wall of walls) {
      fillWall(u, wall, 0);
      fillWall(v, wall, 0);
    }
    if (sides.lid) u.set(sides.lid, u.length - sides.lid.length);
  };
}
