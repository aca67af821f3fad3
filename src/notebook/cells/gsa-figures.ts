/** The maps, cuts and table of the global spectral analysis cell. */
import { chartOf, type Chart } from "../../analysis/chart.ts";
import { levelsFor, steadyRange } from "../../analysis/levels.ts";
import { UNSTABLE } from "../../analysis/stability.ts";
import type {
  Axis,
  Guide,
  LineFigure,
  MapFigure,
  Region,
  Series,
  TableFigure,
} from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { finite, khAxis } from "./analysis-parts.ts";
import type { GsaValues } from "./gsa-options.ts";
import { semiDiscreteAt, shareOf, type Grid, type Mode, type Study } from "./gsa-study.ts";

export interface Quantity {
  title: string;
  label: string;
  levels: readonly number[];
  region?: Region;
}

export const QUANTITIES: Record<keyof Chart, Quantity> = {
  absG: {
    title: "Amplification",
    label: "$|G|$",
    levels: [0.2, 0.5, 0.7, 0.9, 0.99, 0.999, 1.01, 1.1, 1.5, 2, 4],
    region: { side: "above", level: UNSTABLE, label: "unstable" },
  },
  phaseSpeed: {
    title: "Phase speed",
    label: "$c_N/c$",
    levels: [-0.5, 0, 0.25, 0.5, 0.75, 0.9, 0.99, 1.01, 1.1, 1.25, 1.5],
  },
  groupVelocity: {
    title: "Group velocity",
    label: "$V_{gN}/c$",
    levels: [-4, -2, -1, 0, 0.5, 0.75, 0.9, 0.99, 1.01, 1.1, 1.5, 2, 4],
    region: { side: "below", level: 0, label: "q-waves" },
  },
};

const FIELDS = ["absG", "phaseSpeed", "groupVelocity"] as const;

/** One row of maps: a mode of a scheme. */
export interface Row {
  study: Study;
  mode: Mode;
  chart: Chart;
  /** Tells its figures and data from those of other rows. The first row has none. */
  suffix: string;
}

export function rowsOf(studies: Study[]): Row[] {
  return studies.flatMap((study, place) =>
    study.modes
      .flatMap((mode) => (mode.chart ? [{ study, mode, chart: mode.chart }] : []))
      .map((row, index) => ({ ...row, suffix: `${place ? ".compare" : ""}${index ? ".numerical" : ""}` })),
  );
}

function headingOf(study: Study, mode: Mode): string {
  return mode.weight ? `${study.label}, ${mode.name} mode` : study.label;
}

function quantityOf(field: keyof Chart, mode: Mode, weighted: boolean): Quantity {
  const quantity = QUANTITIES[field];
  if (field !== "absG" || !mode.weight) return quantity;
  if (!weighted) return { ...quantity, label: `$|G_${mode.index + 1}|$` };
  // The weights act once only, so a weighted root above 1 is not an instability.
  const region: Region = { side: "above", level: UNSTABLE, label: "grows at first" };
  return { ...quantity, label: mode.index === 0 ? "$|G_1 M|$" : "$|G_2 N|$", region };
}

export function mapFigures(rows: Row[], { cfls, khs }: Grid, options: GsaValues): MapFigure[] {
  const [lastCfl, lastKh] = [cfls[cfls.length - 1], khs[khs.length - 1]];
  const x: Axis = { label: "$N_c$", range: [cfls[0], lastCfl], markerOption: "cfl", rangeOption: "cflRange" };
  const y: Axis = { ...khAxis, range: [khs[0], lastKh], rangeOption: "khRange" };
  // Rows share their levels, so that equal colours mean equal values.
  const levels = FIELDS.map((field) =>
    levelsFor(
      rows.map(({ chart }) => chart[field]),
      QUANTITIES[field].levels,
    ),
  );
  // Across the cut c_N/c changes by 2π/(N_c kh). Half the least of that tells the cut from a smooth zero.
  const jump = Math.PI / (lastCfl * lastKh);

  return rows.flatMap(({ study, mode, chart, suffix }) => {
    const limit = study.criticalCfl;
    const inView = limit !== null && limit > cfls[0] && limit <= lastCfl;
    const guides: Guide[] = inView
      ? [{ axis: "x", value: limit, label: `$N_c$ = ${formatNumber(limit, 3)}` }]
      : [];
    return FIELDS.map((field, column): MapFigure => {
      const { title, label, region } = quantityOf(field, mode, options.weighted);
      return {
        kind: "map",
        id: field + suffix,
        title: `${title} ${label}`,
        group: rows.length > 1 || mode.weight ? headingOf(study, mode) : undefined,
        x,
        y,
        xs: cfls,
        ys: khs,
        values: chart[field],
        scale: { label, levels: levels[column], centre: 1 },
        region,
        jump: field === "phaseSpeed" && options.phase === "principal" ? jump : undefined,
        atMarker: mode.atMarker[field] * (field === "absG" && options.weighted ? shareOf(mode) : 1),
        series: [],
        guides,
      };
    });
  });
}

/** Breaks a curve of c_N/c where its phase jumps by more than π, rather than join the two sides. */
function brokenAtJumps(speeds: Float64Array, khs: Float64Array, cfl: number): Float64Array {
  return speeds.map((speed, i) =>
    i > 0 && cfl * Math.abs(speed * khs[i] - speeds[i - 1] * khs[i - 1]) > Math.PI ? NaN : speed,
  );
}

/** The physical root along kh at the marker's N_c, beside the speeds that the scheme has with exact time. */
export function cutFigures(studies: Study[], khs: Float64Array, { cfl, phase }: GsaValues): LineFigure[] {
  const cuts = studies.map(({ pair }) => chartOf(pair, Float64Array.of(cfl), khs, { phase }));
  return FIELDS.map((field): LineFigure => {
    const series = studies.flatMap(({ key, label, pair }, index): Series[] => {
      const cut = cuts[index][field];
      const full = { key, label, x: khs, y: field === "phaseSpeed" ? brokenAtJumps(cut, khs, cfl) : cut };
      if (field === "absG") return [full];
      const y = khs.map((kh) => semiDiscreteAt(pair, kh)[field]);
      return [full, { key, label: `${label}, Π-form`, style: "secondary", x: khs, y }];
    });
    const { title, label } = QUANTITIES[field];
    return {
      kind: "lines",
      id: `${field}.cut`,
      title,
      group: `Cuts at Courant number ${formatNumber(cfl)}`,
      x: { ...khAxis, range: [khs[0], khs[khs.length - 1]] },
      y: {
        label,
        range: steadyRange(
          series.map(({ y }) => y),
          [0, 1.25],
        ),
      },
      series,
    };
  });
}

/** The values at the marker, when there are several schemes or modes to set side by side. */
export function pointTables(studies: Study[]): TableFigure[] {
  const rows = studies.flatMap((study) =>
    study.modes.map((mode) => {
      const weight = mode.weight ? [finite(shareOf(mode))] : [];
      const values = FIELDS.map((field) => finite(mode.atMarker[field]));
      return { key: study.key, cells: [headingOf(study, mode), ...values, ...weight] };
    }),
  );
  if (rows.length < 2) return [];
  const weighted = studies[0].modes.length > 1;
  const columns = [
    "Scheme",
    ...FIELDS.map((field) => QUANTITIES[field].label),
    ...(weighted ? ["Weight"] : []),
  ];
  return [{ kind: "table", id: "point", title: "At the marker", columns, rows }];
}
