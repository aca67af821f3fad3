/** What a data cell shows: the signal, its derivative, and how much of it the scheme resolves. */
import { cleanSymbol, resolvedUpTo } from "../../../analysis/wavenumber.ts";
import type { LineFigure } from "../../../figures/figure.ts";
import { capitalised, formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { JsonObject } from "../../../input/json.ts";
import type { Points } from "../../../input/table/columns.ts";
import { derivativeOf, signalOf, type Signal } from "../../../problems/data/signal.ts";
import { maxNorm } from "../../../problems/norms.ts";
import { createSpectrometer, type Spectrum } from "../../../problems/waves/convection-1d/spectrum.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { GRID_SUFFIX } from "./names.ts";
import type { DataValues } from "./options.ts";
import { pointsOf, requireFreeName } from "./use.ts";

export interface DataDetails {
  /** In plain text. */
  notes: string[];
  /** The params of a convection run that starts from the data, on their own nodes if a scheme can work on those. */
  run?: JsonObject;
}

const TOLERANCE = 0.01;
const MOST_MARKERS = 100;
/** How far an offered run carries the data at most, in steps of the grid. */
const LONGEST_TRAVEL = 1000;
/** Amplitudes below this share of the signal are round-off. */
const ROUND_OFF = 1e-14;

/** The user's text as notation. A full-width dollar sign opens no mathematics. */
const literal = (text: string): string => (/\$.*\$/s.test(text) ? text.replaceAll("$", "＄") : text);
const labelOf = (name: string): string => (/^\p{L}$/u.test(name) ? `$${name}$` : literal(name.slice(0, 60)));

function signalFigure({ x, u, names }: Points, name: string, joined: boolean): LineFigure {
  const style = !joined ? "points" : x.length <= MOST_MARKERS ? "line-points" : "line";
  return {
    kind: "lines",
    id: "signal",
    title: "Signal",
    x: { label: labelOf(names.x) },
    y: { label: labelOf(names.u) },
    series: [{ label: name, key: `data ${name}`, x, y: u, style }],
  };
}

/** The share of the energy, the mean aside, in waves up to `limit`. With `power` it is that derivative's energy. */
function shareUpTo({ kh, amplitudes }: Spectrum, limit: number, power: number): number {
  const peak = maxNorm(amplitudes);
  // A wave's mean square is half its squared amplitude, but a sawtooth's is the whole.
  const energies = amplitudes.map((size, mode) =>
    mode === 0 ? 0 : ((size / peak) * kh[mode] ** power) ** 2 * (kh[mode] === Math.PI ? 2 : 1),
  );
  const within = energies.reduce((sum, energy, mode) => sum + (kh[mode] <= limit ? energy : 0), 0);
  return within / energies.reduce((sum, energy) => sum + energy);
}

function percent(share: number): string {
  if (share > 0.9999) return "over 99.99%";
  if (share < 0.0001) return "under 0.01%";
  return `${formatNumber(100 * share, share > 0.999 ? 4 : share > 0.99 ? 3 : 2)}%`;
}

function runOf({ line, spacing }: Signal, name: string): JsonObject {
  const { domain, periodic, x } = line;
  const travel = Math.min((domain[1] - domain[0]) / (periodic ? 1 : 4), LONGEST_TRAVEL * line.spacing);
  return {
    initial: `${name}(x)`,
    domain,
    nodes: x.length,
    boundary: periodic ? "periodic" : "inflow",
    endTime: travel,
    ...(spacing.kind === "stretched" && { mapping: `${name}${GRID_SUFFIX}(xi)` }),
  };
}

function analyse(
  signal: Signal,
  plot: LineFigure,
  scheme: Scheme,
  { name, derivative }: DataValues,
): CellOutput {
  const { line, u } = signal;
  const slope = derivativeOf(signal, scheme, derivative);
  const { kh, amplitudes: measure } = createSpectrometer(line);
  const spectrum = { kh, amplitudes: measure(u) };
  const limit = resolvedUpTo(cleanSymbol(scheme, { derivative }), derivative, TOLERANCE);
  const floor = ROUND_OFF * maxNorm(u) || 1;
  const wavy = maxNorm(spectrum.amplitudes.subarray(1)) > floor;
  const [share, slopeShare] = [0, derivative].map((power) => shareUpTo(spectrum, limit, power));
  const curve = { label: scheme.label, key: scheme.id, x: line.x, y: slope };
  const waves = {
    label: name,
    key: `data ${name}`,
    x: kh.slice(1),
    y: spectrum.amplitudes.slice(1).map((size) => Math.max(size, floor / 100)),
  };
  const sentence =
    `${percent(share)} of the signal's energy is in waves that ${scheme.label} resolves to 1%, ` +
    `as is ${percent(slopeShare)} of its ${derivative === 1 ? "" : "second "}derivative's.`;
  return {
    values: {
      khAtOnePercent: limit,
      resolvedEnergy: wavy ? share : null,
      resolvedDerivativeEnergy: wavy ? slopeShare : null,
    },
    data: { x: line.x, u, derivative: slope, kh, amplitude: spectrum.amplitudes },
    figures: [
      plot,
      {
        ...plot,
        id: "derivative",
        title: "Derivative",
        y: { label: derivative === 1 ? "$du/dx$" : "$d^2u/dx^2$" },
        series: [curve],
      },
      {
        kind: "lines",
        id: "spectrum",
        title: "Spectrum",
        x: { label: "$kh$", range: [0, Math.PI], piTicks: true },
        y: { label: "Amplitude", log: true },
        series: [waves],
        bands: limit < Math.PI ? [{ axis: "x", range: [limit, Math.PI], label: "over 1% error" }] : [],
      },
    ],
    summary: wavy ? capitalised(sentence) : "The signal is a straight line, so it holds no waves.",
  };
}

export function study(options: DataValues, context: CellContext): CellOutput {
  const { name } = options;
  requireFreeName(name);
  const scheme = resolveScheme(options.scheme, context.schemes);
  if (options.table.trim() === "") return { summary: "This cell holds no table yet.", values: { rows: 0 } };
  const points = pointsOf(options);
  const details: DataDetails = { notes: points.notes };
  const values: JsonObject = { rows: points.x.length, spacing: "irregular" };
  try {
    const signal = signalOf(points, options.ends);
    details.notes.push(...signal.notes);
    details.run = runOf(signal, name);
    values.spacing = signal.spacing.kind;
    const output = analyse(signal, signalFigure(points, name, true), scheme, options);
    return { ...output, values: { ...values, ...output.values, notes: details.notes }, details };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Points that no scheme can take, such as those digitised from a paper, still serve as an overlay.
    return {
      values: { ...values, notes: details.notes },
      data: { x: points.x, u: points.u },
      figures: [signalFigure(points, name, false)],
      warnings: [literal(`There is no derivative. ${error.message}`)],
      summary: "These points can still be laid over another cell's plot.",
      details,
    };
  }
}
