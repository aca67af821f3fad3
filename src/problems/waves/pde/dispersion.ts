/** The exact and numerical dispersion relations of a linear system, for waves exp(i k·x - iωt). */
import { ALL_WAVES, evenlySpaced } from "../../../analysis/scan.ts";
import type { LineFigure, Series } from "../../../figures/figure.ts";
import { complexValues, rootsOf } from "../../../time/amplification.ts";
import { type Analysis, discreteSpectrum, exactSpectrum } from "./forecast.ts";
import type { Spectrum } from "./stability.ts";

const WAVES = evenlySpaced(ALL_WAVES, 129);

const PARTS = [
  { id: "dispersion", title: "Dispersion relation", label: "$Re ω$", part: "im", sign: -1 },
  { id: "growth", title: "Growth rate", label: "$Im ω$", part: "re", sign: 1 },
] as const;

/** The rates that the physical root of the integrator amounts to: ln G(λ dt)/dt. */
function steppedSpectrum(analysis: Analysis, dt: number): Spectrum {
  const spectrum = discreteSpectrum(analysis);
  const [physical] = rootsOf(analysis.integrator);
  const [z, factor, slope] = [0, 1, 2].map(() => complexValues(1));
  return (kh) =>
    spectrum(kh).map(({ re, im }) => {
      [z.re[0], z.im[0]] = [re * dt, im * dt];
      physical(z, factor, slope);
      const logarithm = Math.log(Math.hypot(factor.re[0], factor.im[0]));
      return {
        re: Math.abs(logarithm) < 1e-14 ? 0 : logarithm / dt,
        im: Math.atan2(factor.im[0], factor.re[0]) / dt,
      };
    });
}

/** Every branch in one series, from the lowest up. */
function branchesOf(values: number[][]): Pick<Series, "x" | "y"> {
  const sorted = values.map((row) => row.toSorted((a, b) => a - b));
  const branches = [...sorted[0].keys()];
  return {
    x: Float64Array.from(branches.flatMap(() => [...WAVES, NaN])),
    y: Float64Array.from(branches.flatMap((branch) => [...sorted.map((row) => row[branch]), NaN])),
  };
}

export function dispersionFigures(analysis: Analysis, dt: number): LineFigure[] {
  const { model, scheme, integrator } = analysis;
  const relations = [
    { spectrum: exactSpectrum(analysis), label: "Exact", style: "exact" },
    {
      spectrum: steppedSpectrum(analysis, dt),
      label: `${scheme.label} with ${integrator.name}`,
      key: scheme.id,
    },
    { spectrum: discreteSpectrum(analysis), label: "Exact in time", style: "secondary" },
  ] as const;
  const directions =
    model.box.lines.length === 1
      ? [{ suffix: "", where: "", label: "$kh$", along: [1] }]
      : [
          { suffix: "", where: "Along $x$", label: "$k_x h_x$", along: [1, 0] },
          { suffix: "-y", where: "Along $y$", label: "$k_y h_y$", along: [0, 1] },
          { suffix: "-diagonal", where: "On the diagonal", label: "$k_x h_x = k_y h_y$", along: [1, 1] },
        ];
  const rates = directions.map(({ along }) =>
    relations.map(({ spectrum }) => Array.from(WAVES, (kh) => spectrum(along.map((share) => share * kh)))),
  );
  return PARTS.flatMap(({ id, title, label, part, sign }) =>
    directions.map(({ suffix, where, label: wavenumber }, direction): LineFigure => ({
      kind: "lines",
      id: id + suffix,
      title: where || title,
      group: where ? title : undefined,
      x: { label: wavenumber, range: ALL_WAVES, piTicks: true },
      y: { label },
      series: relations.map((relation, index) => ({
        label: relation.label,
        ...("key" in relation ? { key: relation.key } : { style: relation.style }),
        ...branchesOf(rates[direction][index].map((row) => row.map((rate) => sign * rate[part] + 0))),
      })),
    })),
  );
}
