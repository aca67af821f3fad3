/** The part of a simulation that every fixed-step method of lines shares. */
import { createWorkspace, type Workspace, type WorkspaceOptions } from "../numerics/workspace.ts";
import type { Stepper } from "../time/stepper.ts";
import type { FixedClock } from "./clock.ts";
import type { GrowthGuard } from "./growth-guard.ts";
import type { Simulation } from "./simulation.ts";
import { blowUp } from "./waves/instability.ts";

export interface March {
  state: Float64Array;
  stepper: Stepper;
  pace: FixedClock;
  guard: GrowthGuard;
  /** Why the run would diverge, in plain text. */
  cause: string;
}

/** One step. If the state blows up it is taken back, and `Divergence` is thrown. */
export function advance({ state, stepper, pace, guard, cause }: March): void {
  stepper.step(state, pace.time, pace.dt);
  if (!guard.accept()) throw blowUp(cause);
  pace.tick();
}

/** Builds a simulation in a workspace, which is released when the run ends or if it cannot start. */
export function inWorkspace(
  options: WorkspaceOptions,
  build: (workspace: Workspace) => Simulation,
): Simulation {
  const workspace = createWorkspace(options);
  try {
    return Object.assign(build(workspace), { dispose: () => workspace.dispose() });
  } catch (error) {
    workspace.dispose();
    throw error;
  }
}

/** Filters `fields`, the parts of the state, after every step, and then puts the boundary values back. */
export function filtered(
  stepper: Stepper,
  filter: (field: Float64Array) => void,
  fields: readonly Float64Array[],
  constrain: (state: Float64Array, time: number) => void,
): Stepper {
  return {
    ...stepper,
    step(state: Float64Array, time: number, dt: number): void {
      stepper.step(state, time, dt);
      for (const field of fields) filter(field);
      constrain(state, time + dt);
    },
  };
}
