/** Nicoud, section 4.3.3. The half-height, the mean bulk velocity, and the outlet's density and temperature are 1. */
import type { ProfileView } from "../../../figures/film.ts";
import { capitalised, formatNumber } from "../../../figures/notation.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { requireExplicit } from "../methods/choose.ts";
import { withFaces } from "../open/choose.ts";
import { openFace } from "../open/face.ts";
import type { Target } from "../open/kinds.ts";
import { presentPlane, type Showing } from "../plane/simulation.ts";
import { withLines } from "../plane/with-lines.ts";
import type { Gas } from "../solver/gas.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import { simulationOf } from "../solver/simulate.ts";
import { GasSolver } from "../solver/solver.ts";
import { molecular } from "../solver/transport.ts";
import type { Params } from "./problem.ts";
import { type Womersley, womersleyFlow } from "./womersley.ts";

const [GAMMA, PRANDTL] = [1.4, 0.72];
const EXACT_POINTS = 201;
/** By their share of the length. */
const STATIONS = { inlet: 0, middle: 0.5, outlet: 1 };

function caseOf(
  { nodes, length, mach, hold, relaxation, reynolds, periods }: Params,
  flow: Womersley,
): GasCase {
  const ambient = 1 / (GAMMA * mach ** 2);
  const rate = relaxation / mach;
  // The trapezoidal mean of 1 - y² over the nodes: with it the inlet aims at the bulk velocity on any grid.
  const mean = (2 / 3) * (1 - 1 / (nodes[1] - 1) ** 2);
  const parabola: Target = ([, y], time) => (flow.bulk(time) * (1 - y * y)) / mean;
  const wall = openFace({ kind: "no-slip-wall", temperature: 1 });
  return {
    nodes,
    domain: [
      [0, length],
      [-1, 1],
    ],
    boundaries: [
      [
        openFace({ kind: "velocity-inlet", hold, rate, u: parabola }),
        openFace({ kind: "pressure-outlet", hold, rate }),
      ],
      [wall, wall],
    ],
    equationOfState: idealGas(GAMMA, ambient),
    transport: [molecular(1 / reynolds, { prandtl: PRANDTL })],
    initial([x, y]) {
      const pressure = ambient + flow.pressureGradient(0) * (x - length);
      return { density: pressure / ambient, velocity: [flow.velocity(y, 0)], pressure };
    },
    endTime: (2 * Math.PI * periods) / flow.frequency,
  };
}

function column({ mesh, velocity }: Gas, share: number): Float64Array {
  const [along] = mesh.shape;
  return mesh.axes[1].map((_, j) => velocity[0][Math.round(share * (along - 1)) + j * along]);
}

function bulkOf(profile: Float64Array): number {
  return profile.reduce((sum, value) => sum + value) / (profile.length - 1);
}

function warningsOf({ nodes, womersley, mach, length }: Params, { frequency }: Womersley): string[] {
  const fewest = Math.ceil(Math.SQRT2 * womersley) + 1;
  const phase = frequency * mach * length;
  return [
    ...(nodes[1] < fewest
      ? [`The Stokes layer is thinner than a cell. Use well over ${fewest} nodes across the channel.`]
      : []),
    ...(phase > 0.3
      ? [
          `Sound takes ${formatNumber(phase, 2)} radians of the cycle to run along the channel, so Womersley's incompressible profile holds only roughly. Lower the Mach number or the length.`,
        ]
      : []),
  ];
}

export function start(setup: MethodSetup<Params>): Simulation {
  const { params, scheme, integrator } = setup;
  const flow = womersleyFlow(params);
  const solver = new GasSolver(withFaces(caseOf(params, flow), setup), {
    scheme,
    integrator: requireExplicit(integrator),
    filter: params.filter,
    step: { cfl: params.cfl ?? undefined, ramp: false },
    remedy: "Try more nodes across the channel, or a lower relaxation or CFL number.",
  });
  const showing: Showing = {
    only: ["u", "pressure", "vorticity"],
    exact: { field: "u", at: ([, y], time) => flow.velocity(y, time) },
    measure: ({ gas, time }) => ({
      inletBulk: bulkOf(column(gas, 0)),
      outletBulk: bulkOf(column(gas, 1)),
      exactBulk: flow.bulk(time),
    }),
    views: [
      {
        kind: "history",
        id: "flow-rate",
        title: "Flow rate",
        y: { label: "bulk velocity at the outlet" },
        curves: [{ name: "exactBulk", label: "Target", style: "exact" }, { name: "outletBulk" }],
      },
    ],
    columns: { maxError: "Largest error", rmsError: "RMS error" },
    summary: ({ maxError }) => `The velocity is within ${formatNumber(maxError, 2)} of Womersley's.`,
    warnings: warningsOf(params, flow),
  };
  const heights = Float64Array.from({ length: EXACT_POINTS }, (_, j) => (2 * j) / (EXACT_POINTS - 1) - 1);
  const views = Object.keys(STATIONS).map((name): ProfileView => ({
    kind: "profile",
    id: name,
    title: capitalised(name),
    coordinate: "y",
    x: { label: "$y$", range: [-1, 1] },
    y: { label: `$u$ at the ${name}`, range: [-0.6 * params.amplitude, 1.6 + 1.2 * params.amplitude] },
    curves: [
      { name: "exactProfile", coordinate: "exactHeight", label: "Womersley", style: "exact" },
      { name: `${name}Profile` },
    ],
  }));
  const of = (gas: Gas): Record<string, Float64Array> => ({
    exactHeight: heights.slice(),
    exactProfile: heights.map((y) => flow.velocity(y, solver.pace.time)),
    ...Object.fromEntries(
      Object.entries(STATIONS).map(([name, share]) => [`${name}Profile`, column(gas, share)]),
    ),
  });
  return simulationOf(solver, withLines(solver, presentPlane(solver, showing, false), { views, of }));
}
