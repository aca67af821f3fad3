/** Evaluates the Arakawa cell: every grid at the marker, and maps of those that are asked for. */
import {
  accuracyOf,
  areaWithin,
  exactFrequency,
  highestFrequency,
  oscillationLimit,
  qWaveOnset,
  relationOf,
  wavesOf,
  type Medium,
  type Relation,
} from "../../analysis/arakawa/dispersion.ts";
import { ANALYSED_GRIDS, type AnalysedGrid } from "../../analysis/arakawa/grids.ts";
import { ALL_WAVES, evenlySpaced } from "../../analysis/scan.ts";
import type { MapFigure, TableFigure } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import type { CellContext, CellOutput } from "../cell.ts";
import { finite, keysOf, khAxis } from "./analysis-parts.ts";
import { confirmationsOf } from "./arakawa-run.ts";
import type { ArakawaValues } from "./arakawa.ts";
import { percentError } from "./error-maps.ts";

const MAP_POINTS = 121;

const READINGS = [
  "frequency",
  "frequencyRatio",
  "groupVelocity",
  "direction",
  "absG",
  "area",
  "qWaveOnset",
  "criticalCfl",
] as const;

/** One scheme on one grid. */
interface Study extends Record<(typeof READINGS)[number], number> {
  grid: AnalysedGrid;
  key: string;
  label: string;
  relation: Relation;
}

function mapsOf(study: Study, medium: Medium, khs: Float64Array, options: ArakawaValues): MapFigure[] {
  const { grid, key, label, relation } = study;
  const accuracy = accuracyOf(wavesOf(relation, medium, khs), medium.radius, khs);
  const all = options.grid === "all";
  const several = options.compare.length > 0;
  const plane = {
    kind: "map" as const,
    // Six maps stand in two rows.
    group: all ? `${label}, grids ${grid <= "C" ? "A to C" : "D, E and Z"}` : several ? label : undefined,
    x: { ...khAxis, label: "$k_x h$", markerOption: "kxh" },
    y: { ...khAxis, label: "$k_y h$", markerOption: "kyh" },
    xs: khs,
    ys: khs,
    series: [],
  };
  const suffix = (all ? `.${grid}` : "") + (several ? `.${key}` : "");
  const error: MapFigure = {
    ...plane,
    id: `frequencyError${suffix}`,
    title: `${all ? `${grid}: f` : "F"}requency error, %`,
    values: accuracy.frequencyRatio.map(percentError),
    scale: { label: "%", levels: [0.1, 1, 2, 5, 10, 20, 40, 70] },
    region: { side: "above", level: options.tolerance, label: `over ${formatNumber(options.tolerance)}%` },
    atMarker: percentError(study.frequencyRatio),
  };
  if (all) return [error];
  return [
    error,
    {
      ...plane,
      id: `groupVelocity${suffix}`,
      title: "Group velocity $V_{gN}/V_g$",
      values: accuracy.groupVelocity,
      scale: {
        label: "$V_{gN}/V_g$",
        levels: [-2, -1, 0, 0.5, 0.75, 0.9, 0.99, 1.01, 1.1, 1.5, 2],
        centre: 1,
      },
      region: { side: "below", level: 0, label: "q-waves" },
      atMarker: study.groupVelocity,
    },
    {
      ...plane,
      id: `direction${suffix}`,
      title: "Error of direction, degrees",
      values: accuracy.direction,
      scale: { label: "Degrees", levels: [-135, -90, -45, -15, -5, -1, 1, 5, 15, 45, 90, 135], centre: 0 },
      jump: 180,
      atMarker: study.direction,
    },
  ];
}

function areaTable(studies: Study[][], { tolerance }: ArakawaValues): TableFigure {
  return {
    kind: "table",
    id: "areas",
    title: `Percentage of the waves whose frequency is within ${formatNumber(tolerance)}%`,
    columns: [`Waves within ${formatNumber(tolerance)}% on grid`, ...ANALYSED_GRIDS],
    rows: studies.map((row) => ({
      key: row[0].key,
      cells: [row[0].label, ...row.map(({ area }) => `${area.toFixed(1)}%`)],
    })),
  };
}

