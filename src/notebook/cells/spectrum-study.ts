/** Evaluates the spectrum cell, and puts what it finds into words. */
import { ALL_WAVES, evenlySpaced, SAMPLE_COUNT } from "../../analysis/scan.ts";
import { disturbanceHistory, radiusOf, stableCflOf } from "../../analysis/spectrum-stability.ts";
import {
  inflowSpectrum,
  isDoubtful,
  NEUTRAL,
  periodicSpectrum,
  symbolCurve,
  type Operator,
  type Spectrum,
} from "../../analysis/spectrum.ts";
import { criticalCfl, UNSTABLE } from "../../analysis/gsa.ts";
import { formatNumber } from "../../figures/notation.ts";
import { RecentCache } from "../../numerics/recent-cache.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import type { CellContext, CellOutput, Host } from "../cell.ts";
import { finite } from "./analysis-parts.ts";
import { spectrumFigures, type Findings } from "./spectrum-figures.ts";
import type { SpectrumValues } from "./spectrum.ts";

const SLICE_MILLISECONDS = 8;
/** Transient growth by more than this is worth a warning. */
const NOTABLE_GROWTH = 10;

/** The spectrum does not depend on N_c, so that slider need not wait for it. Work that was stopped leaves no entry. */
const spectra = new RecentCache<{ spectrum?: Spectrum }>(8);

/** Runs a generator to its end, and lets the host breathe on the way. */
export async function finish<T>(work: Generator<void, T>, host: Host): Promise<T> {
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    if (performance.now() < sliceEnd) continue;
    await host.breathe?.();
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }
}

function limitPhrase(limit: number | null): string {
  if (limit === null) return "stable at every $N_c$";
  return limit === 0 ? "unstable however small $N_c$ is" : `stable up to $N_c$ = ${formatNumber(limit, 3)}`;
}

type Verdict = Record<"maxRealPart" | "spectralRadius" | "transientGrowth", number> &
  Record<"criticalCfl" | "periodicCriticalCfl", number | null>;

function summarise({ spectrum, history }: Findings, verdict: Verdict): string {
  const limit = limitPhrase(verdict.criticalCfl);
  if (!history)
    return `The line is ${limit}. A periodic operator is normal, so its eigenvalues tell the whole story.`;
  const interior = limitPhrase(verdict.periodicCriticalCfl);
  const rate = spectrum.numericalAbscissa;
  const meanwhile =
    rate > NEUTRAL
      ? `meanwhile a disturbance can grow at up to ${formatNumber(rate, 3)} $c/h$`
      : "a long line needs the periodic limit too";
  return `By its eigenvalues the line is ${limit}; the periodic scheme is ${interior}. This operator is not normal, so eigenvalues tell only what happens in the end: ${meanwhile}.`;
}

function warningsOf({ spectrum, cfl, label }: Findings, verdict: Verdict): string[] {
  const { maxRealPart, spectralRadius, transientGrowth } = verdict;
  const warnings: string[] = [];
  const at = `$N_c$ = ${formatNumber(cfl)}`;
  if (maxRealPart > NEUTRAL) {
    const hidden = spectralRadius > UNSTABLE ? "" : ` At ${at} the integrator's own damping hides it.`;
    const has = isDoubtful(spectrum, spectrum.re.indexOf(maxRealPart)) ? "may have" : "has";
    warnings.push(
      `${label} ${has} a growing mode on this line, with Re $λ$ = +${formatNumber(maxRealPart, 3)} $c/h$.${hidden} A shorter step cannot cure it: try another closure or scheme.`,
    );
  } else if (spectralRadius > UNSTABLE) {
    const growth =
      spectralRadius < 2
        ? `${formatNumber(100 * (spectralRadius - 1), 3)}%`
        : `${formatNumber(spectralRadius, 3)} times`;
    warnings.push(
      `At ${at} an eigenvalue lies outside the stability region: its mode grows ${growth} a step.`,
    );
  } else if (transientGrowth > NOTABLE_GROWTH) {
    warnings.push(
      `Every eigenvalue is stable at ${at}, yet a random disturbance grows at least ${formatNumber(transientGrowth, 2)} times. Do not trust the eigenvalues' limit here.`,
    );
  }
  const doubtful = spectrum.drift.filter((_, i) => isDoubtful(spectrum, i)).length;
  if (doubtful > 0) {
    warnings.push(
      `Round-off moves ${doubtful} of the ${spectrum.re.length} eigenvalues, by ${formatNumber(Math.max(...spectrum.drift), 1)} $c/h$ or more at worst, as the matrix is nearly defective. They have a colour of their own; fewer nodes give sharper ones.`,
    );
  }
  return warnings;
}

export async function studySpectrum(
  options: SpectrumValues,
  { schemes, host }: CellContext,
): Promise<CellOutput> {
  const { nodes, cfl, boundary } = options;
  const scheme = resolveScheme(options.scheme, schemes);
  const integrator = resolveIntegrator(options.integrator);
  const operator: Operator = { scheme, nodes, diffusion: options.diffusionNumber / cfl };
  const periodic = boundary === "periodic";
  const known = spectra.get(
    JSON.stringify([options.scheme, schemes, nodes, boundary, operator.diffusion]),
    () => ({}),
  );
  known.spectrum ??= periodic ? periodicSpectrum(operator) : await finish(inflowSpectrum(operator), host);
  const { spectrum } = known;
  const curve = symbolCurve(operator, evenlySpaced(ALL_WAVES, SAMPLE_COUNT));
  const history = periodic ? undefined : await finish(disturbanceHistory(operator, integrator, cfl), host);
  const maxRealPart = Math.max(...spectrum.re);
  const verdict: Verdict = {
    maxRealPart,
    spectralRadius: radiusOf(integrator, spectrum)(cfl),
    transientGrowth: history ? Math.max(...history) : NaN,
    criticalCfl: stableCflOf(integrator, spectrum),
    periodicCriticalCfl:
      operator.diffusion > 0 ? stableCflOf(integrator, curve) : criticalCfl(scheme, integrator),
  };
  const { spectralRadius } = verdict;
  const findings = {
    label: scheme.label,
    integrator,
    cfl,
    spectrum,
    curve,
    history,
    spectralRadius,
  };
  return {
    values: {
      ...verdict,
      spectralRadius: finite(spectralRadius),
      transientGrowth: finite(verdict.transientGrowth),
      numericalAbscissa: spectrum.numericalAbscissa,
      maxRealPartDrift: spectrum.drift[spectrum.re.indexOf(maxRealPart)],
      maxDrift: Math.max(...spectrum.drift),
    },
    data: {
      re: spectrum.re.slice(),
      im: spectrum.im.slice(),
      drift: spectrum.drift.slice(),
      ...(history && { disturbance: history }),
    },
    figures: spectrumFigures(findings),
    summary: summarise(findings, verdict),
    warnings: warningsOf(findings, verdict),
  };
}
