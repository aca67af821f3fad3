/** The operators of a box, on a WebGPU device. */
import { gpuOperator, type GpuOperator } from "../../schemes/gpu-operator.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import type { Device } from "../backend.ts";
import type { Box } from "../box.ts";
import { boundariesOf } from "./operators.ts";

export function gpuDerivatives(
  scheme: Scheme,
  box: Box,
  device: Device,
): (axis: number, derivative: 1 | 2) => GpuOperator {
  const boundaries = boundariesOf(box);
  return (axis, derivative) =>
    gpuOperator(scheme, {
      ...device,
      axis,
      derivative,
      boundary: boundaries[axis],
      spacing: box.lines[axis].spacing,
    });
}

export function gpuLaplacian(scheme: Scheme, box: Box, device: Device): GpuOperator {
  const along = gpuDerivatives(scheme, box, device);
  const curvatures = box.lines.map((_, axis) => along(axis, 2));
  return (input, output, alpha, beta) =>
    curvatures.flatMap((curvature, axis) => curvature(input, output, alpha, axis === 0 ? beta : 1));
}
