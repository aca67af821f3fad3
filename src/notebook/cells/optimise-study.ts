/** Evaluates the optimise cell, and puts what it finds into words. */
import { errorSizes, type Measure } from "../../analysis/optimise-error.ts";
import { optimise, type Goal, type Optimum } from "../../analysis/optimise.ts";
import { UNSTABLE, worstWave } from "../../analysis/gsa.ts";
import { ALL_WAVES, evenlySpaced, peakOf } from "../../analysis/scan.ts";
import type { LineFigure, Range } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { InputError } from "../../input/errors.ts";
import { describeScheme } from "../../schemes/describe.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { symbolOf } from "../../schemes/symbol.ts";
import { orderOf } from "../../schemes/taylor.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import type { CellContext, CellOutput } from "../cell.ts";
import { khAxis } from "./analysis-parts.ts";
import { tunableOf } from "./optimise-family.ts";
import type { OptimiseDetails, OptimiseValues } from "./optimise.ts";
import { finish } from "./spectrum-study.ts";

const NARROWEST_BAND = 1e-3;
const ROUND_OFF = 1e-12;

function goalOf({ target, derivative, integrator, cfl, khFrom, khTo, norm }: OptimiseValues): Goal {
  if (!(khTo - khFrom >= NARROWEST_BAND)) {
    throw new InputError(`The band must be at least ${NARROWEST_BAND} wide. Raise "khTo" or lower "khFrom".`);
  }
  const measure: Measure =
    target === "phase" || target === "group"
      ? { target, integrator: resolveIntegrator(integrator), cfl }
      : { target, derivative };
  return { measure, band: [khFrom, khTo], norm };
}

function derivativeOf(measure: Measure): 1 | 2 {
  return "derivative" in measure ? measure.derivative : 1;
}

function errorLabel(measure: Measure): string {
  if ("integrator" in measure) return measure.target === "phase" ? "$|c_N/c - 1|$" : "$|V_{gN}/c - 1|$";
  const difference = measure.derivative === 1 ? "k_{eq}h - kh" : "(k_{eq}h)^2 - (kh)^2";
  return measure.target === "real" ? `|Re $${difference}$|` : `$|${difference}|$`;
}

function errorFigure(
  { measure, band }: Goal,
  { kh, before, after }: Record<string, Float64Array>,
): LineFigure {
  const inBand = after.filter((_, i) => kh[i] >= band[0] && kh[i] <= band[1]);
  const decade = (value: number, round: (power: number) => number): number => 10 ** round(Math.log10(value));
  const floor = decade(Math.max(1e-13, ...inBand.filter(Number.isFinite)) / 1e3, Math.floor);
  const top = decade(Math.max(1e3 * floor, ...[...before, ...after].filter(Number.isFinite)), Math.ceil);
  const shown = (sizes: Float64Array): Float64Array => sizes.map((size) => Math.max(size, floor / 10));
  const outside: Range[] = [
    [0, band[0]],
    [band[1], Math.PI],
  ];
  return {
    kind: "lines",
    id: "error",
    title:
      "integrator" in measure
        ? `Error with ${measure.integrator.name} at $N_c$ = ${formatNumber(measure.cfl)}`
        : "Error in wavenumber",
    x: { ...khAxis, markerOption: "khTo" },
    y: { label: errorLabel(measure), log: true, range: [floor, top] },
    series: [
      { label: "Before", style: "exact", x: kh, y: shown(before) },
      { label: "Optimised", x: kh, y: shown(after) },
    ],
    bands: outside
      .filter(([from, to]) => to > from)
      .map((range) => ({ axis: "x", range, label: "outside the band" })),
  };
}

/** A rightward wave grows where Re S < 0 for a first derivative, and any wave where Re S > 0 for a second. */
function growthOf(scheme: Scheme, measure: Measure): { kh: number; value: number } {
  const derivative = derivativeOf(measure);
  const symbol = symbolOf(scheme, { derivative });
  return peakOf((kh) => (derivative === 1 ? -1 : 1) * symbol(kh).re);
}

