import { wavenumberRatio } from "../../../analysis/numerical-wavenumber.ts";
import { ALL_WAVES, evenlySpaced, firstWhere } from "../../../analysis/scan.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { RecentCache } from "../../../numerics/recent-cache.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { refine, type Tick } from "../../refine.ts";
import { finite } from "../analysis-parts.ts";
import type { PollutionValues } from "./cell.ts";
import { figuresOf, type Findings, FLOOR, TOLERATED_DRIFT } from "./figures.ts";
import { type Entrant, resonancesIn, type Subject, subjectOf } from "./subject.ts";

const KHS = evenlySpaced(ALL_WAVES, 129);
const ANGLES = evenlySpaced([0, 90], 91);
const MOST_MARKED = 80;
/** Nodes, summed over all the solves of a sweep. */
const MOST_WORK = 1e8;
/** Each resonance is sampled on both sides, this share of the step in k away, so that all peaks are alike. */
const FLANK = 0.02;
const DRAFT_SAMPLES = 12;

/** One solve. A refusal, as at a resonance, leaves a gap in the curve. */
interface Trial {
  error: number;
  warnings: string[];
  refusal?: InputError;
}

/** The solves of recent sweeps, so that moving a marker repeats none. */
const sweeps = new RecentCache<Map<string, Trial>>(4);

async function trialOf(entrant: Entrant, k: number): Promise<Trial> {
  let simulation;
  try {
    simulation = entrant.start(k);
  } catch (refusal) {
    if (refusal instanceof InputError) return { error: NaN, warnings: [], refusal };
    throw refusal;
  }
  const { maxError } = (await simulation.outcome()).values;
  if (typeof maxError === "number") return { error: maxError, warnings: simulation.warnings };
  throw new InputError("The error against k needs an exact solution. Give one, which may name k.");
}

function wavenumbersOf({ range, samples }: PollutionValues, resonances: number[]): Float64Array {
  const [from, to] = range;
  const flank = (FLANK * (to - from)) / (samples - 1);
  const clear = evenlySpaced(range, samples).filter((k) =>
    resonances.every((at) => Math.abs(k - at) > flank),
  );
  const flanks = resonances.flatMap((at) => [at - flank, at + flank]).filter((k) => k >= from && k <= to);
  return Float64Array.of(...clear, ...flanks).sort();
}

function checkWork({ cellsAt, entrants }: Subject, ks: number[]): void {
  const nodes = ks.reduce((sum, k) => sum + cellsAt(k).reduce((size, cells) => size * (cells + 1), 1), 0);
  if (nodes * entrants.length <= MOST_WORK) return;
  throw new InputError(
    `A sweep may solve for ${MOST_WORK.toLocaleString("en-US")} nodes in all. Use fewer nodes, samples or methods.`,
  );
}

function khAt({ axes, cellsAt }: Subject, k: number): number {
  return (k * axes[0].length) / cellsAt(k)[0];
}

/** All that follows from a method's symbol. L is the longest side of the domain. */
function dispersionOf(
  subject: Subject,
  { symbol }: Entrant,
  ks: Float64Array,
  options: PollutionValues,
): Omit<Findings, "key" | "label" | "error" | "atMarker"> & {
  atMarker: Omit<Findings["atMarker"], "error">;
} {
  const { k, dimensions } = options;
  const angle = dimensions === 2 ? options.angle : 0;
  const length = Math.max(...subject.axes.map((axis) => axis.length));
  const ratio = (kh: number): number => wavenumberRatio(symbol, kh, angle);
  const drift = (at: number, kh: number = khAt(subject, at)): number => (ratio(kh) - 1) * at * length;
  const coarsest = firstWhere((kh) => !(Math.abs(drift(k, kh)) <= TOLERATED_DRIFT)) ?? Math.PI;
  const kh = khAt(subject, k);
  return {
    drift: ks.map((at) => drift(at)),
    byLength: KHS.map(ratio),
    byAngle:
      dimensions === 2 ? ANGLES.map((degrees) => wavenumberRatio(symbol, kh, degrees)) : new Float64Array(),
    atMarker: { ratio: ratio(kh), drift: drift(k), needed: (2 * Math.PI) / coarsest },
  };
}

