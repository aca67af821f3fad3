/** One step of an explicit Runge-Kutta method, as commands for a WebGPU device. The state never leaves it. */
import { GpuUnavailable } from "../numerics/kernels/gpu/device.ts";
import type { Command, GpuGrid } from "../numerics/kernels/gpu/grid.ts";
import { type Integrator, isImplicit, tableauOf } from "./integrator.ts";

/** A system whose rate does not depend on the time. */
export interface GpuSystem {
  grid: GpuGrid;
  rate(state: GPUBuffer, rate: GPUBuffer): Command[];
  /** Whether the faces of the box keep their values. */
  walls: boolean;
}

export function gpuStep(integrator: Integrator, system: GpuSystem, state: GPUBuffer, dt: number): Command[] {
  const { method, name } = integrator;
  if (method.form === "three-level" || isImplicit(integrator)) {
    throw new GpuUnavailable(`${name} is not an explicit Runge-Kutta method`);
  }
  const { grid, walls } = system;
  const { a, b } = tableauOf(method);
  const rates = b.map(() => grid.field());
  const staged = grid.field();
  const stage = (weights: readonly number[]): Command => {
    const terms = weights.map((weight, source) => [dt * weight, rates[source]] as const);
    return grid.update(staged, [[1, state], ...terms.filter(([weight]) => weight !== 0)], walls);
  };
  return [
    ...a.flatMap((row, index) =>
      index === 0 ? system.rate(state, rates[0]) : [stage(row), ...system.rate(staged, rates[index])],
    ),
    stage(b),
    grid.update(state, [[1, staged]], false),
  ];
}
