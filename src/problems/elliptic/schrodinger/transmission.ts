/** Transmission through an open region: the scattering state at one energy, and a sweep over many. */
import type { Figure, LineFigure, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { type Formula, readFormula } from "../../../numerics/expression/formula.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import { readerOf } from "../equation.ts";
import { contourOf, coordinatesOf, inSteps, mapOf, stencilOf } from "./display.ts";
import { leadOf, slopeWarnings } from "./leads.ts";
import type { OpenParams } from "./problems.ts";
import { fieldOf, regionOf } from "./region.ts";
import { type Channel, scatter, type Scattering } from "./scattering.ts";
import { checkResolution, orderOf, systemOf } from "./system.ts";

type Sweep = Record<"energies" | "transmissions" | "reflections" | "conductances", Float64Array>;

/** The sum of T over the incident modes, in units of 2e²/h (Landauer). */
function conductanceOf(states: Map<number, Scattering>): number {
  return [...states.values()].reduce((sum, { transmission }) => sum + transmission, 0);
}

/** As part `done` of a run of `parts`. */
function* scatterAsPart(
  channel: Channel,
  energy: number,
  done: number,
  parts: number,
): ReturnType<typeof scatter> {
  const work = scatter(channel, energy);
  for (let next = work.next(); ; next = work.next()) {
    yield (done + (next.done ? 1 : next.value)) / parts;
    if (next.done) return next.value;
  }
}

/** Is shown a sweep that is not yet complete, and the share of it that is. */
type Preview = (sweep: Sweep, share: number) => void;
const PREVIEWS = 12;

function* sweepOf(
  channel: Channel,
  { sweep: [from, to], points, incident }: OpenParams,
  preview: Preview,
): Generator<number, Sweep, void> {
  const energies = new Float64Array(points).map(
    (_, point) => from + ((to - from) * point) / Math.max(points - 1, 1),
  );
  const [transmissions, reflections, conductances] = [0, 1, 2].map(() => energies.map(() => NaN));
  const sweep = { energies, transmissions, reflections, conductances };
  for (const [point, energy] of energies.entries()) {
    if (point % Math.ceil(points / PREVIEWS) === 0) preview(sweep, (point + 1) / (points + 1));
    const states = yield* scatterAsPart(channel, energy, point + 1, points + 1);
    transmissions[point] = states.get(incident)?.transmission ?? NaN;
    reflections[point] = states.get(incident)?.reflection ?? NaN;
    conductances[point] = conductanceOf(states);
  }
  return sweep;
}

let latest: { key: string; sweep: Sweep } | undefined;

/** The sweep does not depend on the chosen energy, so moving that slider need not repeat it. */
function* recalledSweep(
  channel: Channel,
  params: OpenParams,
  preview: Preview,
): Generator<number, Sweep, void> {
  const { region, potential, slopes } = channel.system;
  const key = [
    JSON.stringify({ ...params, energy: 0 }),
    region.nodes,
    region.lengths,
    potential,
    slopes,
  ].join(";");
  const sweep = latest?.key === key ? latest.sweep : yield* sweepOf(channel, params, preview);
  latest = { key, sweep };
  return structuredClone(sweep);
}

function sweepFigure(sweep: Sweep, { energy, incident }: OpenParams, exact?: Formula): LineFigure {
  const { energies: x, transmissions, reflections, conductances } = sweep;
  const series: Series[] = [
    { label: `Mode ${incident}`, key: "transmission", x, y: transmissions },
    {
      label: "With its reflection",
      x,
      y: transmissions.map((value, point) => value + reflections[point]),
      style: "secondary",
    },
  ];
  if (conductances.some((total, point) => total > (transmissions[point] || 0)))
    series.push({ label: "All modes", x, y: conductances, style: "secondary" });
  if (exact) series.unshift({ label: "Exact", x, y: exact.tabulate(x), style: "exact" });
  const guides = [{ axis: "x" as const, value: energy, label: "" }];
  return {
    kind: "lines",
    id: "sweep",
    title: "Transmission",
    x: { label: "$E$" },
    y: { label: "$T$" },
    series,
    guides,
  };
}

function* solve(
  channel: Channel,
  { params, tick }: Setup<OpenParams>,
  exact?: Formula,
): Generator<number, Outcome, void> {
  const { system, leads, published } = channel;
  const { region } = system;
  const { energy, incident, points } = params;
  const states = yield* scatterAsPart(channel, energy, 0, points + 1);
  const state = states.get(incident);
  if (!state) {
    const threshold =
      leads[0].potential + ((Math.PI * incident) / ((leads[0].count + 1) * region.spacing)) ** 2;
    throw new InputError(
      `Mode ${incident} does not travel in the left lead at E = ${formatNumber(energy)}: it opens near ${formatNumber(threshold)}. Raise E, or choose a lower mode.`,
    );
  }
  const { re, im, transmission, reflection } = state;
  const error = Math.abs(transmission - (exact?.at(energy) ?? NaN));

  const density = re.map((value, unknown) => value ** 2 + im[unknown] ** 2);
  const map = mapOf(
    region,
    density,
    { id: "density", title: `Scattering state at $E$ = ${formatNumber(energy)}`, label: "$|ψ|^2$" },
    false,
  );
  const turning = contourOf(region, fieldOf(region, system.potential, NaN), energy, "V = E");
  map.series.push(...turning.map((line): Series => ({ ...line, style: "secondary" })));
  const figuresOf = (sweep: Sweep): Figure[] => [
    map,
    ...(points > 1 ? [sweepFigure(sweep, params, exact)] : []),
    stencilOf(system, energy),
  ];
  // A stop reaches the run through its driver, so it is ignored here.
  const sweep = yield* recalledSweep(
    channel,
    params,
    (part, share) => void tick?.(share, structuredClone(figuresOf(part))).catch(() => undefined),
  );
  const balance = `Transmission and reflection add to 1 within ${formatNumber(Math.abs(transmission + reflection - 1), 2)}.`;
  const openModes = states.size;
  return {
    values: {
      ...finiteOrNull({
        transmission,
        reflection,
        conductance: conductanceOf(states),
        maxError: error,
        rmsError: error,
      }),
      openModes,
      order: Math.min(orderOf(system), published ? 2 : 4),
    },
    data: {
      ...coordinatesOf(region),
      re: fieldOf(region, re),
      im: fieldOf(region, im),
      transmission: Float64Array.of(transmission),
      ...(points > 0 && sweep),
    },
    summary: `Mode ${incident} of ${openModes} is transmitted with $T$ = ${formatNumber(transmission, 6)}${exact ? `, in error by ${formatNumber(error, 2)}` : ""}. ${balance}`,
    figures: figuresOf(sweep),
  };
}

export function start(setup: Setup<OpenParams>): Simulation {
  const { params, variables } = setup;
  const region = regionOf(params, variables, true);
  const potential = readerOf(region.box, variables)(params.potential.trim() || "0", "The potential");
  const system = systemOf(region, params.method, potential);
  const leads = (["left", "right"] as const).map((side) => leadOf(system, side, params.modes));
  const exact = params.exact.trim()
    ? readFormula(params.exact, { coordinates: ["E"], values: variables })
    : undefined;
  const warnings = [
    ...checkResolution(system, Math.max(params.energy, params.points > 0 ? params.sweep[1] : -Infinity)),
    ...leads.flatMap((lead) => slopeWarnings(system, lead, params.energy)),
  ];
  return inSteps(
    region,
    solve({ system, leads, published: params.leads === "published" }, setup, exact),
    warnings,
  );
}
