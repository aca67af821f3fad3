/** The cell that sets compact filters side by side by their transfer functions. */
import { z } from "zod";
import { ALL_WAVES, evenlySpaced, firstWhere, peakOf } from "../../analysis/scan.ts";
import { pointsPerWavelength } from "../../analysis/wavenumber.ts";
import type { Figure, LineFigure } from "../../figures/figure.ts";
import { formatNumber, formatReading } from "../../figures/notation.ts";
import type { JsonObject } from "../../input/json.ts";
import { option, toggleOption, type ValuesOf } from "../../input/options.ts";
import { filterAlphaOption, filterEndsOption, resolveFilter, type Filter } from "../../schemes/filter.ts";
import { transferOf, type SymbolOptions, type SymbolValue } from "../../schemes/symbol.ts";
import { orderOf } from "../../schemes/taylor.ts";
import type { CellKind, CellOutput } from "../cell.ts";
import { atNode, khAxis, khOption, lineOf, lineOptions, type LineOptions } from "./analysis-parts.ts";

const ORDERS = [2, 4, 6, 8, 10];
const order = z.literal(ORDERS);

const fixedOptions = {
  orders: option<number[]>(
    {
      label: "Orders",
      help: "Which of the tridiagonal filters F2 to F10 to show.",
      default: ORDERS,
      common: true,
    },
    { type: "numbers" },
    z
      .union([z.array(order).min(1), order.transform((one) => [one])])
      .transform((orders) => [...new Set(orders)]),
    "a list of orders from 2, 4, 6, 8 and 10",
  ),
  alpha: { ...filterAlphaOption, default: 0.3, common: true },
  pentadiagonal: toggleOption({
    label: "Lele 8",
    help: "Adds Lele's pentadiagonal filter of eighth order.",
    default: false,
    common: true,
  }),
  kh: { ...khOption, default: 2, common: false },
  ends: filterEndsOption,
};

type FilterOptions = typeof fixedOptions & LineOptions;

/** Enough for the steep fall of a weak filter next to π. */
const CURVE_POINTS = 601;
/** |T| above this is worth a warning. */
const AMPLIFIES = 1.001;

interface Response {
  filter: Filter;
  gain: Float64Array;
  /** |T - 1| */
  change: Float64Array;
  atMarker: SymbolValue;
  onePercent: number | null;
  half: number | null;
  largest: number;
}

function responseOf(filter: Filter, line: SymbolOptions["line"], khs: Float64Array, kh: number): Response {
  const transfer = transferOf(filter, line);
  const distanceFrom =
    (level: number) =>
    (wave: number): number => {
      const { re, im } = transfer(wave);
      return Math.hypot(re - level, im);
    };
  const [gain, change] = [distanceFrom(0), distanceFrom(1)];
  return {
    filter,
    gain: khs.map(gain),
    change: khs.map(change),
    atMarker: transfer(kh),
    onePercent: firstWhere((wave) => change(wave) > 0.01),
    half: firstWhere((wave) => gain(wave) < 0.5),
    largest: peakOf(gain).value,
  };
}

function figuresOf(responses: Response[], x: Float64Array, kh: number): Figure[] {
  const plot = (id: "gain" | "change", title: string, y: LineFigure["y"]): LineFigure => ({
    kind: "lines",
    id,
    title,
    x: khAxis,
    y,
    series: responses.map((response) => ({
      key: response.filter.id,
      label: response.filter.name,
      x,
      y: response[id],
    })),
  });
  const top = Math.max(1, ...responses.map(({ largest }) => largest)) + 0.05;
  const reading = (value: number | null): string | null => (value === null ? null : formatReading(value, 3));
  return [
    plot("gain", "What a wave keeps", { label: "$|T|$", range: [0, top] }),
    plot("change", "How much it changes", { label: "$|T - 1|$", log: true, range: [1e-10, 2] }),
    {
      kind: "table",
      id: "table",
      title: "Pass bands",
      columns: [
        "Filter",
        `$|T|$ at $kh$ = ${formatNumber(kh, 3)}`,
        "$kh$ at 1% change",
        "$kh$ at half height",
      ],
      rows: responses.map(({ filter, atMarker, onePercent, half }) => ({
        key: filter.id,
        cells: [
          filter.name,
          formatReading(Math.hypot(atMarker.re, atMarker.im), 6),
          reading(onePercent),
          reading(half),
        ],
      })),
    },
  ];
}

function summaryOf(responses: Response[]): string {
  const phrases = [...new Set([responses[0], responses[responses.length - 1]])].map(
    ({ filter, onePercent }) => {
      const points = onePercent === null ? null : pointsPerWavelength(onePercent);
      return points === null
        ? `${filter.name} changes no wave by 1%`
        : `${filter.name} changes waves longer than ${formatNumber(points, 2)} points by under 1%`;
    },
  );
  return `${phrases.join("; ")}.`;
}

function evaluate(options: ValuesOf<FilterOptions>): CellOutput {
  const { alpha, ends, kh } = options;
  const line = lineOf(options);
  const ids = [...options.orders.map((each) => `f${each}`), ...(options.pentadiagonal ? ["lele8"] : [])];
  const khs = evenlySpaced(ALL_WAVES, CURVE_POINTS);
  const responses = ids.map((id) => responseOf(resolveFilter({ id, alpha, ends }), line, khs, kh));
  const amplifying = responses.filter(({ largest }) => largest > AMPLIFIES);
  const gains = amplifying.map(
    ({ filter, largest }) => `${filter.name} by up to ${formatNumber(100 * (largest - 1), 2)}%`,
  );
  return {
    values: {
      filters: ids,
      order: responses.map(({ filter }) => orderOf(filter, 0)),
      re: responses.map(({ atMarker }) => atMarker.re),
      im: responses.map(({ atMarker }) => atMarker.im),
      khAtOnePercent: responses.map(({ onePercent }) => onePercent),
      khAtHalf: responses.map(({ half }) => half),
      maxGain: responses.map(({ largest }) => largest),
    },
    data: {
      kh: khs,
      ...Object.fromEntries(responses.map(({ filter, gain }) => [`gain.${filter.id}`, gain])),
    },
    figures: figuresOf(responses, khs, kh),
    summary: atNode(line, summaryOf(responses)),
    warnings: gains.length > 0 ? [`At this node some waves are amplified: ${gains.join(", ")}.`] : [],
  };
}

export const filterCell: CellKind<FilterOptions> = {
  kind: "filter",
  name: "Filter",
  purpose: "How much of each wave a compact filter lets through: the transfer function $T$ against $kh$.",
  options: (given: JsonObject): FilterOptions => ({ ...fixedOptions, ...lineOptions(given) }),
  evaluate,
};
