/** Turns a case into a `Simulation`, by the method that its params choose. */
import type { View } from "../../../figures/film.ts";
import { resumable, type Kept } from "../../../numerics/saved.ts";
import type { Setup } from "../../problem.ts";
import type { Outcome, Simulation, Snapshot } from "../../simulation.ts";
import { chooseMethod } from "../methods/choose.ts";
import type { MethodParams } from "../methods/index.ts";
import { withFaces } from "../open/choose.ts";
import { gridOf } from "./mesh.ts";
import type { GasCase } from "./parts.ts";
import { GasSolver } from "./solver.ts";

/** What a case shows of its run. */
export interface Presentation {
  views: View[];
  warnings?: string[];
  frame(): Snapshot;
  sample?(): Snapshot["scalars"];
  /** The coordinates are added to its data, and `time`, `steps` and `stages` to its values. */
  outcome(): Outcome;
  /** Called after each step, to gather a history. */
  observe?(): void;
  /** What `observe` gathers, for checkpoints. */
  kept?: Record<string, Kept>;
  /** In place of the mesh's coordinates, if frames are given on others. */
  grid?: Simulation["grid"];
}

export async function simulate(
  setup: Setup<MethodParams>,
  gasCase: GasCase,
  present: (solver: GasSolver) => Presentation,
): Promise<Simulation> {
  const bounded = withFaces(gasCase, setup);
  const solver = new GasSolver(bounded, await chooseMethod(setup, bounded));
  return simulationOf(solver, present(solver));
}

/** For a case that brings a method of its own. */
export function simulationOf(solver: GasSolver, shown: Presentation): Simulation {
  const { pace, gas } = solver;
  return {
    grid: shown.grid ?? gridOf(gas.mesh),
    views: shown.views,
    warnings: shown.warnings ?? [],
    pace,
    step(): void {
      solver.step();
      shown.observe?.();
    },
    frame: () => shown.frame(),
    sample: shown.sample,
    outcome(): Outcome {
      const { values, data, ...rest } = shown.outcome();
      return {
        ...rest,
        values: { time: pace.time, steps: pace.step, stages: solver.stages, ...values },
        data: { ...gridOf(gas.mesh), ...data },
      };
    },
    dispose: () => solver.dispose(),
    ...resumable({ solver, ...shown.kept }),
  };
}
