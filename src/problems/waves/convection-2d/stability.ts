/** The stability of a scheme and integrator in two dimensions, where z = -N_x S(k_x h_x) - N_y S(k_y h_y). */
import type { Pair } from "../../../analysis/pair.ts";
import { ALL_WAVES, evenlySpaced } from "../../../analysis/scan.ts";
import { criticalCflOf, UNSTABLE, worstWaveOf } from "../../../analysis/stability.ts";
import { bisect } from "../../../numerics/bisection.ts";
import { sumOf } from "../../../numerics/vectors.ts";
import { complexValues } from "../../../time/amplification.ts";

const WAVES = evenlySpaced(ALL_WAVES, 65);

export interface PlaneWave {
  /** Along each axis, taken in the direction of the flow. */
  kh: number[];
  absG: number;
}

/** Waves with one kh along both axes behave as on a line with N_x + N_y. The others are scanned. */
export function worstPlaneWave(pair: Pair, cfls: readonly number[]): PlaneWave {
  const diagonal = worstWaveOf(pair, sumOf(cfls));
  let worst: PlaneWave = { kh: cfls.map((cfl) => (cfl > 0 ? diagonal.kh : 0)), absG: diagonal.absG };
  const [z, factor, slope] = [0, 1, 2].map(() => complexValues(WAVES.length));
  const symbols = Array.from(WAVES, pair.convection);
  for (const sign of [1, -1]) {
    symbols.forEach((second, row) => {
      symbols.forEach((first, column) => {
        z.re[column] = -cfls[0] * first.re - cfls[1] * second.re;
        z.im[column] = -cfls[0] * first.im - cfls[1] * sign * second.im;
      });
      for (const root of pair.roots) {
        root(z, factor, slope);
        WAVES.forEach((kh, column) => {
          const absG = Math.sqrt(factor.re[column] ** 2 + factor.im[column] ** 2);
          if (absG > worst.absG + 1e-12) worst = { kh: [kh, sign * WAVES[row]], absG };
        });
      }
    });
  }
  return worst;
}

/** The limit on the larger CFL number, for a flow whose two are in this proportion: as `criticalCflOf`. */
export function planeCflLimit(pair: Pair, cfls: readonly number[]): number | null {
  const shares = cfls.map((cfl) => cfl / Math.max(...cfls));
  const onLine = criticalCflOf(pair);
  if (onLine === 0) return 0;
  const grows = (cfl: number): boolean =>
    worstPlaneWave(
      pair,
      shares.map((share) => share * cfl),
    ).absG > UNSTABLE;
  const diagonal = onLine === null ? null : onLine / sumOf(shares);
  const trial = diagonal === null ? Math.max(...cfls) : diagonal * (1 - 1e-6);
  return grows(trial) ? bisect(grows, 0, trial) : diagonal;
}
