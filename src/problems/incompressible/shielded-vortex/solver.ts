/** The shielded vortex of Yu et al., (25), in a unit stream. */
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { resumable } from "../../../numerics/saved.ts";
import { type Box, uniformBox } from "../../box.ts";
import { inWorkspace } from "../../march.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { STABILITY_VIEW } from "../stability.ts";
import { flowFields, VorticityFlow } from "../vorticity/flow.ts";
import { FlowMarch } from "../vorticity/march.ts";
import type { FlowModel } from "../vorticity/model.ts";
import type { Params } from "./problem.ts";

/** Upstream begins this many radii 1/√b behind the start, where the vortex is under 1e-4 of its peak. */
const UPSTREAM_RADII = 3.5;

/** In free space the vortex only drifts and spreads: ω = K (1 - r²/s) exp(-r²/s)/(b s)², with s = 1/b + 4t/Re. */
function exactVorticity({ grid: { x, y } }: Box, params: Params, time: number): Float64Array {
  const { strength, sharpness, reynolds, nodes, width, boundary } = params;
  const spread = 1 / sharpness + (4 * time) / reynolds;
  const peak = strength / (sharpness * spread) ** 2;
  const centre = x[nodes >> 1];
  const offsets = x.map((place) => {
    const offset = place - centre - time;
    return boundary === "periodic" ? offset - width * Math.round(offset / width) : offset;
  });
  const field = new Float64Array(nodes * nodes);
  for (let node = 0; node < field.length; node++) {
    const square = (offsets[node % nodes] ** 2 + (y[Math.floor(node / nodes)] - centre) ** 2) / spread;
    field[node] = peak * (1 - square) * Math.exp(-square);
  }
  return field;
}

function viewsOf({ strength, nodes }: Params, { grid: { x } }: Box): View[] {
  const size = Math.abs(strength) || 1;
  const cut = [x[0], x[nodes >> 1], x[nodes - 1], x[nodes >> 1]];
  const plane = { cut, kind: "field" as const, coordinates: ["x", "y"], field: "vorticity" };
  return [
    {
      ...plane,
      id: "magnitude",
      title: "Magnitude",
      label: "$|ω|$",
      scale: { type: "log", range: [1e-5 * size, size] },
    },
    {
      ...plane,
      id: "vorticity",
      title: "Vorticity",
      label: "$ω$",
      scale: { type: "diverging" },
      exact: "exact",
    },
    {
      kind: "history",
      id: "upstream",
      title: "Upstream",
      y: { label: "Largest error in $ω$ upstream of the start", log: true },
      curves: [{ name: "upstreamError" }],
    },
    {
      kind: "history",
      id: "peak",
      title: "Peak",
      y: { label: "max $|ω|$" },
      curves: [{ name: "maxVorticity" }, { name: "exactPeak", label: "Exact", style: "exact" }],
    },
    STABILITY_VIEW,
  ];
}

export function start({ params, scheme, integrator }: MethodSetup<Params>): Simulation {
  const { nodes, width, strength, sharpness, reynolds, endTime, dt } = params;
  const periodic = params.boundary === "periodic";
  const box = uniformBox(
    [
      [-width / 2, width / 2],
      [-width / 2, width / 2],
    ],
    [nodes, nodes],
    periodic,
  );
  const { x, y } = box.grid;
  const model: FlowModel = {
    box,
    sides: periodic ? { kind: "periodic", stream: [1, 0] } : { kind: "open", stream: 1 },
    viscosity: 1 / reynolds,
  };
  const method = { scheme, integrator };
  const upstream = x[nodes >> 1] - UPSTREAM_RADII / Math.sqrt(sharpness);
  // The swirl K r exp(-b r²)/2 peaks at r = 1/√(2b), and |u| + |v| where it crosses the grid at 45 degrees.
  const swirl = Math.abs(strength) / (4 * Math.sqrt(Math.E * sharpness));

  return inWorkspace({ shape: box.shape, fields: flowFields(model, method) }, (workspace) => {
    const flow = new VorticityFlow(model, method, workspace);
    flow.vorticity.set(exactVorticity(box, params, 0));
    const march = new FlowMarch(flow, { endTime, dt, speeds: [1 + swirl, swirl] });
    const { pace } = march;
    const measure = (exact: Float64Array): Record<string, number> => {
      const { error, maxError, rmsError } = errorsOf(flow.vorticity, exact);
      const upstreamError = maxNorm(error.filter((_, node) => x[node % nodes] < upstream));
      return {
        maxVorticity: maxNorm(flow.vorticity),
        exactPeak: maxNorm(exact),
        upstreamError,
        maxError,
        rmsError,
      };
    };
    return {
      grid: box.grid,
      views: viewsOf(params, box),
      warnings: march.warnings,
      pace,
      get magnitude(): number {
        return march.guard.magnitude;
      },
      step: () => march.step(),
      frame(): Snapshot {
        const exact = exactVorticity(box, params, pace.time);
        const planes = { vorticity: new Float32Array(flow.vorticity), exact: new Float32Array(exact) };
        return { fields: { ...planes, ...march.cloud() }, scalars: measure(exact) };
      },
      outcome(): Outcome {
        const exact = exactVorticity(box, params, pace.time);
        const numbers = measure(exact);
        const [peak, exactPeak, stray] = [numbers.maxVorticity, numbers.exactPeak, numbers.upstreamError].map(
          (value) => formatNumber(value, 3),
        );
        const [vorticity, psi, u, v] = [flow.vorticity, flow.psi, flow.u, flow.v].map((field) =>
          field.slice(),
        );
        return {
          values: finiteOrNull({ time: pace.time, steps: pace.step, dt: pace.dt, ...numbers }),
          data: { x: x.slice(), y: y.slice(), vorticity, exact, psi, u, v },
          summary: `At $t$ = ${formatNumber(pace.time, 3)} the largest $|ω|$ is ${peak}, against the exact ${exactPeak}. Upstream of the start the error reaches ${stray}.`,
        };
      },
      ...resumable({ march }),
    };
  });
}