function summarise(row: Study[], { grid, tolerance }: ArakawaValues): string {
  const ranked = row.toSorted((a, b) => b.area - a.area);
  const chosen = row.find((study) => study.grid === grid);
  const share = (study: Study): string => `${formatNumber(study.area, 2)}% on grid ${study.grid}`;
  const lead = `${row[0].label} keeps the frequency within ${formatNumber(tolerance)}% for`;
  if (!chosen)
    return `${lead} ${formatNumber(ranked[0].area, 2)}% of the waves on grid ${ranked[0].grid}, but for only ${share(ranked[ranked.length - 1])}.`;
  const onset = chosen.qWaveOnset;
  const backwards = Number.isNaN(onset)
    ? "none runs backwards along an axis"
    : onset < 0.01
      ? "even the longest run backwards"
      : `along an axis those shorter than ${formatNumber((2 * Math.PI) / onset, 2)} points run backwards`;
  return `${row[0].label} on grid ${grid}: ${formatNumber(chosen.area, 2)}% of the waves are within ${formatNumber(tolerance)}% in frequency; ${backwards}.`;
}

export function studyGrids(options: ArakawaValues, context: CellContext): CellOutput {
  const { radius, cfl, kxh, kyh } = options;
  const integrator = resolveIntegrator(options.integrator);
  const medium: Medium = { radius, stepping: cfl === null ? undefined : { integrator, cfl } };
  const limit = oscillationLimit(integrator);
  const schemes = [options.scheme, ...options.compare].map((choice) =>
    resolveScheme(choice, context.schemes),
  );
  const [x, y] = [Float64Array.of(kxh), Float64Array.of(kyh)];
  const studies = keysOf(schemes).map((key, index) =>
    ANALYSED_GRIDS.map((grid): Study => {
      const relation = relationOf(schemes[index], grid);
      const waves = wavesOf(relation, medium, x, y);
      const accuracy = accuracyOf(waves, radius, x, y);
      return {
        grid,
        key,
        label: schemes[index].label,
        relation,
        frequency: radius * waves.frequency[0],
        frequencyRatio: accuracy.frequencyRatio[0],
        groupVelocity: accuracy.groupVelocity[0],
        direction: accuracy.direction[0],
        absG: waves.absG[0],
        area: areaWithin(relation, medium, options.tolerance / 100),
        qWaveOnset: qWaveOnset(relation, radius) ?? NaN,
        criticalCfl: limit / highestFrequency(relation, medium),
      };
    }),
  );
  const shown = studies.flat().filter(({ grid }) => [grid, "all"].includes(options.grid));
  const khs = evenlySpaced(ALL_WAVES, MAP_POINTS);
  const maps = shown.flatMap((study) => mapsOf(study, medium, khs, options));
  const readings = ANALYSED_GRIDS.map(
    (grid, column) =>
      [
        grid,
        Object.fromEntries(READINGS.map((name) => [name, studies.map((row) => finite(row[column][name]))])),
      ] as const,
  );
  return {
    values: { exactFrequency: radius * exactFrequency(kxh, kyh, radius), ...Object.fromEntries(readings) },
    data: { kh: khs, ...Object.fromEntries(maps.map(({ id, values }) => [id, values as Float64Array])) },
    figures: [...maps, areaTable(studies, options)],
    details: { runs: confirmationsOf(options, exactFrequency(kxh, kyh, radius)) },
    summary: studies.map((row) => summarise(row, options)).join(" "),
    warnings: shown
      .filter(({ criticalCfl }) => cfl !== null && cfl > criticalCfl)
      .map(({ label, grid, criticalCfl }) =>
        criticalCfl === 0
          ? `${label} on grid ${grid} is unstable at every $N_c$ with this integrator.`
          : `${label} on grid ${grid} is unstable past $N_c$ = ${formatNumber(criticalCfl, 3)}.`,
      ),
  };
}