function phraseOf({ label, atMarker: { ratio, drift } }: Findings): string {
  if (Number.isNaN(ratio)) return `${label} carries no such wave.`;
  if (Math.abs(ratio - 1) < FLOOR) return `${label} keeps its phase to round-off.`;
  return `${label} ends ${formatNumber(Math.abs(drift), 2)} radians out of phase.`;
}

function summaryOf(findings: Findings[], k: number, kh: number): string {
  if (k === 0) return "At $k$ = 0 there is no wave.";
  const phrases = [...new Set([findings[0], findings[findings.length - 1]])].map(phraseOf);
  return `At $k$ = ${formatNumber(k)} a wave of ${formatNumber((2 * Math.PI) / kh, 3)} cells crosses the domain. ${phrases.join(" ")}`;
}

export async function studyPollution(options: PollutionValues, context: CellContext): Promise<CellOutput> {
  const { k, dimensions, range } = options;
  if (range[0] < 0) throw new InputError('The wavenumber cannot be negative. Start "range" at 0 or above.');
  const posed = dimensions === 1 ? options.line : options.plane;
  const data = context.tables
    ? (await import("../data/use.ts")).withData(posed, context)
    : { variables: context.variables, warnings: [] };
  const subject = subjectOf(options, data.variables);
  const { entrants } = subject;
  const marked = resonancesIn(subject.axes, range, MOST_MARKED);
  const resonances = marked ?? [];
  const all = wavenumbersOf(options, resonances);
  checkWork(subject, [...all, k]);

  const identity = [posed, range, options.samples, options.perWavelength, context.variables, context.tables];
  const trials = sweeps.get(JSON.stringify(identity), () => new Map());
  const kh = khAt(subject, k);
  const marker = await Promise.all(entrants.map((entrant) => trialOf(entrant, k)));

  const pass = async (size: number, tick: Tick): Promise<CellOutput> => {
    const ks = all.filter((_, index) => index % Math.ceil(all.length / size) === 0);
    const warnings = [...data.warnings, ...marker.flatMap((trial) => trial.warnings)];
    const findings: Findings[] = [];
    for (const [place, entrant] of entrants.entries()) {
      const swept: Trial[] = [];
      for (const at of ks) {
        const name = `${entrant.key} ${at}`;
        const trial = trials.get(name) ?? (await trialOf(entrant, at));
        trials.set(name, trial);
        swept.push(trial);
        await tick((place + swept.length / ks.length) / entrants.length);
      }
      const refusal = marker[place].refusal ?? swept.find((trial) => trial.refusal)?.refusal;
      if (refusal && ks.length === all.length && swept.every((trial) => trial.refusal)) throw refusal;
      if (refusal) warnings.push(`Some $k$ are left blank. ${refusal.message}`);
      const dispersion = dispersionOf(subject, entrant, ks, options);
      findings.push({
        ...dispersion,
        key: entrant.key,
        label: entrant.label,
        error: Float64Array.from(swept, ({ error }) => error),
        atMarker: { ...dispersion.atMarker, error: marker[place].error },
      });
    }
    if (!marked)
      warnings.push(`More than ${MOST_MARKED} resonances lie in this range. Narrow it to see them marked.`);
    const along = { k: ks, kh: KHS.slice(), angle: ANGLES.slice() };
    const names = [
      "error",
      "drift",
      "byLength",
      ...(dimensions === 2 ? (["byAngle"] as const) : []),
    ] as const;
    const atMarker = (name: keyof Findings["atMarker"]): (number | null)[] =>
      findings.map((found) => finite(found.atMarker[name]));
    return {
      values: {
        methods: entrants.map(({ key }) => key),
        kh,
        maxError: atMarker("error"),
        ratio: atMarker("ratio"),
        drift: atMarker("drift"),
        cellsPerWavelength: atMarker("needed"),
        resonances: marked,
      },
      data: {
        k: along.k,
        kh: along.kh,
        ...(dimensions === 2 && { angle: along.angle }),
        ...Object.fromEntries(
          findings.flatMap((found) => names.map((name) => [`${name}.${found.key}`, found[name]])),
        ),
      },
      figures: figuresOf(findings, along, { kh, resonances }, options),
      summary: summaryOf(findings, k, kh),
      warnings: [...new Set(warnings)],
    };
  };
  const solved = trials.size === all.length * entrants.length;
  return refine(context.host, solved ? [all.length] : [DRAFT_SAMPLES, all.length], pass);
}
