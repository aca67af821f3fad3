/** What every method offers the cavity's views, and the two methods in streamfunction and vorticity. */
import { InputError } from "../../../input/errors.ts";
import type { JsonObject } from "../../../input/json.ts";
import type { Resumable } from "../../../numerics/saved.ts";
import { createWorkspace } from "../../../numerics/workspace.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { uniformBox } from "../../box.ts";
import { FixedClock, MAX_STEPS, MAX_WORK } from "../../clock.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Pace, type Snapshot } from "../../simulation.ts";
import { flowFields, VorticityFlow } from "../vorticity/flow.ts";
import { FlowMarch, type Schedule, stabilityOf } from "../vorticity/march.ts";
import type { FlowMethod, FlowModel } from "../vorticity/model.ts";
import { SteadySearch } from "../vorticity/steady.ts";
import type { Params } from "./params.ts";

export type CavityFields = Record<"psi" | "u" | "v" | "vorticity", Float64Array>;

export interface CavityRun {
  readonly pace: Pace;
  readonly warnings: string[];
  readonly kept: Partial<Resumable>;
  step(): void;
  /** They may be the solver's own arrays. */
  fields(): CavityFields;
  values(): JsonObject;
  /** Only for a method that marches explicitly. */
  explicit?: { cloud(): Snapshot["fields"]; sample(): Record<"residual" | "maxVorticity", number> };
  dispose?(): void;
}

const SPEEDS = [1, 0];

function cavityModel({ nodes, reynolds, lid }: Pick<Params, "nodes" | "reynolds" | "lid">): FlowModel {
  const box = uniformBox(
    [
      [0, 1],
      [0, 1],
    ],
    [nodes, nodes],
    false,
  );
  const speeds = box.grid.x.map((x) => (lid === "smooth" ? 16 * (x * (1 - x)) ** 2 : 1));
  return { box, sides: { kind: "walls", lid: speeds }, viscosity: 1 / reynolds };
}

/** What `vorticity4` changes in the method of Yu et al. */
export function fourthOrderParts(): Partial<FlowMethod> {
  return {
    poissonOrder: 4,
    wallOrder: 4,
    velocityScheme: resolveScheme({ id: "pade4", closure: "compact4" }),
  };
}

/** The step that the user has asked for, if any. */
export function givenStep({ dt, diffusionNumber, reynolds, nodes }: Params): Pick<Schedule, "dt" | "asked"> {
  if (diffusionNumber === null) return { dt };
  if (dt !== null) throw new InputError('"dt" and "diffusionNumber" both set the time step. Give only one.');
  const perStep = (nodes - 1) ** 2 / reynolds;
  return { dt: diffusionNumber / perStep, asked: { symbol: "Pe", perStep } };
}

/** The time after which a search gives up. The slowest mode decays at about 50/Re, so this is ample. */
function horizonOf({ reynolds, nodes }: Params, dt: number): number {
  const most = Math.min(MAX_STEPS, Math.floor(MAX_WORK / nodes ** 2)) - 1;
  const steps = Math.ceil(reynolds / dt);
  // A search that could not get far is left at its full length, for the clock to refuse.
  return dt * (steps > 20 * most ? steps : Math.min(steps, most));
}

export function vorticityRun({ params, scheme, integrator }: MethodSetup<Params>): CavityRun {
  const { nodes, reynolds, endTime, filter, tolerance, accelerate } = params;
  if (filter !== null && endTime === null) {
    throw new InputError(
      'A filter stirs the flow each time, so it has no steady state. Give an "endTime", or remove "filter".',
    );
  }
  const model = cavityModel(params);
  const method: FlowMethod = {
    scheme,
    integrator,
    ...(params.method === "vorticity4" && fourthOrderParts()),
    ...(filter !== null && { filter: { strength: filter, every: params.filterEvery } }),
  };
  const given = givenStep(params);
  const wanted = given.dt ?? stabilityOf(model, method).automaticStep(SPEEDS);
  // Made first, so that a run of too many steps is refused before its operators are built.
  const clock = new FixedClock({
    dt: wanted,
    endTime: endTime ?? horizonOf(params, wanted),
    nodes: nodes ** 2,
  });
  const workspace = createWorkspace({ shape: model.box.shape, fields: flowFields(model, method) + 1 });
  try {
    const flow = new VorticityFlow(model, method, workspace);
    const march = new FlowMarch(flow, {
      ...given,
      dt: wanted,
      endTime: clock.endTime,
      speeds: SPEEDS,
    });
    // The fluid circles the box in a few time units; where viscosity rules, it settles sooner than that.
    const goal = endTime === null ? { tolerance, accelerate, round: Math.min(1, reynolds / 400) } : null;
    const search = new SteadySearch(march, goal, workspace.field());
    const sample = (): Record<"residual" | "maxVorticity", number> => ({
      residual: search.residual,
      maxVorticity: march.guard.magnitude,
    });
    const step = march.pace.dt;
    const numbers = {
      dt: step,
      cfl: step * (nodes - 1),
      diffusionNumber: (step * (nodes - 1) ** 2) / reynolds,
    };
    return {
      pace: search,
      warnings: march.warnings,
      kept: search,
      step: () => search.advance(),
      fields: () => flow,
      values: () => ({
        ...finiteOrNull({ ...numbers, ...sample() }),
        ...(goal && { converged: search.converged }),
      }),
      explicit: { cloud: () => march.cloud(), sample },
      dispose: () => workspace.dispose(),
    };
  } catch (error) {
    workspace.dispose();
    throw error;
  }
}
