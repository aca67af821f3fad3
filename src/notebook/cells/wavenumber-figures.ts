/** The plots and the table of the wavenumber cell. */
import { steadyRange } from "../../analysis/levels.ts";
import { pointsPerWavelength, type Ratio } from "../../analysis/wavenumber.ts";
import type { Guide, LineFigure, Range, Series, TableFigure } from "../../figures/figure.ts";
import type { SymbolFunction } from "../../schemes/symbol.ts";
import { khAxis } from "./analysis-parts.ts";

/** Whatever has a symbol. */
export interface Subject {
  key: string;
  label: string;
  order: number | null;
  symbol: SymbolFunction;
}

/** What the cell finds out about one scheme. */
export interface Resolution extends Subject {
  /** The ratio to the exact derivative, along kh. */
  re: Float64Array;
  im: Float64Array;
  atMarker: Ratio;
  /** The kh at which the real part is first that far off. */
  onePercent: number;
  tenthPercent: number;
  largest: number;
  largestIm: number;
  qWaves: Range[];
}

type View = "ratio" | "wavenumber" | "error";
type Part = "re" | "im";

const TITLES = {
  1: { re: "Resolution", im: "Damping" },
  2: { re: "Diffusion", im: "False dispersion" },
};

const ERROR_RANGE: Range = [1e-8, 2];
const ERROR_GUIDES: Guide[] = [
  { axis: "y", value: 0.01, label: "1%" },
  { axis: "y", value: 0.001, label: "0.1%" },
];

function quantityLabel(part: Part, derivative: 1 | 2, view: View): string {
  const quantities = view === "wavenumber" ? ["k_{eq}h", "(k_{eq}h)^2"] : ["k_{eq}/k", "(k_{eq}/k)^2"];
  const quantity = `${part === "re" ? "Re" : "Im"} ${quantities[derivative - 1]}`;
  if (view !== "error") return `$${quantity}$`;
  return part === "re" ? `$|${quantity} - 1|$` : `$|${quantity}|$`;
}

export function curveFigures(
  studies: Resolution[],
  khs: Float64Array,
  { derivative, view, kh }: { derivative: 1 | 2; view: View; kh: number },
): LineFigure[] {
  const qWaves = derivative === 1 ? studies[0].qWaves : [];
  return (["re", "im"] as const).map((part): LineFigure => {
    const ideal = part === "re" ? 1 : 0;
    const shown = (ratio: number, wave: number): number => {
      if (view === "error") return Math.abs(ratio - ideal);
      return view === "wavenumber" ? ratio * wave ** derivative : ratio;
    };
    const plotted = (ratios: Float64Array): Float64Array =>
      ratios.map((ratio, i) => shown(ratio, khs[i]) || 0);
    const curves = studies.map((study): Series => ({
      label: study.label,
      key: study.key,
      x: khs,
      y: plotted(study[part]),
    }));
    const exact = plotted(khs.map(() => ideal));
    const label = quantityLabel(part, derivative, view);
    const figure = {
      kind: "lines" as const,
      id: part,
      title: TITLES[derivative][part],
      x: khAxis,
      atMarker: shown(studies[0].atMarker[part], kh),
      bands: qWaves.map((range) => ({ axis: "x" as const, range, label: "q-waves" })),
    };
    if (view === "error") {
      return { ...figure, y: { label, log: true, range: ERROR_RANGE }, series: curves, guides: ERROR_GUIDES };
    }
    const range = steadyRange(
      [exact, ...curves.map(({ y }) => y)],
      part === "re" ? [0, 1.25] : [-0.25, 0.25],
    );
    return {
      ...figure,
      y: { label, range },
      series: [{ label: "Exact", style: "exact", x: khs, y: exact }, ...curves],
    };
  });
}

/** Packets that run ahead of a shock, or fall behind it, are the wiggles on that side. */
const GROUP_RANGE: Range = [-2, 3];

/** d Re k_eq/dk of first derivatives, beside their damping. Steep falls next to π leave the plot. */
export function groupFigures(studies: Resolution[], khs: Float64Array, kh: number): LineFigure[] {
  const [resolution, damping] = curveFigures(studies, khs, { derivative: 1, view: "wavenumber", kh });
  const curves = studies.map(({ key, label, symbol }) => ({
    key,
    label,
    x: khs,
    y: khs.map((wave) => symbol(wave).dIm),
  }));
  const [low, high] = steadyRange(
    curves.map(({ y }) => y),
    [0, 1.25],
  );
  const group: LineFigure = {
    ...resolution,
    id: "group",
    title: "Group velocity",
    y: { label: "$V_g/c$", range: [Math.max(low, GROUP_RANGE[0]), Math.min(high, GROUP_RANGE[1])] },
    atMarker: studies[0].symbol(kh).dIm,
    series: [{ label: "Exact", style: "exact", x: khs, y: khs.map(() => 1) }, ...curves],
  };
  return [group, damping];
}

/** Only a first derivative carries waves, so the table of the second has no column for q-waves. */
export function resolutionTable(studies: Resolution[], derivative: 1 | 2): TableFigure {
  const columns = [
    "Scheme",
    "Order",
    "Points for\u00a01%",
    "Points for\u00a00.1%",
    ...(derivative === 1 ? ["q-waves from\u00a0$kh$"] : []),
  ];
  const rows = studies.map(({ key, label, order, onePercent, tenthPercent, qWaves }) => {
    const figures = [
      pointsPerWavelength(onePercent),
      pointsPerWavelength(tenthPercent),
      qWaves.at(0)?.[0] ?? null,
    ];
    return { key, cells: [label, order ?? "spectral", ...figures].slice(0, columns.length) };
  });
  return { kind: "table", id: "resolution", title: "Points per wavelength", columns, rows };
}
