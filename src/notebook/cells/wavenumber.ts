/** The cell that sets schemes side by side by their equivalent wavenumber. */
import { ALL_WAVES, evenlySpaced, peakOf, SAMPLE_COUNT } from "../../analysis/scan.ts";
import {
  cleanSymbol,
  largestWavenumber,
  pointsPerWavelength,
  qWaveBands,
  ratioAt,
  resolvedUpTo,
} from "../../analysis/wavenumber.ts";
import { extentOf } from "../../analysis/levels.ts";
import { formatNumber } from "../../figures/notation.ts";
import type { JsonObject } from "../../input/json.ts";
import { choiceOption, numberOption, toggleOption, type ValuesOf } from "../../input/options.ts";
import { switchedOn, switchesOption } from "../../problems/race.ts";
import { resolveScheme, schemesOption } from "../../schemes/choice.ts";
import { hasDerivative, type Scheme } from "../../schemes/scheme.ts";
import type { SymbolOptions } from "../../schemes/symbol.ts";
import { orderOf } from "../../schemes/taylor.ts";
import type { CellContext, CellKind, CellOutput } from "../cell.ts";
import {
  atNode,
  keysOf,
  khOption,
  lineOf,
  lineOptions,
  qWavePhrase,
  type LineOptions,
} from "./analysis-parts.ts";
import {
  curveFigures,
  groupFigures,
  resolutionTable,
  type Resolution,
  type Subject,
} from "./wavenumber-figures.ts";
import { guestChoices, wavenumberPresets } from "./wavenumber-presets.ts";

const fixedOptions = {
  schemes: schemesOption({
    label: "Schemes",
    help: "The schemes to compare. The hatched band and the summary belong to the first.",
    common: true,
    default: ["lele6", "cd2", "cd6"],
    min: 1,
  }),
  derivative: choiceOption({
    label: "Derivative",
    help: "Which derivative to analyse.",
    common: true,
    default: 1,
    choices: [
      { value: 1, label: "First" },
      { value: 2, label: "Second" },
    ],
  }),
  view: choiceOption({
    label: "View",
    help: "The ratio to the exact derivative, the equivalent wavenumber itself, the error on a log scale, or the group velocity.",
    common: true,
    default: "ratio",
    choices: [
      { value: "ratio", label: "Ratio" },
      { value: "wavenumber", label: "Wavenumber" },
      { value: "error", label: "Error" },
      { value: "group", label: "Group velocity" },
    ],
  }),
  kh: khOption,
  mirrored: toggleOption({
    label: "Mirrored",
    help: "Analyse the mirror image of each scheme, which a flow to the left uses.",
    default: false,
  }),
  also: switchesOption(
    {
      label: "Also",
      help: "Adds this curve. A nonlinear scheme has no symbol, so its response to a sine is measured.",
    },
    guestChoices,
  ),
  sigma: numberOption({
    label: "$σ$",
    help: "Group velocity control of CNT and UPW, the central and upwind schemes of second order. Above 0 it speeds packets up.",
    default: 0,
    min: -10,
    max: 10,
    slider: [-0.5, 0.5],
    step: 0.01,
  }),
};

type WavenumberOptions = typeof fixedOptions & LineOptions;

/** Im(k_eq/k) above this is worth a warning. */
const ANTI_DIFFUSION = 1e-6;

function resolutionOf(subject: Subject, derivative: 1 | 2, khs: Float64Array, kh: number): Resolution {
  const { symbol } = subject;
  const ratios = Array.from(khs, (wave) => ratioAt(symbol, derivative, wave));
  return {
    ...subject,
    re: khs.map((_, i) => ratios[i].re),
    im: khs.map((_, i) => ratios[i].im),
    atMarker: ratioAt(symbol, derivative, kh),
    onePercent: resolvedUpTo(symbol, derivative, 0.01),
    tenthPercent: resolvedUpTo(symbol, derivative, 0.001),
    largest: largestWavenumber(symbol, derivative),
    largestIm: peakOf((wave) => ratioAt(symbol, derivative, wave).im).value,
    qWaves: derivative === 1 ? qWaveBands(symbol) : [],
  };
}

export function study(
  scheme: Scheme,
  key: string,
  request: SymbolOptions,
  khs: Float64Array,
  kh: number,
): Resolution {
  const { derivative } = request;
  const subject = {
    key,
    label: scheme.label,
    order: orderOf(scheme, derivative),
    symbol: cleanSymbol(scheme, request),
  };
  const resolution = resolutionOf(subject, derivative, khs, kh);
  if (derivative === 1 || !hasDerivative(scheme, 1)) return resolution;
  return { ...resolution, qWaves: qWaveBands(cleanSymbol(scheme, { ...request, derivative: 1 })) };
}

