/** How a computed gradient joins a solution. */
import { interiorNodes } from "../../numerics/stencil-matrix.ts";
import type { Box } from "../box.ts";
import { finiteOrNull } from "../simulation.ts";
import type { Solution } from "./present.ts";
import type { Smooth } from "./smooth.ts";
import { sampleInside } from "./stencil-system.ts";

/** A tab for each component, and `gradientError`: the largest error of any at an interior node. */
export function gradientParts(
  box: Box,
  gradient: Float64Array[],
  exact?: Smooth,
): Pick<Solution, "fields" | "values"> {
  const interior = interiorNodes(box.shape);
  const errors = box.coordinates.map((x, axis) => {
    if (!exact) return NaN;
    const truth = sampleInside(box, exact.d(x));
    return interior.reduce(
      (largest, node) => Math.max(largest, Math.abs(gradient[axis][node] - truth[node])),
      0,
    );
  });
  return {
    fields: box.coordinates.map((x, axis) => ({
      id: `u${x}`,
      title: `$u_${x}$`,
      label: `$u_${x}$`,
      values: gradient[axis],
    })),
    values: finiteOrNull({ gradientError: Math.max(...errors) }),
  };
}
