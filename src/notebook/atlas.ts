/** The figures of merit of one catalogue scheme: a row of the atlas. */
import { criticalCfl } from "../analysis/gsa.ts";
import { ALL_WAVES, evenlySpaced } from "../analysis/scan.ts";
import { cleanSymbol, pointsPerWavelength, qWaveOnset, resolvedUpTo } from "../analysis/wavenumber.ts";
import { resolveScheme } from "../schemes/choice.ts";
import { orderOf } from "../schemes/taylor.ts";
import { resolveIntegrator } from "../time/catalogue.ts";
import { derivativeWork } from "./cells/convergence-work.ts";

/** Of the first derivative on a periodic line, with the scheme's default parameters. Null means that there is no limit. */
export interface Survey {
  order: number | null;
  pointsForOnePercent: number | null;
  pointsForTenthPercent: number | null;
  qWaveOnset: number | null;
  criticalCfl: number | null;
  /** Multiply-adds at a node. */
  cost: number;
  /** Re k_eq h and -Im k_eq h at even steps of kh from 0 to π. */
  dispersion: number[];
  damping: number[];
}

/** Only the cost of a transform depends on the length of the line. */
const LINE_NODES = 256;
const CURVE_POINTS = 49;

export function surveyScheme(id: string, integrator: string): Survey {
  const scheme = resolveScheme(id);
  const symbol = cleanSymbol(scheme, { derivative: 1 });
  const curve = Array.from(evenlySpaced(ALL_WAVES, CURVE_POINTS), (kh) => ({ ...symbol(kh) }));
  return {
    order: orderOf(scheme, 1),
    pointsForOnePercent: pointsPerWavelength(resolvedUpTo(symbol, 1, 0.01)),
    pointsForTenthPercent: pointsPerWavelength(resolvedUpTo(symbol, 1, 0.001)),
    qWaveOnset: qWaveOnset(symbol),
    criticalCfl: criticalCfl(scheme, resolveIntegrator(integrator)),
    cost: derivativeWork(scheme, LINE_NODES),
    // The symbol is i k_eq h.
    dispersion: curve.map(({ im }) => im),
    damping: curve.map(({ re }) => re),
  };
}
