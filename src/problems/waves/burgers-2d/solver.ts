import type { Formula } from "../../../numerics/expression/formula.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import { fieldFilter } from "../../../schemes/filter.ts";
import { createStepper, stepperFields } from "../../../time/stepper.ts";
import { uniformBox } from "../../box.ts";
import { FixedClock } from "../../clock.ts";
import { boundariesOf } from "../../grids/operators.ts";
import { inverseSquareSpacing, sampleAt, timeFormula } from "../../grids/points.ts";
import { meetsWalls, wallSetter } from "../../grids/walls.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { advance, filtered, inWorkspace } from "../../march.ts";
import { maxNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { automaticStep, judgeStep } from "../../step-limit.ts";
import { burgersRate, componentCache, isSolution, RATE_FIELDS, type Burgers } from "./equation.ts";
import type { Params } from "./problem.ts";
import { energyOf, outcomeOf, snapshotOf, viewsOf } from "./report.ts";

function burgersOf({ params, variables }: MethodSetup<Params>): Burgers {
  const { viscosity, sourceU, sourceV } = params;
  const box = uniformBox(params.domain, params.nodes, params.boundary === "periodic");
  const [u, v, ...sources] = [params.u, params.v, sourceU, sourceV].map((text) =>
    timeFormula(text, box, { ...variables, nu: viscosity }),
  );
  // One formula for both is sampled once.
  return { box, viscosity, velocity: [u, v], sources: [sources[0], sources[sourceU === sourceV ? 0 : 1]] };
}

function simulate(setup: MethodSetup<Params>, workspace: Workspace): Simulation {
  const { params, scheme, integrator } = setup;
  const { endTime } = params;
  const burgers = burgersOf(setup);
  const { box } = burgers;
  const split = componentCache(workspace);
  const state = workspace.field(2);
  const velocity = split(state);
  const walls = burgers.velocity.map((formula) => wallSetter(box, params.boundary, formula));
  velocity.forEach((field, component) => {
    field.set(sampleAt(burgers.velocity[component], box, 0));
    walls[component](field, 0);
  });

  // What a source could add over the run counts as data, and as speed.
  const driven = burgers.sources.map(
    (source) =>
      endTime * Math.max(...[0, 0.382, 1].map((share) => maxNorm(sampleAt(source, box, share * endTime)))),
  );
  const convection = box.lines.reduce(
    (sum, { spacing }, axis) => sum + Math.max(maxNorm(velocity[axis]), driven[axis]) / spacing,
    0,
  );
  const transport = {
    scheme,
    integrator,
    convection,
    diffusion: burgers.viscosity * inverseSquareSpacing(box),
  };
  const pace = new FixedClock({
    dt: params.dt ?? automaticStep(transport, endTime),
    endTime,
    nodes: workspace.size,
  });
  const { warnings, cause } = judgeStep(transport, pace.dt);
  const claimed = burgers.velocity.some((formula) => formula.mentions("t"));
  const fits = (formula: Formula): boolean => meetsWalls(box, params.boundary, formula, endTime / 2);
  const exact =
    claimed && burgers.velocity.every(fits) && isSolution(burgers, endTime / 2) ? burgers.velocity : null;
  if (claimed && !exact)
    warnings.push(
      "The velocity names $t$ but does not solve the equations with these sources and this boundary, so no error is measured.",
    );

  const guard = new GrowthGuard(state);
  guard.allow(Math.max(...driven));
  const constrain = (fields: Float64Array, time: number): void => {
    for (let component = 0; component < 2; component++)
      guard.allow(walls[component](split(fields)[component], time));
  };
  const plain = createStepper(
    integrator,
    { size: state.length, rate: burgersRate(burgers, scheme, workspace), constrain },
    { workspace },
  );
  const stepper = filtered(
    plain,
    fieldFilter(params.filter, workspace, boundariesOf(box)),
    velocity,
    constrain,
  );
  const march = { state, stepper, pace, guard, cause };
  const flow = { box, pace, velocity, exact };
  const initialEnergy = energyOf(flow);
  return {
    grid: box.grid,
    views: viewsOf(flow),
    warnings,
    pace,
    get magnitude(): number {
      return guard.magnitude;
    },
    step: () => advance(march),
    frame: () => snapshotOf(flow),
    outcome: () => outcomeOf(flow, initialEnergy),
  };
}

export function start(setup: MethodSetup<Params>): Simulation {
  const fields = RATE_FIELDS + 2 * (1 + stepperFields(setup.integrator));
  return inWorkspace({ shape: setup.params.nodes, fields }, (workspace) => simulate(setup, workspace));
}
