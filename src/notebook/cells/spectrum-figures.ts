/** The plots of the spectrum cell. */
import { moduliAt, scaledBy } from "../../analysis/spectrum-stability.ts";
import { isDoubtful, NEUTRAL, type Spectrum } from "../../analysis/spectrum.ts";
import { UNSTABLE } from "../../analysis/stability.ts";
import type { LineFigure, MapFigure, PlotFigure, Series } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import type { Eigenvalues } from "../../numerics/eigenvalues.ts";
import { isImplicit, type Integrator } from "../../time/integrator.ts";

const HALF_RESOLUTION = 100;

export interface Findings {
  label: string;
  integrator: Integrator;
  cfl: number;
  spectrum: Spectrum;
  /** The periodic symbol, for kh from 0 to π. */
  curve: Eigenvalues;
  spectralRadius: number;
  /** The norm of a disturbance at each step, on a bounded line. */
  history?: Float64Array;
}

/** The eigenvalues as points at (x, y), in up to three series by what they mean. */
function pointsOf({ spectrum }: Findings, x: Float64Array, y: Float64Array): Series[] {
  const kinds = [{ label: "Eigenvalues" }, { label: "Growing: Re λ > 0" }, { label: "Moved by round-off" }];
  const kindOf = (i: number): number => (isDoubtful(spectrum, i) ? 2 : Number(spectrum.re[i] > NEUTRAL));
  return kinds
    .map((kind, index): Series => {
      const belongs = (_: number, i: number): boolean => kindOf(i) === index;
      return { ...kind, style: "points", x: x.filter(belongs), y: y.filter(belongs) };
    })
    .filter((series) => series.x.length > 0);
}

/** Half the side of a square that holds the stability region, which for an explicit method grows with its stages. */
function leastReach(integrator: Integrator): number {
  const { method } = integrator;
  if (method.form === "three-level") return 1.5;
  return method.b.length <= 2 && !isImplicit(integrator) ? 2 : 4;
}

/** The stability region alone, in a window whose half side is at least `needed`. */
export function regionMap(integrator: Integrator, needed: number): MapFigure {
  // The window widens in steps, so that it holds still under a slider.
  const least = leastReach(integrator);
  const reach = least * 2 ** Math.max(0, Math.ceil(Math.log2((1.03 * needed) / least)));
  // Both axes lie on grid lines, for leapfrog is stable on a stretch of the imaginary axis alone.
  const axis = (before: number): Float64Array =>
    new Float64Array(2 * HALF_RESOLUTION + 1).map((_, i) => ((i - before) * reach) / HALF_RESOLUTION);
  const [xs, ys] = [axis(1.3 * HALF_RESOLUTION), axis(HALF_RESOLUTION)];
  const plane = new Float64Array(xs.length * ys.length);
  const moduli = moduliAt(integrator, {
    re: plane.map((_, i) => xs[i % xs.length]),
    im: plane.map((_, i) => ys[Math.floor(i / xs.length)]),
  });
  return {
    kind: "map",
    id: "region",
    title: `Stability region: ${integrator.name}`,
    x: { label: "Re $λ Δt$" },
    y: { label: "Im $λ Δt$" },
    equalAspect: true,
    xs,
    ys,
    values: moduli.map((modulus) => Math.min(modulus, 1e30)),
    scale: { label: "$|G|$", levels: [0.5, 1], centre: 1, lines: "none" },
    region: { side: "above", level: UNSTABLE, label: "unstable" },
    series: [],
  };
}

function regionFigure(findings: Findings): MapFigure {
  const { integrator, cfl } = findings;
  const [z, curve] = [findings.spectrum, findings.curve].map((values) => scaledBy(values, cfl));
  const needed = Math.max(
    ...z.im,
    ...z.re.map((re) => (re < 0 ? -re / 1.3 : re / 0.7)),
    ...curve.im.map(Math.abs),
  );
  const symbol: Series = {
    label: "Periodic symbol",
    style: "exact",
    x: Float64Array.of(...curve.re.toReversed(), ...curve.re),
    y: Float64Array.of(...curve.im.toReversed().map((im) => -im), ...curve.im),
  };
  return { ...regionMap(integrator, needed), series: [...pointsOf(findings, z.re, z.im), symbol] };
}

/** Real parts that span decades go on a log scale, where the smallest shows, and its sign is its colour. */
function realPartFigure(findings: Findings): LineFigure {
  const { re, im } = findings.spectrum;
  const sizes = re.map((part) => (Math.abs(part) > NEUTRAL ? Math.abs(part) : NaN));
  const known = sizes.filter(Number.isFinite);
  const [least, largest] = [Math.min(...re), Math.max(...re)];
  const log =
    (findings.history !== undefined || largest > 0) && Math.max(...known) > 100 * Math.min(...known);
  const margin = 0.1 * Math.max(0, ...known) || 1;
  const width = 1.08 * Math.max(...im) || 1;
  return {
    kind: "lines",
    id: "real-parts",
    title: `Real parts: the largest is ${largest > 0 ? "+" : ""}${formatNumber(largest, 3)} $c/h$`,
    x: { label: "Im $λ h/c$", range: [-width, width] },
    y: log
      ? { label: "|Re $λ$| $h/c$", log }
      : { label: "Re $λ h/c$", range: [Math.min(least, 0) - margin, Math.max(largest, 0) + margin] },
    series: pointsOf(findings, im, log ? sizes : re.slice()),
    guides: log ? [] : [{ axis: "y", value: 0, label: "neutral" }],
  };
}

function disturbanceFigure({ spectralRadius }: Findings, history: Float64Array): LineFigure {
  const x = history.map((_, step) => step);
  const [least, most] = [Math.min(...history) / 10, 10 * Math.max(...history)];
  const foretold = x
    .map((step) => spectralRadius ** step)
    .map((size) => (size > least && size < most ? size : NaN));
  return {
    kind: "lines",
    id: "disturbance",
    title: "A random disturbance",
    x: { label: "Step $n$" },
    y: { label: "$‖u^n‖/‖u^0‖$", log: true },
    series: [
      { label: "Marched", x, y: history },
      { label: "Least stable eigenvalue", style: "exact", x, y: foretold },
    ],
  };
}

export function spectrumFigures(findings: Findings): PlotFigure[] {
  const { history } = findings;
  return [
    regionFigure(findings),
    realPartFigure(findings),
    ...(history ? [disturbanceFigure(findings, history)] : []),
  ];
}