function searchWarnings({ outcome, idle, nearlySingular }: Optimum, count: number): string[] {
  const warnings: string[] = [];
  if (nearlySingular) {
    warnings.push(
      "A smaller error needs a left side that is nearly singular, so the search was held back. Narrow the band.",
    );
  } else if (outcome === "blocked") {
    warnings.push(
      "The search stopped beside coefficients that give no usable scheme, short of a minimum. Limit them.",
    );
  }
  if (outcome === "unfinished") {
    warnings.push(
      "The search did not settle. This is the best that it found: narrow the band, or start elsewhere.",
    );
  }
  if (idle > 0) {
    warnings.push(
      `This error does not change with ${idle === count ? "the coefficients" : "some combination of the coefficients"} here, so the result is one of many. The complex wavenumber, a wider band or other starting values may tell them apart.`,
    );
  }
  return warnings;
}

export async function studyOptimum(
  options: OptimiseValues,
  { schemes, host }: CellContext,
): Promise<CellOutput> {
  const goal = goalOf(options);
  const { measure, band } = goal;
  const { coefficients, schemeWith, sourceWith } = tunableOf(options, schemes);
  const moving = coefficients.filter(({ limits: [low, high] }) => low === null || low !== high);
  if (moving.length === 0)
    throw new InputError("The limits hold every coefficient fixed. Widen those of one.");
  const valuesAt = (point: readonly number[]): Record<string, number> =>
    Object.fromEntries(coefficients.map((one) => [one.name, point[moving.indexOf(one)] ?? one.start]));
  const member = (point: readonly number[]): Scheme => schemeWith(valuesAt(point));
  const start = moving.map((one) => one.start);
  const bounds = moving.map(({ limits: [low, high] }): Range => [low ?? -Infinity, high ?? Infinity]);
  const optimum = await finish(optimise({ start, bounds, member }, goal), host);

  const [initial, best, found] = [member(start), member(optimum.point), valuesAt(optimum.point)];
  const [orderBefore, order] = [initial, best].map((scheme) => orderOf(scheme, derivativeOf(measure)));
  const atBound = moving.filter(({ name, limits }) => limits.includes(found[name])).map(({ name }) => name);
  const growth = growthOf(best, measure);
  const warnings = searchWarnings(optimum, moving.length);
  for (const name of atBound) {
    warnings.push(
      `${name} sits at its limit, ${formatNumber(found[name])}. A wider limit may give a smaller error.`,
    );
  }
  if (order === 0) {
    warnings.push(
      'The result is inconsistent. Leave coefficients unknown under a line such as "order 4", so that they keep it.',
    );
  }
  if (growth.value > ROUND_OFF) {
    warnings.push(
      `The result is anti-diffusive: it amplifies waves, most of all near $kh$ = ${formatNumber(growth.kh, 3)}. Limit the coefficients, or use a central pattern.`,
    );
  } else if ("integrator" in measure && worstWave(best, measure.integrator, measure).absG > UNSTABLE) {
    warnings.push(`With ${measure.integrator.name} the result is unstable at this $N_c$. Lower it.`);
  }

  const kh = evenlySpaced(ALL_WAVES, 801);
  const data = { kh, before: errorSizes(initial, measure)(kh), after: errorSizes(best, measure)(kh) };
  const objective = goal.norm === "minimax" ? "largest error" : "integral of the squared error";
  const { latex, secondLatex } = describeScheme(best);
  const details: OptimiseDetails = {
    coefficients: coefficients.map(({ name, start: before, limits }) => ({
      name,
      before,
      after: found[name],
      limits,
    })),
    latex: derivativeOf(measure) === 2 && best.second === "own" && secondLatex.length ? secondLatex : latex,
    name: `${options.scheme.id.slice(0, 32)}-opt`,
    source: sourceWith(found),
  };
  const solved = [...best.solved].map(([name, { exact }]): [string, number] => [name, exact.valueOf()]);
  return {
    values: {
      coefficients: { ...Object.fromEntries(solved), ...found },
      objective: optimum.after,
      objectiveBefore: optimum.before,
      order,
      converged: optimum.outcome === "converged",
      antiDiffusive: growth.value > ROUND_OFF,
      atBound,
      source: details.source,
    },
    data,
    figures: [errorFigure(goal, data)],
    details,
    summary: `From $kh$ = ${formatNumber(band[0])} to ${formatNumber(band[1])}, the ${objective} goes from ${formatNumber(optimum.before, 3)} to ${formatNumber(optimum.after, 3)}. The order ${order === orderBefore ? "stays" : `goes from ${orderBefore} to`} ${order}.`,
    warnings,
  };
}
