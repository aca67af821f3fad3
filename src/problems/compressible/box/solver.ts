import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { withSensorPeaks } from "../methods/fernandez/watch.ts";
import { isRacing, presentPlane } from "../plane/simulation.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import { simulate, type Presentation } from "../solver/simulate.ts";
import type { GasSolver } from "../solver/solver.ts";
import { molecular, powerLaw, subgrid } from "../solver/transport.ts";
import { taylorGreen, turbulence } from "./flows.ts";
import type { Params } from "./problem.ts";
import { createBoxSpectra } from "./spectra.ts";
import { STATISTICS, statisticsOf, type Statistic } from "./statistics.ts";

const NAMES = Object.keys(STATISTICS) as Statistic[];

function viewsOf(shells: number, racing: boolean): View[] {
  const dilatational = {
    name: "dilatationalSpectrum",
    label: "Dilatational part",
    style: "secondary" as const,
  };
  return [
    {
      kind: "profile",
      id: "spectrum",
      title: "Spectrum",
      coordinate: "k",
      x: { label: "$k$", log: true, range: [1, shells] },
      y: { label: "$E(k)$", log: true, range: [1e-7, 0.3] },
      curves: [{ name: "spectrum", style: "line-points" }, ...(racing ? [] : [dilatational])],
    },
    ...NAMES.map((name): View => {
      const [title, label] = STATISTICS[name];
      return { kind: "history", id: name, title, y: { label }, curves: [{ name }] };
    }),
  ];
}

function present(solver: GasSolver, racing: boolean): Presentation {
  const { gas, pace } = solver;
  const spectra = createBoxSpectra(gas.mesh.shape[0]);
  const statistics = statisticsOf(gas);
  const history: Record<string, number[]> = Object.fromEntries(["t", ...NAMES].map((name) => [name, []]));
  const observe = (): void => {
    for (const [name, value] of Object.entries({ t: pace.time, ...statistics() })) history[name].push(value);
  };
  const latest = (): Record<string, number> =>
    Object.fromEntries(NAMES.map((name) => [name, history[name][history.t.length - 1]]));
  observe();
  const maps = presentPlane(
    solver,
    {
      leading: ["vorticity"],
      measure: latest,
      columns: { energy: "Energy", enstrophy: "Enstrophy" },
      summary: ({ energy, enstrophy }) =>
        `The kinetic energy is ${formatNumber((100 * energy) / history.energy[0], 4)}% of what it was, and the enstrophy ${formatNumber(enstrophy / history.enstrophy[0], 3)} times.`,
    },
    racing,
  );
  return withSensorPeaks(solver, {
    ...maps,
    grid: { ...maps.grid, k: spectra.k.slice() },
    views: [...viewsOf(spectra.k.length, racing), ...maps.views],
    kept: history,
    observe,
    sample: latest,
    frame() {
      const { fields, scalars } = maps.frame();
      return { fields: { ...fields, ...spectra.of(gas.velocity) }, scalars };
    },
    outcome() {
      const outcome = maps.outcome();
      const histories = Object.fromEntries(
        Object.entries(history).map(([name, values]) => [name, Float64Array.from(values)]),
      );
      return {
        ...outcome,
        data: { ...outcome.data, ...histories, k: spectra.k.slice(), ...spectra.of(gas.velocity) },
      };
    },
  });
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { params } = setup;
  const { nodes, mach, model, gamma, endTime } = params;
  const reynolds = params.viscous ? params.reynolds : null;
  const { velocity, pressure, meanPressure, viscosity } =
    params.flow === "turbulence"
      ? turbulence(nodes, { ...params, reynolds }, gamma)
      : taylorGreen(nodes, mach, reynolds, gamma);
  const gasCase: GasCase = {
    nodes: [nodes, nodes, nodes],
    domain: velocity.map(() => [0, 2 * Math.PI]),
    boundaries: velocity.map(() => "periodic"),
    equationOfState: idealGas(gamma),
    initial: (_, node) => ({
      density: 1,
      velocity: velocity.map((component) => component[node]),
      pressure: pressure[node],
    }),
    transport: [
      ...(params.viscous ? [molecular(powerLaw(viscosity, meanPressure, 0.75), params)] : []),
      ...(model === "none" ? [] : [subgrid(model, { prandtl: params.subgridPrandtl })]),
    ],
    endTime,
  };
  return simulate(setup, gasCase, (solver) => present(solver, isRacing(params)));
}
