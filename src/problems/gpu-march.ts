/** A fixed-step method of lines whose state stays on a WebGPU device, and is read back once in several steps. */
import type { Command, GpuGrid } from "../numerics/kernels/gpu/grid.ts";
import type { March } from "./march.ts";
import { blowUp } from "./waves/instability.ts";

/** Nodes times steps in one submission. More would delay a stop, and could pass the browser's time limit. */
const MOST_BATCH_WORK = 2 ** 24;
const MOST_BATCH_STEPS = 32;
/** A run is read back at least this often, so that its film stays smooth. */
const FEWEST_READINGS = 100;

export interface GpuMarch extends Omit<March, "stepper"> {
  grid: GpuGrid;
  /** The device's copy of `state`. */
  field: GPUBuffer;
  /** One step, in place. */
  commands: Command[];
}

/** Gives a simulation's `step`. Between calls `state` holds the device's field. */
export function gpuAdvance({
  grid,
  field,
  commands,
  state,
  pace,
  guard,
  cause,
}: GpuMarch): () => Promise<void> {
  const most = Math.min(MOST_BATCH_STEPS, MOST_BATCH_WORK / grid.size, pace.steps / FEWEST_READINGS);
  let batch = Math.max(1, Math.floor(most));
  return async () => {
    const steps = Math.min(batch, pace.steps - pace.step);
    await grid.run(Array.from({ length: steps }, () => commands).flat());
    await grid.read(field, state);
    if (guard.accept()) {
      for (let step = 0; step < steps; step++) pace.tick();
      return;
    }
    if (steps === 1) throw blowUp(cause);
    // The blow-up lies within this batch. Going over it again step by step finds the last good state.
    grid.write(field, state);
    batch = 1;
  };
}
