/** The line operator along one axis of a field on a WebGPU device. */
import { GpuUnavailable } from "../numerics/kernels/gpu/device.ts";
import type { Command, GpuGrid } from "../numerics/kernels/gpu/grid.ts";
import type { GpuMethod } from "../numerics/kernels/gpu/tables.ts";
import { ZeroPivot } from "../numerics/tridiagonal/matrix.ts";
import type { Boundary } from "./line/layout.ts";
import { tridiagonalLine } from "./line/tridiagonal.ts";
import { formationOf, type Scheme } from "./scheme.ts";

export interface GpuAxis {
  grid: GpuGrid;
  method: GpuMethod;
  axis: number;
  boundary: Boundary;
  spacing: number;
  derivative?: 1 | 2;
}

/** The commands for output = beta output + alpha D(input). Beta is 0 by default, and the fields must differ. */
export type GpuOperator = (input: GPUBuffer, output: GPUBuffer, alpha?: number, beta?: number) => Command[];

export function gpuOperator(scheme: Scheme, options: GpuAxis): GpuOperator {
  const { grid, method, axis, boundary, spacing, derivative = 1 } = options;
  const formation = formationOf(scheme, derivative);
  if (formation.kind === "twice") {
    const first = gpuOperator(scheme, { ...options, derivative: 1 });
    const slope = grid.spare();
    return (input, output, alpha, beta) => [...first(input, slope), ...first(slope, output, alpha, beta)];
  }
  const line = tridiagonalLine(formation, grid.shape[axis], boundary);
  if (!line) throw new GpuUnavailable(`${scheme.label} is not tridiagonal`);
  try {
    const sweep = grid.sweep(line, axis, method);
    return (input, output, alpha = 1, beta = 0) => [
      sweep(input, output, alpha / spacing ** derivative, beta),
    ];
  } catch (error) {
    if (error instanceof ZeroPivot) throw new GpuUnavailable(`${scheme.label} needs row exchanges`);
    throw error;
  }
}
