import { chartOf } from "../../analysis/chart.ts";
import { levelsFor } from "../../analysis/levels.ts";
import { ALL_WAVES, evenlySpaced } from "../../analysis/scan.ts";
import { UNSTABLE } from "../../analysis/stability.ts";
import {
  chiMap,
  chiOf,
  twoPointDiffusion,
  twoPointSymbol,
  type DuFortFrankel,
} from "../../analysis/two-point.ts";
import type { LineFigure, MapFigure } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { labelAmong } from "../../problems/race.ts";
import { methods } from "../../problems/waves/burgers-fronts/methods.ts";
import { rootsOf } from "../../time/amplification.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import type { CellOutput } from "../cell.ts";
import { finite, khAxis } from "./analysis-parts.ts";
import type { FrontsStabilityValues } from "./fronts-stability.ts";

const POINTS = 129;
const LEVELS = [0.2, 0.4, 0.6, 0.8, 0.9, 0.99, 1.01, 1.1, 1.25, 1.5, 2, 4];

function duFortFrankel(form: DuFortFrankel, values: FrontsStabilityValues): CellOutput {
  const axes = [values, values];
  const khs = evenlySpaced(ALL_WAVES, POINTS);
  const chi = chiOf(form, axes, [values.kh, values.khY]);
  const field = chiMap(form, axes, khs);
  const maxChi = field.reduce((most, each) => Math.max(most, each));
  const worst = field.indexOf(maxChi);
  const map: MapFigure = {
    kind: "map",
    id: "chi",
    title: "Growth factor $χ$",
    x: { ...khAxis, label: "$k_x h$" },
    y: { ...khAxis, label: "$k_y h$", markerOption: "khY" },
    xs: khs,
    ys: khs,
    values: field,
    scale: { label: "$χ$", levels: levelsFor([field], LEVELS), centre: 1 },
    region: { side: "above", level: UNSTABLE, label: "unstable" },
    atMarker: chi,
    series: [],
  };
  const diagonal: LineFigure = {
    kind: "lines",
    id: "diagonal",
    title: "Along the diagonal",
    x: { ...khAxis, label: "$k_x h = k_y h$", markerOption: undefined },
    y: { label: "$χ$" },
    series: (["dufort-frankel", "stabilised"] as const).map((key) => ({
      key,
      label: labelAmong(methods, key),
      x: khs,
      y: khs.map((kh) => chiOf(key, axes, [kh, kh])),
    })),
    guides: [{ axis: "y", value: 1, label: "" }],
  };
  const place = [worst % POINTS, Math.floor(worst / POINTS)].map((at) => formatNumber(khs[at], 3)).join(", ");
  return {
    values: { chi, maxChi },
    data: { kh: khs, chi: field },
    figures: [map, diagonal],
    summary:
      maxChi > UNSTABLE
        ? `Unstable: the wave at ($k_x h$, $k_y h$) = (${place}) grows by ${formatNumber(100 * (maxChi - 1), 2)}% a step.`
        : "Stable: no wave grows.",
  };
}

const CHARTS = [
  ["absG", "Amplification", "$|G|$"],
  ["phaseSpeed", "Phase speed", "$c_N/c$"],
  ["groupVelocity", "Group velocity", "$V_{gN}/c$"],
] as const;

function compact({ cfl, diffusionNumber, kh }: FrontsStabilityValues): CellOutput {
  const pair = {
    roots: rootsOf(resolveIntegrator("backward-euler")),
    diffusionNumber,
    convection: twoPointSymbol,
    diffusion: twoPointDiffusion,
  };
  const [cfls, khs] = [
    evenlySpaced([0, Math.max(2, Math.ceil(cfl))], POINTS),
    evenlySpaced(ALL_WAVES, POINTS),
  ];
  const chart = chartOf(pair, cfls, khs);
  const point = chartOf(pair, Float64Array.of(cfl), Float64Array.of(kh));
  const figures = CHARTS.map(([id, title, label]): MapFigure => ({
    kind: "map",
    id,
    title: `${title} ${label}`,
    x: { label: "$N_c$", range: [0, cfls[POINTS - 1]], markerOption: "cfl" },
    y: khAxis,
    xs: cfls,
    ys: khs,
    values: chart[id],
    scale: { label, levels: levelsFor([chart[id]], LEVELS), centre: 1 },
    atMarker: point[id][0],
    series: [],
  }));
  return {
    values: {
      chi: point.absG[0],
      maxChi: chart.absG.reduce((most, each) => Math.max(most, each)),
      phaseSpeed: finite(point.phaseSpeed[0]),
      groupVelocity: finite(point.groupVelocity[0]),
      wavenumber: twoPointSymbol(kh).im,
    },
    data: { cfl: cfls, kh: khs, ...chart },
    figures,
    summary: `With backward Euler no step is too long; the wave at the marker keeps ${formatNumber(100 * point.absG[0], 3)}% a step.`,
  };
}

export function studyFronts(values: FrontsStabilityValues): CellOutput {
  return values.method === "compact" ? compact(values) : duFortFrankel(values.method, values);
}
