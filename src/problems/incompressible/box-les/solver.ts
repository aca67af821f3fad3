import type { Axis, Figure, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import { requireCoherent } from "../box/convection.ts";
import type { BoxMarch } from "../box/march.ts";
import { createModes, type Modes } from "../box/modes.ts";
import {
  boxSimulation,
  DISSIPATION_VIEW,
  ENERGY_VIEW,
  spectrumView,
  VORTICITY_VIEW,
} from "../box/simulation.ts";
import { energySpectrum, shellWavenumbers } from "../box/spectra.ts";
import * as experiment from "./experiment.ts";
import type { Params } from "./problem.ts";
import { developingField, ROUNDS } from "./start.ts";

const E_AXIS = { label: "$E(k)$, cm³/s²", log: true };

function wavenumberAxis({ cutoff, unit }: Modes): Axis {
  return { label: "$k$, 1/cm", log: true, range: [0.1, 1.6 * cutoff * unit] };
}

/** The points up to half as far again as the last shell. */
function measuredPoints(station: experiment.Station, lastShell: number): Series {
  const x = Float64Array.from(experiment.MEASURED_WAVENUMBERS.filter((k) => k <= 1.5 * lastShell));
  const y = Float64Array.from(experiment.MEASURED_SPECTRA[station].slice(0, x.length));
  return { label: `Comte-Bellot and Corrsin, ${station}`, key: `station ${station}`, x, y, style: "points" };
}

/** `spectra` are those of the stations reached so far. */
function stationsFigure(modes: Modes, stations: experiment.Station[], spectra: Float64Array[]): Figure {
  const lines = spectra.map((spectrum, index) => ({
    label: `Computed, ${stations[index]}`,
    key: `station ${stations[index]}`,
    x: shellWavenumbers(modes),
    y: spectrum.slice(),
  }));
  return {
    kind: "lines",
    id: "stations",
    title: "Spectra at the stations $t U_0/M$",
    x: wavenumberAxis(modes),
    y: E_AXIS,
    series: [...lines, ...stations.map((station) => measuredPoints(station, modes.cutoff * modes.unit))],
  };
}

function report({ modes, spectra }: BoxMarch, stations: experiment.Station[]): Outcome {
  const k = shellWavenumbers(modes);
  const energyOf = (spectrum: Float64Array): number =>
    spectrum.reduce((sum, shell) => sum + shell * modes.unit, 0);
  const reached = stations
    .map((station, index) => ({ station, spectrum: spectra[index].slice() }))
    .filter(({ spectrum }) => !Number.isNaN(spectrum[0]))
    .map((at) => ({
      ...at,
      ours: energyOf(at.spectrum),
      theirs: energyOf(k.map(experiment.measuredSpectrum(at.station))),
    }));
  const energies = reached.flatMap(({ station, ours, theirs }) => [
    [`energy${station}`, ours] as const,
    [`measuredEnergy${station}`, theirs] as const,
  ]);
  const { station, ours, theirs } = reached[reached.length - 1];
  const kept = (now: number, first: number): string => `${Math.round((100 * now) / first)}%`;
  const shares =
    reached.length > 1
      ? ` The run has kept ${kept(ours, reached[0].ours)} of its energy, and the tunnel ${kept(theirs, reached[0].theirs)}.`
      : "";
  return {
    values: finiteOrNull(Object.fromEntries(energies)),
    data: Object.fromEntries(reached.map((at) => [`spectrum${at.station}`, at.spectrum])),
    summary: `At $t U_0/M$ = ${station} the resolved energy is ${formatNumber(ours, 3)} cm²/s², against ${formatNumber(theirs, 3)} measured.${shares}`,
    figures: [
      stationsFigure(
        modes,
        stations,
        reached.map(({ spectrum }) => spectrum),
      ),
    ],
  };
}

export async function start(setup: MethodSetup<Params>): Promise<Simulation> {
  const { params, scheme, integrator } = setup;
  requireCoherent({ ...params, scheme });
  const modes = createModes(params.nodes, experiment.BOX_SIDE, params.truncation);
  const field = developingField(modes, params.seed);
  const stations = experiment.STATIONS.filter((station) => station <= params.endStation);
  // The rounds change only the phases, so the first spectrum can be shown before them.
  await setup.tick?.(0, [stationsFigure(modes, stations, [energySpectrum(modes, field.velocity)])]);
  for (let round = 0; round < ROUNDS; round++) {
    await setup.tick?.(round / ROUNDS);
    field.round();
  }
  const points = stations.map((station) => measuredPoints(station, modes.cutoff * modes.unit));
  const [stops, viscosity] = [stations.map(experiment.timeOf), experiment.VISCOSITY];
  return boxSimulation(
    { modes, velocity: field.velocity, viscosity, stops, params, scheme, integrator },
    {
      views: [
        spectrumView(wavenumberAxis(modes), { ...E_AXIS, range: [5, 1000] }, points),
        VORTICITY_VIEW,
        ENERGY_VIEW,
        DISSIPATION_VIEW,
      ],
      report: (march) => report(march, stations),
    },
  );
}
