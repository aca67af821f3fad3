import { createStepper, stepperFields, type System } from "../../../time/stepper.ts";
import { laplacianOf } from "../../grids/operators.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { advance, inWorkspace } from "../../march.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { heatCaseOf, heatOutcome, heatSnapshot } from "./case.ts";
import type { Params } from "./problem.ts";

export function start(setup: MethodSetup<Params>): Simulation {
  const { scheme, integrator } = setup;
  const heat = heatCaseOf(setup);
  const { box, pace, views, warnings, cause } = heat;
  return inWorkspace({ shape: box.shape, fields: 1 + stepperFields(integrator) }, (workspace) => {
    const state = workspace.field();
    state.set(heat.initial);
    const guard = new GrowthGuard(state);
    const laplacian = laplacianOf(scheme, box, workspace);
    const system: System = {
      size: workspace.size,
      linear: true,
      rate: (u, _, out) => laplacian(u, out, heat.diffusivity),
      constrain: (u, time) => guard.allow(heat.setWalls(u, time)),
    };
    const march = { state, stepper: createStepper(integrator, system, { workspace }), pace, guard, cause };
    return {
      grid: box.grid,
      views,
      warnings,
      pace,
      get magnitude(): number {
        return guard.magnitude;
      },
      step: () => advance(march),
      frame: () => heatSnapshot(heat, state),
      outcome: () => heatOutcome(heat, state),
    };
  });
}
