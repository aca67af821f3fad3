/** The two equations that a plane flow solves directly: for its streamfunction, and for its filtered vorticity. */
import { planeSolver } from "../../../numerics/plane-solve.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import { axisOperator } from "../../../schemes/axis-operator.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { Box } from "../../box.ts";
import { boundariesOf } from "../../grids/operators.ts";

/** out += weight (δx² + δy²) field */
function differenceAdder(
  box: Box,
  workspace: Workspace,
): (field: Float64Array, out: Float64Array, weight: number) => void {
  const cd2 = resolveScheme("cd2");
  const [alongX, alongY] = boundariesOf(box).map((boundary, axis) =>
    axisOperator(cd2, { workspace, axis, boundary, spacing: 1, derivative: 2 }),
  );
  return (field, out, weight) => {
    alongX.accumulate(field, out, weight);
    alongY.accumulate(field, out, weight);
  };
}

/** ψ is zero on the sides of a bounded box, but for the right one if `outflow` holds values there. */
export type Poisson = (vorticity: Float64Array, psi: Float64Array, outflow?: Float64Array) => void;

/** The fourth-order equation is (D_xx + D_yy + (hx² + hy²)/12 D_xx D_yy) ψ = -(1 + (δx² + δy²)/12) ω. */
export function poissonOf(box: Box, workspace: Workspace, order: 2 | 4): Poisson {
  const [x, y] = box.lines.map(({ spacing }) => 1 / spacing ** 2);
  const cross = order === 4 ? (x + y) / 12 : 0;
  const solve = planeSolver(workspace, { periodic: box.lines[0].periodic, identity: 0, x, y, cross });
  const addDifferences = order === 4 ? differenceAdder(box, workspace) : null;
  const [nx] = box.shape;
  const { size } = workspace;
  return (vorticity, psi, outflow) => {
    if (!addDifferences && !outflow) return solve(vorticity, psi, -1);
    psi.set(vorticity);
    addDifferences?.(vorticity, psi, 1 / 12);
    for (let at = 2 * nx - 1; outflow && at < size - nx; at += nx) {
      psi[at - 1] += (x - 2 * cross) * outflow[at] + cross * (outflow[at - nx] + outflow[at + nx]);
    }
    solve(psi, psi, -1);
    for (let at = nx - 1; outflow && at < size; at += nx) psi[at] = outflow[at];
  };
}

/**
 * The filter of Sagaut et al., (143)-(146), in place. The change d that it makes is zero on the walls, and obeys
 * (1 + 4g + g (δx² + δy²)) d = (1/8 - g/2)(δx² + δy²) u. It takes one field more than a plane solver.
 */
export function filterOf(box: Box, workspace: Workspace, g: number): (field: Float64Array) => void {
  const { periodic } = box.lines[0];
  const solve = planeSolver(workspace, { periodic, identity: 1 + 4 * g, x: g, y: g, cross: 0 });
  const addDifferences = differenceAdder(box, workspace);
  const change = workspace.field();
  return (field) => {
    addDifferences(field, change.fill(0), 1);
    solve(change, change, 1 / 8 - g / 2);
    for (let node = 0; node < change.length; node++) field[node] += change[node];
  };
}
