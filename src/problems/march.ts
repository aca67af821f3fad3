/** The part of a simulation that every fixed-step method of lines shares. */
import { formatNumber } from "../figures/notation.ts";
import { createWorkspace, type Workspace, type WorkspaceOptions } from "../numerics/workspace.ts";
import type { Stepper } from "../time/stepper.ts";
import type { FixedClock } from "./clock.ts";
import { GROWTH_LIMIT, type GrowthGuard } from "./growth-guard.ts";
import { Divergence, type Simulation } from "./simulation.ts";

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
  if (!guard.accept()) {
    throw new Divergence(
      `The solution passed ${formatNumber(GROWTH_LIMIT)} times the size of its data. ${cause}`,
    );
  }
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
