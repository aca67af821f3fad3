/** Searches along kh: a pass over samples finds the place, and refinement finds its digits. */
import type { Range } from "../figures/figure.ts";
import { bisect } from "../numerics/bisection.ts";

export function evenlySpaced([from, to]: Range, count: number): Float64Array {
  const points = new Float64Array(count).fill(to);
  for (let i = 0; i < count - 1; i++) points[i] = from + ((to - from) * i) / (count - 1);
  return points;
}

export const ALL_WAVES: Range = [0, Math.PI];
export const SAMPLE_COUNT: number = 201;

/** Even steps, and a few more among the long waves, where a weak instability shows first. */
export const SAMPLES: Float64Array = Float64Array.of(
  ...[0.002, 0.004, 0.008],
  ...evenlySpaced(ALL_WAVES, SAMPLE_COUNT),
).sort();

/** The stretches of [0, π] on which `holds` is true, from the left. */
export function* stretchesWhere(holds: (kh: number) => boolean): Generator<Range> {
  let start: number | undefined;
  for (let i = 0; i < SAMPLES.length; i++) {
    const inside = holds(SAMPLES[i]);
    if (inside && start === undefined) {
      start = i === 0 ? 0 : bisect(holds, SAMPLES[i - 1], SAMPLES[i]);
    } else if (!inside && start !== undefined) {
      yield [start, bisect(holds, SAMPLES[i], SAMPLES[i - 1])];
      start = undefined;
    }
  }
  if (start !== undefined) yield [start, Math.PI];
}

export function firstWhere(holds: (kh: number) => boolean): number | null {
  const index = SAMPLES.findIndex((kh) => holds(kh));
  if (index < 0) return null;
  return index === 0 ? 0 : bisect(holds, SAMPLES[index - 1], SAMPLES[index]);
}

export interface Peak {
  kh: number;
  value: number;
}

/** Steps to a higher neighbour, halving the reach each time. Unlike golden section, it is safe on a plateau. */
function climb(height: (kh: number) => number, start: Peak, reach: number): Peak {
  let { kh, value } = start;
  for (let step = reach / 2; step > 1e-8; step /= 2) {
    const centre = kh;
    for (let side = -1; side <= 1; side += 2) {
      const neighbour = Math.min(Math.max(centre + side * step, 0), Math.PI);
      const there = height(neighbour);
      if (!(there > value)) continue;
      kh = neighbour;
      value = there;
    }
  }
  return { kh, value };
}

/** The largest value of `height` on [0, π]. `sampled` holds its values at `SAMPLES`. */
export function peakOf(height: (kh: number) => number, sampled: Float64Array = SAMPLES.map(height)): Peak {
  let highest = 0;
  for (let i = 1; i < sampled.length; i++) if (sampled[i] > sampled[highest]) highest = i;
  let peak: Peak = { kh: SAMPLES[highest], value: sampled[highest] };
  for (let i = 0; i < sampled.length; i++) {
    const before = Math.max(0, i - 1);
    const after = Math.min(sampled.length - 1, i + 1);
    const value = sampled[i];
    if (value < sampled[before] || value < sampled[after]) continue;
    // A summit between samples tops them by less than they drop. Ripples of round-off are not summits.
    const drop = 2 * value - sampled[before] - sampled[after];
    if (drop < 1e-14 || value + drop < peak.value) continue;
    const reach = Math.max(SAMPLES[i] - SAMPLES[before], SAMPLES[after] - SAMPLES[i]);
    const summit = climb(height, { kh: SAMPLES[i], value }, reach);
    if (summit.value > peak.value) peak = summit;
  }
  return peak;
}
