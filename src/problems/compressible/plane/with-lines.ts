/** A plane case that also plots profiles along lines of its own choosing, such as a wall. */
import type { ProfileView } from "../../../figures/film.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import type { MethodParams } from "../methods/index.ts";
import type { Gas } from "../solver/gas.ts";
import type { GasCase } from "../solver/parts.ts";
import { type Presentation, simulate } from "../solver/simulate.ts";
import type { GasSolver } from "../solver/solver.ts";
import { isRacing, presentPlane, type Showing } from "./simulation.ts";

export interface Lines {
  /** They come before the maps. */
  views: ProfileView[];
  /** Fresh arrays of their coordinates and curves, for frames and data. */
  of(gas: Gas): Record<string, Float64Array>;
}

export function withLines({ gas }: GasSolver, plane: Presentation, lines: Lines): Presentation {
  return {
    ...plane,
    views: [...lines.views, ...plane.views],
    frame() {
      const { fields, scalars } = plane.frame();
      return { fields: { ...fields, ...lines.of(gas) }, scalars };
    },
    outcome() {
      const outcome = plane.outcome();
      return { ...outcome, data: { ...outcome.data, ...lines.of(gas) } };
    },
  };
}

export function simulateWithLines(
  setup: Setup<MethodParams>,
  gasCase: GasCase,
  showing: Showing,
  lines: Lines,
): Promise<Simulation> {
  return simulate(setup, gasCase, (solver) =>
    withLines(solver, presentPlane(solver, showing, isRacing(setup.params)), lines),
  );
}
