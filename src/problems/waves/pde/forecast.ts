/** What the analysis of a typed system says of its time step. */
import { formatNumber, plainText } from "../../../figures/notation.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import type { Integrator } from "../../../time/integrator.ts";
import type { StepVerdict } from "../../step-limit.ts";
import type { Frozen } from "./frozen.ts";
import type { Model } from "./model.ts";
import type { Params } from "./params.ts";
import { allWaves, type Spectrum, type Stability, stabilityOf } from "./stability.ts";
import { exactSymbols, ratesOf, schemeSymbols, type Symbols } from "./waves.ts";

/** The kh of a wave that every scheme resolves. Its frequency measures the speed. */
const RESOLVED = 0.25;
const LARGEST_SHARE = 0.9;
/** An automatic step at N_c = 1 is at most this share of the run. */
const LONGEST_STEP = 1 / 100;
/** Below this, dt |λ| is too small to be of use. */
const USELESS = 1e-2;

export interface Analysis {
  model: Model;
  scheme: Scheme;
  integrator: Integrator;
  /** The equations as typed, and as discretised. */
  typed: Frozen;
  discrete: Frozen;
}

export interface Forecast extends Stability {
  /** The speed of resolved waves over the spacing. */
  crossing: number;
}

function spectrumOf(frozen: Frozen, nodes: readonly number[], size: number, symbols: Symbols): Spectrum {
  const systems = nodes.map((node) => frozen.at(node));
  return (kh) => systems.flatMap((entries) => ratesOf(entries, size, symbols, kh));
}

export function exactSpectrum({ model, typed }: Analysis): Spectrum {
  return spectrumOf(typed, typed.extremes(), model.fields.length, exactSymbols(model.box));
}

export function discreteSpectrum({ model, scheme, discrete }: Analysis): Spectrum {
  return spectrumOf(discrete, discrete.extremes(), model.fields.length, schemeSymbols(model.box, scheme));
}

/** For the state that `discrete` was last updated with. */
export function forecastOf(analysis: Analysis): Forecast {
  const { box, equations } = analysis.model;
  const spectrum = discreteSpectrum(analysis);
  const stability = stabilityOf(spectrum, box.lines.length, analysis.integrator, equations.constant ? 6 : 0);
  const resolved = [1, -1].flatMap((sign) => spectrum([RESOLVED, sign * RESOLVED]));
  return { ...stability, crossing: Math.max(...resolved.map(({ im }) => Math.abs(im))) / RESOLVED };
}

function isHopeless({ limit, reach }: Forecast): boolean {
  return limit * reach < USELESS;
}

export function automaticStep(forecast: Forecast, { cfl, endTime }: Params): number {
  const { limit, reach, growth, crossing } = forecast;
  const accurate = cfl * Math.min(1 / crossing, RESOLVED / growth, LONGEST_STEP * (endTime || 1));
  // Where no useful step is stable, the run goes ahead with its warning.
  return Math.min(accurate, Math.min(cfl, LARGEST_SHARE) * (isHopeless(forecast) ? 0.2 / reach : limit));
}

function fastestGrowth(spectrum: Spectrum, waves: readonly number[][]): number {
  return waves.flatMap(spectrum).reduce((most, { re }) => Math.max(most, re), 0);
}

/** Why waves grow whatever the integrator, if they do. */
function faultInSpace(analysis: Analysis, { growth, reach }: Forecast): string | undefined {
  if (growth === 0) return undefined;
  const exact = exactSpectrum(analysis);
  const waves = allWaves(analysis.model.box.lines.length);
  const physical = fastestGrowth(exact, waves);
  const shorter = fastestGrowth(
    exact,
    waves.map((wave) => wave.map((kh) => 4 * kh)),
  );
  if (physical > 1e-3 * reach && shorter > 1.9 * physical) {
    return "The equations themselves amplify a wave the faster the shorter it is, as diffusion backwards in time does. No grid can follow that: check their signs.";
  }
  if (physical > 0 || growth < 1e-6 * reach) return undefined;
  return "This scheme amplifies waves that the equations do not, at any step. Choose another, such as lele6.";
}

export function judge(analysis: Analysis, forecast: Forecast, dt: number): StepVerdict {
  const { box, equations } = analysis.model;
  const [given, most] = [dt, forecast.limit].map((step) => formatNumber(step, 4));
  const frozen = equations.constant ? "" : " for the initial state";
  const faultInTime = isHopeless(forecast)
    ? "This scheme and integrator amplify some waves at any useful step. Choose others, such as lele6 and rk4."
    : `$Δt$ = ${given} is past the stability limit${frozen}, ${most}: short waves will grow. Lower it, or leave it automatic.`;
  const warning = faultInSpace(analysis, forecast) ?? (dt > forecast.limit ? faultInTime : undefined);
  if (warning) return { warnings: [warning], cause: plainText(warning) };
  const suspects = [
    ...(forecast.growth > 0 || !equations.linear ? ["a solution that really grows"] : []),
    ...(equations.constant ? [] : ["a feature too sharp for the grid"]),
    ...(box.lines.every(({ periodic }) => periodic)
      ? []
      : ["the scheme's closure with these boundary conditions"]),
  ];
  const cause = `The step was within the interior scheme's limit${frozen}, so suspect ${suspects.join(", or ") || "the sources"}.`;
  return { warnings: [], cause };
}
