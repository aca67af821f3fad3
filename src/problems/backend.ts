/** The choice between the processor and WebGPU, and the way back to the processor when WebGPU cannot serve. */
import { choiceOption, type Option } from "../input/options.ts";
import { type Gpu, GpuUnavailable, openGpu } from "../numerics/kernels/gpu/device.ts";
import type { GpuGrid } from "../numerics/kernels/gpu/grid.ts";
import type { GpuMethod } from "../numerics/kernels/gpu/tables.ts";
import type { Outcome, Simulation } from "./simulation.ts";

export type Backend = "cpu" | "gpu-thomas" | "gpu-pcr";

export const backendOption: Option<Backend> = choiceOption<Backend>({
  label: "Compute on",
  help:
    "WebGPU works in single precision, so errors stall far above those of the CPU. It gives each line a " +
    "thread (Thomas) or a workgroup (parallel cyclic reduction). Where it cannot run, the CPU does, and says so.",
  choices: [
    { value: "cpu", label: "CPU, double precision" },
    { value: "gpu-thomas", label: "GPU Thomas, single precision" },
    { value: "gpu-pcr", label: "GPU PCR, single precision" },
  ],
  default: "cpu",
});

export interface Device {
  grid: GpuGrid;
  method: GpuMethod;
}

/** The same run, with `values.backend` and a summary that say where it took place. */
function labelled(
  simulation: Simulation,
  backend: Backend,
  more: { sentence?: string; warning?: string; release?(): void },
): Simulation {
  const outcome = async (): Promise<Outcome> => {
    const result = await simulation.outcome();
    const values = { ...result.values, backend, precision: backend === "cpu" ? "double" : "single" };
    return { ...result, values, summary: [result.summary, more.sentence].filter(Boolean).join(" ") };
  };
  const dispose = (): void => {
    simulation.dispose?.();
    more.release?.();
  };
  const warnings = more.warning ? [more.warning, ...simulation.warnings] : simulation.warnings;
  // Inheriting keeps the simulation's getters live.
  return Object.create(simulation, {
    warnings: { value: warnings },
    outcome: { value: outcome },
    dispose: { value: dispose },
  }) as Simulation;
}

/**
 * Starts a run on the chosen back end. `start` gets null for the CPU; given a device it may throw
 * `GpuUnavailable`, and is then called again. The device and its buffers are destroyed however the run ends.
 */
export async function startOn(
  backend: Backend,
  shape: readonly number[],
  start: (device: Device | null) => Simulation | Promise<Simulation>,
): Promise<Simulation> {
  if (backend === "cpu") return labelled(await start(null), "cpu", {});
  let gpu: Gpu | undefined;
  let grid: GpuGrid | undefined;
  const release = (): void => {
    grid?.dispose();
    gpu?.device.destroy();
  };
  try {
    gpu = await openGpu();
    grid = new (await import("../numerics/kernels/gpu/grid.ts")).GpuGrid(gpu, shape);
    const method = backend === "gpu-pcr" ? "pcr" : "thomas";
    const how = method === "pcr" ? "parallel cyclic reduction" : "the Thomas algorithm";
    const sentence = `Computed in single precision by ${how}, on ${gpu.name}.`;
    return labelled(await start({ grid, method }), backend, { sentence, release });
  } catch (error) {
    release();
    if (!(error instanceof GpuUnavailable)) throw error;
    const warning = `This ran on the CPU, in double precision, because ${error.message}.`;
    return labelled(await start(null), "cpu", { warning });
  }
}
