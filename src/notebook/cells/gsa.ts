/** The cell that maps what a scheme and an integrator together do to every wave, at every Courant number. */
import { ALL_WAVES } from "../../analysis/scan.ts";
import { UNSTABLE } from "../../analysis/stability.ts";
import { formatNumber } from "../../figures/notation.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import type { CellContext, CellKind, CellOutput } from "../cell.ts";
import { atNode, keysOf, lineOf, qWavePhrase } from "./analysis-parts.ts";
import { cutFigures, mapFigures, pointTables, rowsOf } from "./gsa-figures.ts";
import { axisPoints, gsaOptions, LARGEST_CFL, type GsaOptions, type GsaValues } from "./gsa-options.ts";
import { gsaPresets } from "./gsa-presets.ts";
import { studyScheme, valuesOf, type Study } from "./gsa-study.ts";

function summarise({ criticalCfl, limits }: Study): string {
  const qWaves = qWavePhrase(limits.qWaveOnset);
  if (criticalCfl === null) return `Stable at every $N_c$; ${qWaves}.`;
  if (criticalCfl === 0) return `Unstable however small $N_c$ is; ${qWaves}.`;
  return `Stable up to $N_c$ = ${formatNumber(criticalCfl, 3)}; ${qWaves}.`;
}

function warningsOf({ label, worst }: Study, { cfl }: GsaValues, bounded: boolean): string[] {
  if (worst.absG <= UNSTABLE) return [];
  const growth =
    worst.absG < 2 ? `${formatNumber(100 * (worst.absG - 1), 2)}%` : `${formatNumber(worst.absG, 3)} times`;
  const wave = `at $N_c$ = ${formatNumber(cfl)}: the wave at $kh$ = ${formatNumber(worst.kh, 3)} grows ${growth} a step`;
  return bounded
    ? [`${label} amplifies at this node ${wave}. Growth at one node need not make the whole line unstable.`]
    : [`${label} is unstable ${wave}.`];
}

function evaluate(options: GsaValues, context: CellContext): CellOutput {
  const setting = { line: lineOf(options), diffusionNumber: options.diffusionNumber };
  const grid = {
    cfls: axisPoints("cflRange", options.cflRange, [0, LARGEST_CFL], options.resolution),
    khs: axisPoints("khRange", options.khRange, ALL_WAVES, options.resolution),
  };
  const schemes = [options.scheme, ...options.compare].map((choice) =>
    resolveScheme(choice, context.schemes),
  );
  const studies = keysOf(schemes).map((key, index) =>
    studyScheme(schemes[index], key, setting, grid, options),
  );
  const rows = rowsOf(studies);
  const [main, rival] = studies.map((study) => valuesOf(study, options.kh));
  const fields = rows.flatMap(({ chart, suffix }) =>
    Object.entries(chart).map(([field, values]) => [field + suffix, values]),
  );
  const sentences = studies.map((study) => (rival ? `${study.label}: ` : "") + summarise(study));
  return {
    values: rival ? { ...main, compare: rival } : main,
    data: { cfl: grid.cfls, kh: grid.khs, ...Object.fromEntries(fields) },
    figures: [
      ...mapFigures(rows, grid, options),
      ...(options.semiDiscrete ? cutFigures(studies, grid.khs, options) : []),
      ...pointTables(studies),
    ],
    summary: atNode(setting.line, sentences.join(" ")),
    warnings: studies.flatMap((study) => warningsOf(study, options, setting.line !== undefined)),
  };
}

export const gsaCell: CellKind<GsaOptions> = {
  kind: "gsa",
  name: "Global spectral analysis",
  purpose:
    "What a scheme and an integrator do to each wave: $|G|$, $c_N/c$ and $V_{gN}/c$ over $N_c$ and $kh$.",
  presets: gsaPresets,
  options: gsaOptions,
  evaluate,
};
