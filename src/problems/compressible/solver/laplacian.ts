import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, div, dot, mul, sub } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "./gas.ts";
import type { Task } from "./parts.ts";
import { inTurn } from "./tasks.ts";

/**
 * The task writes the Laplacian of `field` into another, `out`. The part along each grid line is taken by the second
 * derivative, which sees the shortest wave: J ∇²f = Σ_i [J g^ii f_ii + (J g^ii)_i f_i + (Σ_{j≠i} J g^ij f_j)_i].
 */
export function laplacian(gas: Gas, field: Float64Array, out: Float64Array): Task {
  const { mesh, along, twiceAlong, dimensions } = gas;
  if (!mesh.curvilinear) {
    const weights = mesh.steps.map((step) => step ** -2);
    return () => {
      for (let axis = 0; axis < dimensions; axis++)
        twiceAlong[axis].accumulate(field, out, weights[axis], Math.min(axis, 1));
    };
  }
  const [work, ...slopes] = gas.scratch(dimensions + 1);
  const tasks = along.map((operator, axis) => () => operator.apply(field, slopes[axis]));
  along.forEach((operator, i) => {
    const metrics = mesh.normals.map((normal) => dot(mesh.areas[i], normal));
    const change = gas.field();
    pointwise([change, metrics[i]])();
    operator.apply(change, change);
    tasks.push(
      () => twiceAlong[i].apply(field, work),
      pointwise(
        [out, add(i === 0 ? 0 : out, mul(metrics[i], work), mul(change, slopes[i]))],
        [work, sub(dot(metrics, slopes), mul(metrics[i], slopes[i]))],
      ),
      () => operator.accumulate(work, out, 1),
    );
  });
  return inTurn([...tasks, pointwise([out, div(out, mesh.jacobian)])]);
}
