/** A scheme's operators along every axis of a box. */
import type { Workspace } from "../../numerics/workspace.ts";
import { axisOperator, type AxisOperator } from "../../schemes/axis-operator.ts";
import type { Boundary } from "../../schemes/line/layout.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import type { Box } from "../box.ts";

export function boundariesOf({ lines }: Box): Boundary[] {
  return lines.map(({ periodic }) => (periodic ? "periodic" : "bounded"));
}

export function axisOperators(
  scheme: Scheme,
  box: Box,
  workspace: Workspace,
  derivative: 1 | 2,
): AxisOperator[] {
  return boundariesOf(box).map((boundary, axis) =>
    axisOperator(scheme, { workspace, axis, boundary, spacing: box.lines[axis].spacing, derivative }),
  );
}

/** Writes `factor` times the Laplacian of `input` into another array. */
export type Laplacian = (input: Float64Array, output: Float64Array, factor: number) => void;

export function laplacianOf(scheme: Scheme, box: Box, workspace: Workspace): Laplacian {
  const curvatures = axisOperators(scheme, box, workspace, 2);
  return (input, output, factor) => {
    for (let axis = 0; axis < curvatures.length; axis++) {
      curvatures[axis].accumulate(input, output, factor, axis === 0 ? 0 : 1);
    }
  };
}
