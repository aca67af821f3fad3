/** The plots of the scheme cell, and the stability limit that its summary quotes. */
import { criticalCfl } from "../../analysis/gsa.ts";
import { steadyRange } from "../../analysis/levels.ts";
import { ALL_WAVES, evenlySpaced, SAMPLE_COUNT } from "../../analysis/scan.ts";
import { stableCflOf } from "../../analysis/spectrum-stability.ts";
import { cleanSymbol, pointsPerWavelength, type Ratio } from "../../analysis/wavenumber.ts";
import type { LineFigure } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { RecentCache } from "../../numerics/recent-cache.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import type { Scheme, Solved } from "../../schemes/scheme.ts";
import { interiorSymbol } from "../../schemes/symbol.ts";
import { truncationOf } from "../../schemes/taylor.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import type { CellOutput } from "../cell.ts";
import { khAxis } from "./analysis-parts.ts";
import { curveFigures, type Resolution } from "./wavenumber-figures.ts";
import { study } from "./wavenumber.ts";

export type Response = Required<Pick<CellOutput, "figures" | "data" | "values" | "summary">>;

const references = new RecentCache<Resolution>(4);

function reference(derivative: 1 | 2, khs: Float64Array): Resolution {
  const kept = references.get(String(derivative), () =>
    study(resolveScheme("lele6"), "lele6", { derivative }, khs, 1),
  );
  return { ...kept, re: kept.re.slice(), im: kept.im.slice() };
}

function diffusionLimit(scheme: Scheme, khs: Float64Array): number | null {
  const symbol = cleanSymbol(scheme, { derivative: 2 });
  const spectrum = { re: khs.map((kh) => symbol(kh).re), im: khs.map((kh) => symbol(kh).im) };
  return stableCflOf(resolveIntegrator("rk4"), spectrum);
}

function againstLele(scheme: Scheme, derivative: 1 | 2, khs: Float64Array, kh: number): Response {
  const own = study(scheme, scheme.id, { derivative }, khs, kh);
  const limit =
    derivative === 1 ? criticalCfl(scheme, resolveIntegrator("rk4")) : diffusionLimit(scheme, khs);
  const step = derivative === 1 ? "$N_c$" : "diffusion number";
  const stability =
    limit === 0
      ? `With RK4 it is unstable at every ${step}`
      : `With RK4 it is stable ${limit === null ? `at any ${step}` : `up to ${step} = ${formatNumber(limit)}`}`;
  const points = pointsPerWavelength(own.onePercent);
  const resolution =
    points === null ? "" : `, and it needs ${formatNumber(points, 2)} points per wavelength for 1% error`;
  return {
    figures: curveFigures([own, reference(derivative, khs)], khs, { derivative, view: "ratio", kh }),
    data: { kh: khs, re: own.re, im: own.im },
    values: { ...own.atMarker, [derivative === 1 ? "criticalCfl" : "criticalDiffusionNumber"]: limit },
    summary: `${stability}${resolution}.`,
  };
}

/** S/(i kh)^d. For long waves the quotient is lost in round-off, so the truncation error gives it. */
function ratioOf(solved: Solved, derivative: number): (kh: number) => Ratio {
  const symbol = interiorSymbol(solved);
  const { order, constant } = truncationOf(solved);
  const turned = (re: number, im: number, quarters: number): Ratio => {
    const [cos, sin] = [Math.cos, Math.sin].map((part) => Math.round(part((quarters * Math.PI) / 2)));
    return { re: re * cos - im * sin + 0, im: re * sin + im * cos + 0 };
  };
  return (kh) => {
    const size = kh ** derivative;
    if (size > 1e-8) return turned(symbol(kh).re / size, symbol(kh).im / size, -derivative);
    const error = turned(constant.valueOf() * Math.max(kh, 1e-3) ** order, 0, order);
    return { re: 1 + error.re, im: error.im };
  };
}

function againstExact(solved: Solved, derivative: number, khs: Float64Array, kh: number): Response {
  const ratio = ratioOf(solved, derivative);
  const data = { kh: khs, re: khs.map((wave) => ratio(wave).re), im: khs.map((wave) => ratio(wave).im) };
  const quantity = derivative === 0 ? "T" : `(k_{eq}/k)^${derivative}`;
  const figures = (["re", "im"] as const).map((part): LineFigure => {
    const real = part === "re";
    return {
      kind: "lines",
      id: part,
      title: real ? (derivative === 0 ? "Transfer function" : "Resolution") : "Phase error",
      x: khAxis,
      y: {
        label: `$${real ? "Re" : "Im"} ${quantity}$`,
        range: steadyRange([data[part]], real ? [0, 1.25] : [-0.25, 0.25]),
      },
      atMarker: ratio(kh)[part],
      series: [
        { label: "Exact", style: "exact", x: khs, y: khs.map(() => (real ? 1 : 0)) },
        { label: solved.name, key: solved.name, x: khs, y: data[part] },
      ],
    };
  });
  return { figures, data, values: { ...ratio(kh) }, summary: "" };
}

/** What the scheme does to each wave, for the derivative that `solved` gives. */
export function responseOf(scheme: Scheme, solved: Solved, kh: number): Response {
  const derivative = solved.system.derivatives[solved.component];
  const khs = evenlySpaced(ALL_WAVES, SAMPLE_COUNT);
  return derivative === 1 || derivative === 2
    ? againstLele(scheme, derivative, khs, kh)
    : againstExact(solved, derivative, khs, kh);
}
