import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { errorsOf } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import type { BoxMarch } from "../box/march.ts";
import { component, createModes, createProjection, vectorField, type Modes } from "../box/modes.ts";
import {
  boxSimulation,
  DISSIPATION_VIEW,
  ENERGY_VIEW,
  spectrumView,
  VORTICITY_VIEW,
} from "../box/simulation.ts";
import { createTransform } from "../box/transform.ts";
import type { Params } from "./problem.ts";

const ERROR_VIEW: View = {
  kind: "field",
  id: "error",
  title: "Error",
  field: "error",
  label: "$u - u_{exact}$",
  coordinates: ["x", "y", "z"],
  scale: { type: "diverging" },
};

function viscosityOf({ inviscid, reynolds }: Params): number {
  return inviscid ? 0 : 1 / reynolds;
}

/** u, v and w on the nodes. After the start it holds for the plane vortex only. */
function exactVelocity(params: Params, time: number): Float64Array[] {
  const { nodes, stream, vortex } = params;
  const amplitude = Math.exp(-2 * viscosityOf(params) * time);
  const [xs, ys, zs] = stream.map((speed) =>
    new Float64Array(nodes).map((_, node) => (2 * Math.PI * node) / nodes - speed * time),
  );
  const [u, v, w] = stream.map((speed) => new Float64Array(nodes ** 3).fill(speed));
  let node = 0;
  for (const z of zs) {
    const depth = vortex === "plane" ? amplitude : Math.cos(z);
    for (const y of ys) {
      for (const x of xs) {
        u[node] += depth * Math.sin(x) * Math.cos(y);
        v[node++] -= depth * Math.cos(x) * Math.sin(y);
      }
    }
  }
  return [u, v, w];
}

function initialVelocity(modes: Modes, params: Params): Float64Array {
  const velocity = vectorField(modes);
  const transform = createTransform(modes);
  exactVelocity(params, 0).forEach((field, axis) =>
    transform.toModes(field, component(modes, velocity, axis)),
  );
  createProjection(modes)(velocity);
  return velocity;
}

function report(params: Params, { history, pace }: BoxMarch, velocity: Float64Array[]): Outcome {
  const { t, energy, dissipation } = history;
  const peak = dissipation.reduce((best, rate, index) => (rate > dissipation[best] ? index : best), 0);
  const energyChange = energy[energy.length - 1] / energy[0] - 1;
  const values = { peakDissipation: dissipation[peak], peakTime: t[peak], energyChange };
  if (params.vortex === "plane") {
    const exact = exactVelocity(params, pace.time);
    const errors = velocity.map((field, axis) => errorsOf(field, exact[axis]));
    const maxError = Math.max(...errors.map((part) => part.maxError));
    const rmsError = Math.hypot(...errors.map((part) => part.rmsError));
    const summary = `The largest error in the velocity is ${formatNumber(maxError, 3)}.`;
    return { values: finiteOrNull({ ...values, maxError, rmsError }), data: {}, summary };
  }
  const change = `The energy has ${energyChange > 0 ? "grown" : "fallen"} by ${formatNumber(100 * Math.abs(energyChange), 3)}%.`;
  const peaked = peak > 0 && peak < t.length - 1 && energyChange < -0.01;
  const crest = ` The dissipation peaks at ${formatNumber(dissipation[peak], 3)}, near $t$ = ${formatNumber(t[peak], 2)}.`;
  return { values: finiteOrNull(values), data: {}, summary: peaked ? change + crest : change };
}

export function start({ params, scheme, integrator }: MethodSetup<Params>): Simulation {
  const modes = createModes(params.nodes, 2 * Math.PI, params.truncation);
  const velocity = initialVelocity(modes, params);
  const plane = params.vortex === "plane";
  const spectrum = spectrumView(
    { label: "$k$", range: [1, modes.cutoff + 1] },
    { label: "$E(k)$", range: [1e-10, 1] },
  );
  return boxSimulation(
    { modes, velocity, viscosity: viscosityOf(params), stops: [params.endTime], params, scheme, integrator },
    {
      views: [VORTICITY_VIEW, ...(plane ? [ERROR_VIEW] : []), ENERGY_VIEW, DISSIPATION_VIEW, spectrum],
      ...(plane && { fields: ([u], time) => ({ error: errorsOf(u, exactVelocity(params, time)[0]).error }) }),
      report: (march, nodal) => report(params, march, nodal),
    },
  );
}
