/** The gas starts at rest, at unit pressure and temperature. A species of the mean molar mass then has unit density. */
import type { Curve, ProfileView, View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { largestMagnitude } from "../../../numerics/vectors.ts";
import { errorsOf } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { switchedOn } from "../../race.ts";
import { finiteOrNull, type Simulation } from "../../simulation.ts";
import { requireExplicit } from "../methods/choose.ts";
import { withFaces } from "../open/choose.ts";
import type { GasCase } from "../solver/parts.ts";
import { type Presentation, simulationOf } from "../solver/simulate.ts";
import { GasSolver } from "../solver/solver.ts";
import { bandsAt, fadingBand } from "./bands.ts";
import { fractionName, mixtureParts } from "./diffusion.ts";
import type { Species } from "./mixture.ts";
import type { Params } from "./problem.ts";

function speciesOf({ molarMasses, gammas, schmidts }: Params): Species[] {
  const count = molarMasses.length;
  if (gammas.length !== count || schmidts.length !== count) {
    throw new InputError(
      `"molarMasses", "gammas" and "schmidts" have ${count}, ${gammas.length} and ${schmidts.length} entries. Give each of them one for every species.`,
    );
  }
  const mean = molarMasses.reduce((sum, mass) => sum + mass) / count;
  return molarMasses.map((mass, k) => ({
    gasConstant: mean / mass,
    heatCapacity: mean / mass / (gammas[k] - 1),
    schmidt: schmidts[k],
  }));
}

export function caseOf(params: Params): GasCase {
  const species = speciesOf(params);
  return {
    ...mixtureParts({ ...params, species, corrected: params.correction === "on" }),
    nodes: [params.nodes],
    domain: [[0, 1]],
    boundaries: ["periodic"],
    initial([x]) {
      const scalars = bandsAt(x, species.length, params.sharpness);
      const constant = species.reduce((sum, { gasConstant }, k) => sum + gasConstant * scalars[k], 0);
      return { density: 1 / constant, velocity: [0], pressure: 1, scalars };
    },
    endTime: params.endTime,
  };
}

function viewsOf(count: number, racing: boolean, solved: boolean): View[] {
  const profile = (
    id: string,
    title: string,
    label: string,
    curves: Curve[] = [{ name: id }],
  ): ProfileView => ({
    kind: "profile",
    id,
    title,
    coordinate: "x",
    x: { label: "$x$", range: [0, 1] },
    y: { label },
    curves,
  });
  const numbers = Array.from({ length: count }, (_, k) => k + 1);
  const each = (name: string): Curve[] =>
    numbers.map((k) => ({ name: `${name}${k}`, label: `Species ${k}` }));
  const exact: Curve[] = solved ? [{ name: "exact", label: "Exact", style: "exact" }] : [];
  // In a race the colours tell the tracks apart, so each species needs a plot of its own.
  const fractions = racing
    ? numbers.map((k) =>
        profile(`fraction${k}`, `$Y_${k}$`, `$Y_${k}$`, [
          ...(k === 1 ? exact : []),
          { name: `fraction${k}` },
        ]),
      )
    : [
        profile("fractions", "Fractions", "$Y_k$", [...exact, ...each("fraction")]),
        profile("fluxes", "Fluxes", "$J_k$", each("flux")),
      ];
  return [
    ...fractions,
    profile("sum", "Sum", "$ΣY_k - 1$"),
    profile("netFlux", "Net flux", "$ΣJ_k$"),
    ...(solved ? [profile("error", "Error", "error of $Y_1$")] : []),
    profile("density", "$ρ$", "$ρ$"),
    profile("velocity", "$u$", "$u$"),
    profile("temperature", "$T$", "$T$"),
    {
      kind: "readout",
      id: "measures",
      title: "Measures",
      wide: true,
      digits: 3,
      columns: ["$|ΣY_k - 1|$", "$|ΣJ_k|/|J|$", ...(solved ? ["Error"] : [])],
      rows: [{ scalars: ["sumError", "fluxImbalance", ...(solved ? ["maxError"] : [])] }],
    },
  ];
}

const total = (fields: readonly Float64Array[], start: number): Float64Array =>
  fields[0].map((_, node) => fields.reduce((sum, field) => sum + field[node], start));

function present(solver: GasSolver, params: Params): Presentation {
  const { gas, pace } = solver;
  const { molarMasses, schmidts, viscosity, sharpness } = params;
  const racing = switchedOn(params.rivals).some((rival) => rival !== params.correction);
  // Gases of one molar mass and one diffusivity stay at rest and obey the heat equation, whatever their heat capacities.
  const solved = gas.mesh.periodic[0] && [molarMasses, schmidts].every((list) => new Set(list).size === 1);
  const band = solved ? fadingBand(molarMasses.length, sharpness) : undefined;
  const fluxNames = molarMasses.map((_, k) => `flux${k + 1}`);
  const names = [
    ...molarMasses.map((_, k) => fractionName(k)),
    ...fluxNames,
    "density",
    "velocity",
    "pressure",
    "temperature",
  ];

  function observe(): { fields: Record<string, Float64Array>; scalars: Record<string, number> } {
    const shown = solver.fields(names);
    const fluxes = fluxNames.map((name) => shown[name]);
    const fields = { ...shown, sum: total(gas.scalars, -1), netFlux: total(fluxes, 0) };
    const scalars = {
      sumError: largestMagnitude(fields.sum),
      fluxImbalance:
        largestMagnitude(fields.netFlux) / Math.max(...fluxes.map(largestMagnitude), Number.MIN_VALUE),
    };
    if (!band) return { fields, scalars };
    const exact = gas.mesh.axes[0].map((x) => band(x, (viscosity * pace.time) / schmidts[0]));
    const { error, ...norms } = errorsOf(gas.scalars[0], exact);
    return { fields: { ...fields, exact, error }, scalars: { ...scalars, ...norms } };
  }

  return {
    views: viewsOf(molarMasses.length, racing, solved),
    frame: observe,
    outcome() {
      const { fields, scalars } = observe();
      const summary = solved
        ? `The largest error of $Y_1$ is ${formatNumber(scalars.maxError, 3)}.`
        : `The mass fractions sum to 1 to within ${formatNumber(scalars.sumError, 2)}.`;
      return { values: finiteOrNull(scalars), data: fields, summary };
    },
  };
}

export function start(setup: MethodSetup<Params>): Simulation {
  const { params, scheme, integrator } = setup;
  const solver = new GasSolver(withFaces(caseOf(params), setup), {
    scheme,
    integrator: requireExplicit(integrator),
    step: { cfl: params.cfl ?? undefined, fixed: params.dt ?? undefined, ramp: false },
    remedy: "Try more nodes, a lower sharpness or a shorter step.",
  });
  return simulationOf(solver, present(solver, params));
}
