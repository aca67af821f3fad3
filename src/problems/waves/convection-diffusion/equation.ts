/** The right side of u_t + c·∇u = α ∇²u for each method, and the filtering between steps. */
import type { Method, Numbers } from "../../../analysis/diffusion/model.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import { axisOperator, axisPairOperator } from "../../../schemes/axis-operator.ts";
import { fieldFilter } from "../../../schemes/filter.ts";
import type { Boundary } from "../../../schemes/line/layout.ts";
import { planeFilter } from "../../../schemes/plane-filter.ts";
import { combine } from "../../../time/combine.ts";
import type { Stepper } from "../../../time/stepper.ts";

/** How many fields `transportRate` takes. */
export const transportFields = (dimensions: number): number => 2 * dimensions + 1;

export interface Discrete {
  workspace: Workspace;
  boundary: Boundary;
  numbers: Numbers;
  dt: number;
}

/** Derivatives are taken with unit spacing, as the numbers of the step carry the true one. */
export function transportRate(
  { scheme, method }: Method,
  { workspace, boundary, numbers: { cfls, diffusionNumbers }, dt }: Discrete,
): (u: Float64Array, out: Float64Array) => void {
  const axes = workspace.shape.map((_, axis) => ({ workspace, axis, boundary, spacing: 1 }));
  const pairs = axes.map((axis) => axisPairOperator(scheme, axis));
  const derivatives = axes.flatMap(() => [workspace.field(), workspace.field()]);
  const differentiate = (u: Float64Array): void => {
    for (let axis = 0; axis < pairs.length; axis++)
      pairs[axis].apply(u, derivatives[2 * axis], derivatives[2 * axis + 1]);
  };
  const weigh = (of: (cfl: number, pe: number) => number[]): Float64Array =>
    Float64Array.from(axes.flatMap(({ axis }) => of(cfls[axis], diffusionNumbers[axis])));
  const plain = method === "lines";
  const weights = weigh((cfl, pe) => [-cfl / dt, (plain ? pe : pe + (cfl * cfl) / 2) / dt]);
  const across = !plain && axes.length > 1 ? axisOperator(scheme, axes[1]) : undefined;

  // The full method adds (C + D/2) D u.
  const diffused = workspace.field();
  const diffusing = weigh((_, pe) => [0, pe]);
  const correcting = Float64Array.of(1, ...weigh((cfl, pe) => [-cfl / dt, pe / (2 * dt)]));
  const corrected = [diffused, ...derivatives];

  return (u, out) => {
    differentiate(u);
    combine(out, weights, derivatives);
    across?.accumulate(derivatives[0], out, (cfls[0] * cfls[1]) / dt);
    if (method !== "lax-wendroff-full") return;
    combine(diffused, diffusing, derivatives);
    differentiate(diffused);
    corrected[0] = out;
    combine(out, correcting, corrected);
  };
}

/**
 * Filters a periodic field after every `filterEvery` steps. A three-level integrator has both its levels filtered, so
 * that the factor is G TF as for the others: a throw-away step from the older level makes it remember that level anew.
 */
export function withFilters(
  stepper: Stepper,
  method: Method,
  workspace: Workspace,
  threeLevel: boolean,
): Stepper {
  const { filter, planeFilter: g, filterEvery = 1 } = method;
  const { shape } = workspace;
  const filters = [
    ...(filter && filter.id !== "none"
      ? [
          fieldFilter(
            filter,
            workspace,
            shape.map(() => "periodic"),
          ),
        ]
      : []),
    ...(typeof g === "number" ? [planeFilter(g, shape)] : []),
  ];
  if (filters.length === 0) return stepper;
  const older = threeLevel ? workspace.field() : undefined;
  let steps = 0;
  return {
    step(state: Float64Array, time: number, dt: number): void {
      const due = ++steps % filterEvery === 0;
      if (due) older?.set(state);
      stepper.step(state, time, dt);
      if (!due) return;
      for (const apply of filters) apply(state);
      if (!older) return;
      for (const apply of filters) apply(older);
      stepper.step(older, time, dt);
    },
  };
}
