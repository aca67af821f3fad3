/** Fico, Emerson and Reese, section IV.C. */
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { errorsOf } from "../../norms.ts";
import { switchedOn } from "../../race.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, type Simulation, type Snapshot } from "../../simulation.ts";
import { held } from "../solver/boundaries.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import { type Presentation, simulate } from "../solver/simulate.ts";
import type { GasSolver } from "../solver/solver.ts";
import { molecular, powerLaw } from "../solver/transport.ts";
import { type LayerState, shockLayer } from "./becker.ts";
import type { Params } from "./problem.ts";

const EXACT_POINTS = 601;

const PLOTS = {
  velocity: ["$u$", "$u$"],
  density: ["$ρ$", "$ρ$"],
  pressure: ["$p$", "$p$"],
  temperature: ["$T$", "$T$"],
  gradient: ["$du/dx$", "$du/dx$"],
  entropy: ["Entropy", "$(s - s_1)/R$"],
  totalPressure: ["Total pressure", "$p_0/p_{01}$"],
} as const;

type Profiles = Record<keyof typeof PLOTS, Float64Array>;

function withThermodynamics(
  fields: Record<keyof LayerState, Float64Array>,
  { gamma, mach }: Params,
): Profiles {
  const { pressure, temperature, velocity } = fields;
  const exponent = gamma / (gamma - 1);
  const total = (p: number, t: number, u: number): number =>
    p * (1 + ((gamma - 1) * u * u) / (2 * t)) ** exponent;
  return {
    ...fields,
    entropy: pressure.map((p, node) => exponent * Math.log(temperature[node]) - Math.log(p)),
    totalPressure: pressure.map((p, node) => total(p, temperature[node], velocity[node]) / total(1, 1, mach)),
  };
}

function exactProfiles(x: Float64Array, params: Params): Profiles {
  const states = Array.from(x, shockLayer(params.mach, params.gamma, 1));
  const of = (name: keyof LayerState): Float64Array => Float64Array.from(states, (state) => state[name]);
  const [density, velocity, pressure] = [of("density"), of("velocity"), of("pressure")];
  return withThermodynamics(
    { density, velocity, pressure, temperature: of("temperature"), gradient: of("gradient") },
    params,
  );
}

function viewsOf(params: Params): View[] {
  const [from, to] = params.domain;
  const x = Float64Array.from(
    { length: EXACT_POINTS },
    (_, at) => from + ((to - from) * at) / (EXACT_POINTS - 1),
  );
  const exact = exactProfiles(x, params);
  const along = { kind: "profile", coordinate: "x", x: { label: "$x$", range: params.domain } } as const;
  return [
    ...Object.entries(PLOTS).map(([name, [title, label]]): View => ({
      ...along,
      id: name,
      title,
      y: { label },
      curves: [{ name }],
      overlays: [{ key: "exact", label: "Exact", style: "exact", x, y: exact[name as keyof Profiles] }],
    })),
    { ...along, id: "error", title: "Error", y: { label: "error of $u$" }, curves: [{ name: "error" }] },
    {
      kind: "readout",
      id: "measures",
      title: "Measures",
      wide: true,
      columns: ["Largest error of $u$", "Steepest $du/dx$", "Peak entropy", "Least $p_0/p_{01}$"],
      rows: [{ scalars: ["maxError", "peakGradient", "peakEntropy", "leastTotalPressure"] }],
    },
  ];
}

function present(solver: GasSolver, params: Params): Presentation {
  const { gas } = solver;
  const [x] = gas.mesh.axes;
  const exact = exactProfiles(x, params);
  const frame = (): Snapshot & { fields: Record<string, Float64Array> } => {
    const [density, velocity, pressure, temperature] = ["density", "u", "pressure", "temperature"].map(
      (name) => solver.field(name),
    );
    const gradient = valuesOf(gas.gradientOf(gas.velocity[0])[0], gas.size);
    const profiles = withThermodynamics({ density, velocity, pressure, temperature, gradient }, params);
    const { error, ...norms } = errorsOf(velocity, exact.velocity);
    const scalars = {
      ...norms,
      peakGradient: extent(gradient)[0],
      peakEntropy: extent(profiles.entropy)[1],
      leastTotalPressure: extent(profiles.totalPressure)[0],
    };
    return { fields: { ...profiles, error, x: x.slice() }, scalars };
  };
  const tail = Math.max(-exact.gradient[0], -exact.gradient[x.length - 1]) / -extent(exact.gradient)[0];
  return {
    views: viewsOf(params),
    warnings:
      tail > 1e-4
        ? ["The layer reaches an end of the domain, which will add to the error. Widen the domain."]
        : [],
    frame,
    outcome() {
      const { fields, scalars } = frame();
      return {
        values: finiteOrNull(scalars),
        data: fields,
        // A race has its table.
        summary:
          switchedOn(params.rivals).length > 0
            ? ""
            : `The velocity is within ${formatNumber(scalars.maxError, 2)} of the exact one. Heat conducted upstream lifts ` +
              `the entropy to ${formatNumber(scalars.peakEntropy, 4)} inside the layer, and it ends at ${formatNumber(fields.entropy[x.length - 1], 3)}.`,
      };
    },
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { mach, gamma, nodes, domain, endTime } = setup.params;
  const layer = shockLayer(mach, gamma, 1);
  const gasCase: GasCase = {
    nodes: [nodes],
    domain: [domain],
    boundaries: [[held, held]],
    equationOfState: idealGas(gamma, 1 / gamma),
    transport: [molecular(powerLaw(1, 1, 1), { prandtl: 0.75 })],
    initial([x]) {
      const { density, velocity, pressure } = layer(x);
      return { density, velocity: [velocity], pressure };
    },
    endTime,
  };
  return simulate(setup, gasCase, (solver) => present(solver, setup.params));
}
