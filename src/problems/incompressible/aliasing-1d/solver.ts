/** Park et al., Appendix B: both factors have the amplitudes sqrt(E(n)), all in phase. */
import type { Range } from "../../../figures/figure.ts";
import type { Curve, View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { symbolOf } from "../../../schemes/symbol.ts";
import type { MethodSetup } from "../../problem.ts";
import { solved, type Simulation } from "../../simulation.ts";
import { vonKarmanSpectrum } from "../box/model-spectra.ts";
import type { Params } from "./problem.ts";

const FORMS = [
  { name: "divergence", label: "Divergence" },
  { name: "advective", label: "Advective" },
  { name: "skewSymmetric", label: "Skew-symmetric" },
];

export function start({ params: { nodes, peak }, scheme }: MethodSetup<Params, "scheme">): Simulation {
  const cutoff = Math.floor((nodes - 1) / 2);
  const spacing = (2 * Math.PI) / nodes;
  const symbol = symbolOf(scheme, { derivative: 1 });
  const waves = Array.from({ length: cutoff + 1 }, (_, n) => ({
    ...symbol(n * spacing),
    amplitude: Math.sqrt(vonKarmanSpectrum(n / peak)),
  }));
  const k = new Float64Array(cutoff).map((_, index) => index + 1);
  const [divergence, advective, skewSymmetric] = FORMS.map(() => new Float64Array(cutoff));
  const power = (re: number, im: number): number => (re * re + im * im) / spacing ** 2;
  for (let wave = 1; wave <= cutoff; wave++) {
    // The waves -n and -m, with n + m = nodes - wave, fold onto this one. Their symbols are conjugated.
    let [sum, re, im] = [0, 0, 0];
    for (let n = nodes - wave - cutoff; n <= cutoff; n++) {
      const [first, second] = [waves[n], waves[nodes - wave - n]];
      const product = first.amplitude * second.amplitude;
      sum += product;
      re += product * (first.re + second.re);
      im -= product * (first.im + second.im);
    }
    const [outerRe, outerIm] = [sum * waves[wave].re, sum * waves[wave].im];
    divergence[wave - 1] = power(outerRe, outerIm);
    advective[wave - 1] = power(re, im);
    skewSymmetric[wave - 1] = power((outerRe + re) / 2, (outerIm + im) / 2);
  }
  // Nothing folds onto the longest wave of an even grid, and a logarithmic axis has no place for zero.
  const range: Range = [nodes % 2 ? 1 : 2, cutoff];
  const viewOf = (id: string, title: string, curves: Curve[]): View => {
    const axes = { x: { label: "$k$", range }, y: { label: "Aliased power", log: true } };
    return { kind: "profile", id, title, coordinate: "k", ...axes, curves };
  };
  const totals = [divergence, advective, skewSymmetric].map((form) => form.reduce((sum, part) => sum + part));
  const views = [
    viewOf("forms", "All forms", FORMS),
    ...FORMS.map(({ name, label }) => viewOf(name, label, [{ name }])),
  ];
  const parts = FORMS.map(({ label }, index) => `${label.toLowerCase()} ${formatNumber(totals[index], 3)}`);
  return solved({ k }, views, {
    values: Object.fromEntries(FORMS.map(({ name }, index) => [name, totals[index]])),
    data: { k, divergence, advective, skewSymmetric },
    summary: `In all: ${parts.join(", ")}.`,
  });
}
