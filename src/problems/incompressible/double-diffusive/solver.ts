/** The cavity of Liang et al., eqs. 2.1-2.5, on the streamfunction-vorticity solver. */
import { InputError } from "../../../input/errors.ts";
import { resumable } from "../../../numerics/saved.ts";
import { uniformBox } from "../../box.ts";
import { inWorkspace } from "../../march.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { FEWEST_FLOW_NODES, flowFields, VorticityFlow } from "../vorticity/flow.ts";
import { FlowMarch } from "../vorticity/march.ts";
import type { FlowModel } from "../vorticity/model.ts";
import { gaugesOf, READINGS, type History } from "./gauges.ts";
import { methodOf } from "./method.ts";
import type { Params } from "./problem.ts";
import { fieldsOf, outcomeOf, viewsOf } from "./report.ts";

const MOST_NODES = 513;
/** The recorded histories have at most about this many samples. */
const MOST_SAMPLES = 16_000;
const PERTURBATION = 0.01;
const WALLS = { left: 0.5, right: -0.5, bottom: "insulated", top: "insulated" } as const;

/** Throws for what the options cannot refuse one by one. */
export function checkParams({ nodes, probe }: Params): void {
  if (nodes.some((count) => count < FEWEST_FLOW_NODES || count > MOST_NODES)) {
    const limits = `${FEWEST_FLOW_NODES} to ${MOST_NODES} nodes along each axis`;
    throw new InputError(`This cavity takes ${limits}, not ${nodes.join(" by ")}. Change "nodes".`);
  }
  if (probe.some((share) => share <= 0 || share >= 1)) {
    throw new InputError(
      'The probe is not inside the cavity. Give "probe" two shares between 0 and 1, such as [0.25, 0.25].',
    );
  }
}

function modelOf({ aspectRatio, nodes, prandtl, rayleigh, lewis, buoyancyRatio }: Params): FlowModel {
  const buoyancy = prandtl * rayleigh;
  return {
    box: uniformBox(
      [
        [0, 1],
        [0, aspectRatio],
      ],
      nodes,
      false,
    ),
    sides: { kind: "walls" },
    viscosity: prandtl,
    scalars: [
      { diffusivity: 1, buoyancy, walls: WALLS },
      { diffusivity: 1 / lewis, buoyancy: -buoyancyRatio * buoyancy, walls: WALLS },
    ],
  };
}

/**
 * The jet along a side wall moves at about 0.22 √(Ra A) at Pr = 1, as measured for A = 1 to 4, and as
 * √Pr below that. It turns along the ends, where it may cross cells faster if they are narrow.
 */
function foreseenSpeeds(
  { rayleigh, prandtl, aspectRatio, buoyancyRatio }: Params,
  { box }: FlowModel,
): number[] {
  const driving = Math.max(1, Math.abs(buoyancyRatio), 1 - buoyancyRatio);
  const jet = 0.22 * Math.sqrt(rayleigh * driving * aspectRatio * Math.min(prandtl, 1));
  const across = jet * Math.min(1, 0.8 / Math.sqrt(aspectRatio));
  return across / box.lines[0].spacing > jet / box.lines[1].spacing ? [across, 0] : [0, jet];
}

function simulate(params: Params, flow: VorticityFlow): Simulation {
  const { box } = flow.model;
  const { x } = box.grid;
  if (params.perturbed) {
    flow.scalars[0].set(
      flow.scalars[0].map((_, node) => PERTURBATION * Math.sin(Math.PI * x[node % x.length])),
    );
  }
  const speeds = foreseenSpeeds(params, flow.model);
  const march = new FlowMarch(flow, {
    endTime: params.endTime,
    dt: params.dt,
    speeds,
    size: Math.max(...speeds),
  });
  const { pace } = march;
  const read = gaugesOf(flow, [params.probe[0], params.probe[1] * params.aspectRatio]);
  const stride = Math.ceil(pace.steps / MOST_SAMPLES);
  const history: History = {
    t: [],
    probeU: [],
    probeV: [],
    nusselt: [],
    sherwood: [],
    psiMin: [],
    psiMax: [],
  };
  const record = (): void => {
    const readings = read();
    history.t.push(pace.time);
    for (const name of READINGS) history[name].push(readings[name]);
  };
  record();

  return {
    grid: box.grid,
    views: viewsOf(),
    warnings: march.warnings,
    pace,
    ...resumable({ march, ...history }),
    step(): void {
      march.step();
      if (pace.step % stride === 0) record();
    },
    frame: () => ({ fields: { ...fieldsOf(flow), ...march.cloud() }, scalars: read() }),
    sample: read,
    outcome() {
      const outcome = outcomeOf(flow, history, stride * pace.dt, params.window);
      const values = { ...outcome.values, steps: pace.step, time: pace.time, dt: pace.dt };
      return pace.finished ? { ...outcome, values } : { ...outcome, values, summary: "", figures: [] };
    },
  };
}

export function start({ params, scheme, integrator }: MethodSetup<Params>): Simulation {
  checkParams(params);
  const model = modelOf(params);
  const method = methodOf(scheme, integrator);
  return inWorkspace({ shape: params.nodes, fields: flowFields(model, method) }, (workspace) =>
    simulate(params, new VorticityFlow(model, method, workspace)),
  );
}
