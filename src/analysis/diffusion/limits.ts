/** The wave that grows fastest on a line or a plane, and the limits on N_c and Pe. A source plays no part in them. */
import { bisect } from "../../numerics/bisection.ts";
import { ALL_WAVES, evenlySpaced } from "../scan.ts";
import { criticalCflOf, UNSTABLE } from "../stability.ts";
import { numbersOf, type Flow, type Model, type Numbers } from "./model.ts";
import { growthRate } from "./properties.ts";
import { Waves } from "./waves.ts";

export interface Worst {
  /** Along x and y. */
  kh: number[];
  /** The largest over the waves and the roots. */
  absG: number;
}

/** Points from 0 to π along each axis of a search. */
const LINE_SAMPLES = 129;
const PLANE_SAMPLES = 33;
/** Stands for Pe = 0 in α_N/α. */
const SMALL_DIFFUSION = 1e-6;

/** Half of all waves, the others being their conjugates, with a few more among the long ones. */
function sampledWaves(model: Model, count: number): Waves {
  const khs = Float64Array.of(0.004, 0.02, ...evenlySpaced(ALL_WAVES, count)).sort();
  if (model.axes.length === 1) return new Waves(model, khs);
  return new Waves(model, khs, Float64Array.of(...khs.subarray(1).map((kh) => -kh), ...khs).sort());
}

/** Moves to the highest of the points around, halving their distance each time. */
function climb(model: Model, numbers: Numbers, start: Worst, reach: number): Worst {
  let { kh, absG } = start;
  for (let step = reach / 2; step > 1e-6; step /= 2) {
    const around = (middle: number, least: number): Float64Array =>
      Float64Array.of(Math.max(least, middle - step), middle, Math.min(Math.PI, middle + step));
    const waves = new Waves(
      model,
      around(kh[0], 0),
      model.axes.length > 1 ? around(kh[1], -Math.PI) : undefined,
    );
    waves.moduli(numbers).forEach((modulus, at) => {
      if (modulus > absG + 1e-15) [kh, absG] = [[waves.xs[at % 3], waves.ys[Math.floor(at / 3)]], modulus];
    });
  }
  return { kh, absG };
}

/** Summits that are climbed, beyond which they are ripples along one ridge. */
const MOST_SUMMITS = 4;

export class Stability {
  private readonly model: Model;
  private readonly waves: Waves;
  private readonly spacing: number;

  constructor(model: Model) {
    const count = model.axes.length > 1 ? PLANE_SAMPLES : LINE_SAMPLES;
    this.model = model;
    this.waves = sampledWaves(model, count);
    this.spacing = Math.PI / (count - 1);
  }

  worst(given: Numbers): Worst {
    const numbers = { ...given, reaction: 0 };
    const { xs, ys } = this.waves;
    const moduli = this.waves.moduli(numbers);
    const waveAt = (at: number): Worst => ({
      kh: [xs[at % xs.length], ys[Math.floor(at / xs.length)]],
      absG: moduli[at],
    });
    // Of equals the last is taken, which has k_y ≥ 0.
    let highest = 0;
    for (let at = 1; at < moduli.length; at++) if (moduli[at] >= moduli[highest]) highest = at;
    const summits: { at: number; hope: number }[] = [];
    for (let at = 0; at < moduli.length; at++) {
      const [i, value] = [at % xs.length, moduli[at]];
      const [left, right] = [i > 0 ? moduli[at - 1] : value, i < xs.length - 1 ? moduli[at + 1] : value];
      if (value < left || value < right) continue;
      const [below, above] = [moduli[at - xs.length] ?? value, moduli[at + xs.length] ?? value];
      // A summit between samples tops them by less than they drop. The constant, with |G| = 1, is none.
      const hope = 5 * value - left - right - below - above;
      const constant = i === 0 && ys[at / xs.length] === 0;
      if (value >= below && value >= above && hope > moduli[highest] + 1e-14 && !constant)
        summits.push({ at, hope });
    }
    return summits
      .sort((one, other) => other.hope - one.hope || other.at - one.at)
      .slice(0, MOST_SUMMITS)
      .map(({ at }) => climb(this.model, numbers, waveAt(at), this.spacing))
      .reduce((worst, summit) => (summit.absG > worst.absG + 1e-13 ? summit : worst), waveAt(highest));
  }

  /** Where the first stable stretch of N_c or Pe ends, the other being held: 0 if there is none, null if it never does. */
  limit(flow: Flow, name: "cfl" | "diffusionNumber"): number | null {
    const { model } = this;
    const plain =
      model.method === "lines" && !model.damping && flow.diffusionNumber === 0 && flow.angle !== 90;
    if (name === "cfl" && plain && criticalCflOf({ ...model.axes[0], diffusionNumber: 0 }) === 0) return 0;
    const numbersAt = (value: number): Numbers => numbersOf({ ...flow, damkohler: 0, [name]: value });
    const seenToGrow = (value: number): boolean =>
      this.waves.moduli(numbersAt(value)).some((absG) => absG > UNSTABLE);

    let stable: number | undefined;
    let limit = 0;
    for (; limit < 1e4; limit = limit === 0 ? 1e-3 : limit * (limit > 0.02 && limit < 3 ? 1.15 : 2)) {
      if (seenToGrow(limit)) {
        if (stable !== undefined) break;
      } else if (stable === undefined && this.worst(numbersAt(limit)).absG <= UNSTABLE) stable = limit;
    }
    if (stable === undefined) return 0;
    if (limit >= 1e4) return null;

    // Come down to where the worst wave crosses, and ask again which is worst.
    for (let round = 0; round < 40; round++) {
      const { kh, absG } = this.worst(numbersAt(limit));
      if (absG <= UNSTABLE + 1e-11) break;
      const culprit = new Waves(model, Float64Array.of(kh[0]), Float64Array.of(kh[1]));
      limit = bisect((value) => culprit.moduli(numbersAt(value))[0] > UNSTABLE, stable, limit);
    }
    // So near 0, the limit is where steady growth uses up the margin.
    return limit < 1e-6 ? 0 : limit;
  }
}

/**
 * The least α_N/α over all roots and `count` waves along each axis. It is negative just where a wave grows and, unlike
 * the largest |G|, passes smoothly through that edge.
 */
export function createLeastDiffusivity(model: Model, count: number): (flow: Flow) => number {
  const waves = sampledWaves(model, count);
  const { xs, ys } = waves;
  return (flow) => {
    const diffusionNumber = Math.max(flow.diffusionNumber, SMALL_DIFFUSION);
    const numbers = numbersOf({ ...flow, diffusionNumber, damkohler: 0 });
    const [peX, peY] = numbers.diffusionNumbers;
    const moduli = waves.moduli(numbers);
    let least = Infinity;
    for (let j = 0, at = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++, at++) {
        const decay = peX * xs[i] * xs[i] + peY * ys[j] * ys[j];
        // As -ln|G| ≥ 1 - |G|, most waves need no logarithm.
        if (decay > 0 && 1 - moduli[at] < least * decay)
          least = Math.min(least, -growthRate(moduli[at]) / decay);
      }
    }
    return Math.max(least, -1 / SMALL_DIFFUSION);
  };
}
