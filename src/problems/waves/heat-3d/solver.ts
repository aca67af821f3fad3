import { createStepper, stepperFields, type System } from "../../../time/stepper.ts";
import { startOn } from "../../backend.ts";
import { laplacianOf } from "../../grids/operators.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { advance, inWorkspace } from "../../march.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { heatCaseOf, heatSimulation, type HeatCase } from "./case.ts";
import { startOnGpu } from "./gpu.ts";
import type { Params } from "./problem.ts";

function startOnCpu(heat: HeatCase, { scheme, integrator }: MethodSetup<Params>): Simulation {
  const { box, pace, cause } = heat;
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
    return heatSimulation(heat, state, guard, () => advance(march));
  });
}

export function start(setup: MethodSetup<Params>): Promise<Simulation> {
  const heat = heatCaseOf(setup);
  return startOn(setup.params.backend, heat.box.shape, (device) =>
    device ? startOnGpu(heat, setup, device) : startOnCpu(heat, setup),
  );
}
