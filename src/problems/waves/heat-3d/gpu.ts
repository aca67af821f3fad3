/** The heat equation on a WebGPU device: line solves and Runge-Kutta stages alike. */
import { GpuUnavailable } from "../../../numerics/kernels/gpu/device.ts";
import { gpuStep, type GpuSystem } from "../../../time/gpu-step.ts";
import type { Device } from "../../backend.ts";
import { gpuAdvance } from "../../gpu-march.ts";
import { gpuLaplacian } from "../../grids/gpu-operators.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { heatSimulation, type HeatCase } from "./case.ts";
import type { Params } from "./problem.ts";

export async function startOnGpu(
  heat: HeatCase,
  { params, scheme, integrator }: MethodSetup<Params>,
  device: Device,
): Promise<Simulation> {
  if (heat.movingWalls) throw new GpuUnavailable("the walls change with time");
  const { grid } = device;
  const { box, pace, cause } = heat;
  const state = heat.initial.slice();
  const { field, commands } = await grid.prepare(() => {
    const laplacian = gpuLaplacian(scheme, box, device);
    const system: GpuSystem = {
      grid,
      walls: params.boundary !== "periodic",
      rate: (u, out) => laplacian(u, out, heat.diffusivity),
    };
    const field = grid.field(state);
    return { field, commands: gpuStep(integrator, system, field, pace.dt) };
  });
  const guard = new GrowthGuard(state);
  return heatSimulation(heat, state, guard, gpuAdvance({ grid, field, commands, state, pace, guard, cause }));
}