function summarise({ label, onePercent, qWaves }: Resolution, derivative: 1 | 2): string {
  const points = pointsPerWavelength(onePercent);
  const resolution =
    points === null
      ? `${label} is more than 1% off even for the longest waves`
      : `${label} needs ${formatNumber(points, 2)} points per wavelength for 1% error`;
  return derivative === 1
    ? `${resolution}; ${qWavePhrase(qWaves.at(0)?.[0] ?? null)}.`
    : `${resolution} in the second derivative.`;
}

function amplifies({ re, im }: Resolution, { derivative, mirrored }: SymbolOptions): boolean {
  const [lowest, highest] = extentOf([derivative === 1 ? im : re]);
  const gain = derivative === 2 || mirrored ? -lowest : highest;
  return gain > ANTI_DIFFUSION;
}

function warningsOf(studies: Resolution[], request: SymbolOptions): string[] {
  const labels = studies.filter((studied) => amplifies(studied, request)).map(({ label }) => label);
  if (labels.length === 0) return [];
  const fault =
    labels.length > 1 ? "are anti-diffusive here: they amplify" : "is anti-diffusive here: it amplifies";
  return [`${new Intl.ListFormat("en-GB").format(labels)} ${fault} some waves.`];
}

function outputOf(options: ValuesOf<WavenumberOptions>, context: CellContext, guests: Subject[]): CellOutput {
  const { derivative, mirrored, view, kh } = options;
  const request = { derivative, mirrored, line: lineOf(options) };
  const schemes = options.schemes.map((choice) => resolveScheme(choice, context.schemes));
  const khs = evenlySpaced(ALL_WAVES, SAMPLE_COUNT);
  const studies = keysOf(schemes).map((key, index) => study(schemes[index], key, request, khs, kh));
  const warnings = warningsOf(studies, request);
  if (derivative === 1 && !request.line)
    studies.push(...guests.map((guest) => resolutionOf(guest, 1, khs, kh)));
  else if (guests.length > 0)
    warnings.push(
      `Known only for the first derivative on a periodic line, and left out: ${guests.map(({ label }) => label).join(", ")}.`,
    );
  if (view === "group" && derivative === 2)
    warnings.push("A second derivative has no group velocity, so its ratio is shown.");
  const curves =
    view === "group" && derivative === 1
      ? groupFigures(studies, khs, kh)
      : curveFigures(studies, khs, { derivative, kh, view: view === "group" ? "ratio" : view });
  return {
    values: {
      re: studies.map(({ atMarker }) => atMarker.re),
      im: studies.map(({ atMarker }) => atMarker.im),
      groupVelocity: studies.map(({ symbol }) => (derivative === 1 ? symbol(kh).dIm : null)),
      qWaveOnset: studies.map(({ qWaves }) => qWaves.at(0)?.[0] ?? null),
      order: studies.map(({ order }) => order),
      khAtOnePercent: studies.map(({ onePercent }) => onePercent),
      khAtTenthPercent: studies.map(({ tenthPercent }) => tenthPercent),
      pointsForOnePercent: studies.map(({ onePercent }) => pointsPerWavelength(onePercent)),
      pointsForTenthPercent: studies.map(({ tenthPercent }) => pointsPerWavelength(tenthPercent)),
      maxWavenumber: studies.map(({ largest }) => largest),
      maxIm: studies.map(({ largestIm }) => largestIm),
    },
    data: Object.fromEntries([
      ["kh", khs],
      ...studies.flatMap(({ key, re, im }) => [
        [`re.${key}`, re],
        [`im.${key}`, im],
      ]),
    ]),
    figures: [...curves, resolutionTable(studies, derivative)],
    summary: atNode(request.line, summarise(studies[0], derivative)),
    warnings,
  };
}

function evaluate(
  options: ValuesOf<WavenumberOptions>,
  context: CellContext,
): CellOutput | Promise<CellOutput> {
  const wanted = switchedOn(options.also);
  if (wanted.length === 0) return outputOf(options, context, []);
  return import("./wavenumber-guests.ts").then(({ guestOf }) =>
    outputOf(
      options,
      context,
      wanted.map((key) => guestOf(key, options)),
    ),
  );
}

export const wavenumberCell: CellKind<WavenumberOptions> = {
  kind: "wavenumber",
  name: "Equivalent wavenumber",
  purpose: "How faithfully each scheme differentiates a wave: $k_{eq}/k$ against $kh$.",
  presets: wavenumberPresets,
  options: (given: JsonObject): WavenumberOptions => ({ ...fixedOptions, ...lineOptions(given) }),
  evaluate,
};
