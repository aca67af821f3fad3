/** What one step does to each wave, against what the equation does; Sagaut et al., (128)-(133), (203)-(205). */
import { complexValues } from "../../time/amplification.ts";
import { LONGEST_WAVE } from "../wavenumber.ts";
import { sourceShare, type Model, type Numbers } from "./model.ts";
import { Waves } from "./waves.ts";

/** Over the waves. NaN where a ratio has no finite value. */
export interface Amplitudes {
  absG: Float64Array;
  /** |G|/|G_phys| */
  amplitudeRatio: Float64Array;
  /** α_N/α */
  diffusivityRatio: Float64Array;
  /** B_0N/B_0, if there is a source. */
  reactionRatio?: Float64Array;
}

/** Over the exact speed, or its component. */
export interface Speeds {
  phaseSpeed: Float64Array;
  groupVelocity: Float64Array;
  /** Along y, on a plane. */
  groupVelocityY?: Float64Array;
}

/** Stands for kh = 0 in α_N/α, whose numerator would be lost in round-off on longer waves. */
export const LONG_WAVE: number = 1e-3;
/** Stands for N_c = 0 in the quotients by it. */
export const SMALL_CFL: number = 1e-7;
/** A speed past this is a pole, taken at the stand-ins above. */
const POLE = 1e6;

/** ln|G|, in which a neutral wave's round-off does not pass for growth. */
export function growthRate(absG: number): number {
  return Math.abs(absG - 1) < 4 * Number.EPSILON ? 0 : Math.log(absG);
}

const finite = (value: number): number => (Math.abs(value) < Infinity ? value : NaN);
const bounded = (value: number): number => (Math.abs(value) < POLE ? value : NaN);

/** The properties of one root over a grid of waves. Each function returns the same arrays at every call. */
export function createProperties(
  waves: Waves,
  mode: number = 0,
): { amplitudes(numbers: Numbers): Amplitudes; speeds(numbers: Numbers): Speeds } {
  const { model, xs, ys, count, damping } = waves;
  const root = model.axes[0].roots[mode];
  const [factor, slope] = [complexValues(count), complexValues(count)];
  const kept: Record<string, Float64Array> = {};
  const array = (name: keyof Amplitudes | keyof Speeds): Float64Array =>
    (kept[name] ??= new Float64Array(count));
  const shares = xs.map((kh) => sourceShare(kh, model.cutoff));

  const moduliInto = (moduli: Float64Array, numbers: Numbers): Float64Array => {
    root(waves.place(numbers), factor, slope);
    const { re, im } = factor;
    for (let at = 0; at < count; at++) {
      moduli[at] = Math.sqrt(re[at] * re[at] + im[at] * im[at]) * (damping ? damping[at] : 1);
    }
    return moduli;
  };

  function amplitudes(numbers: Numbers): Amplitudes {
    const { diffusionNumbers, reaction } = numbers;
    const [amplitudeRatio, diffusivityRatio] = [array("amplitudeRatio"), array("diffusivityRatio")];
    const absG = moduliInto(array("absG"), numbers);
    // With a source, the factor without diffusion tells the two effects apart.
    const reactionRatio =
      reaction === 0
        ? undefined
        : moduliInto(array("reactionRatio"), { ...numbers, diffusionNumbers: [0, 0] });
    for (let j = 0, at = 0; j < ys.length; j++) {
      const rowDecay = diffusionNumbers[1] * ys[j] * ys[j];
      for (let i = 0; i < xs.length; i++, at++) {
        const decay = diffusionNumbers[0] * xs[i] * xs[i] + rowDecay;
        const undiffused = reactionRatio ? Math.log(reactionRatio[at]) : 0;
        amplitudeRatio[at] = finite(absG[at] * Math.exp(decay - reaction * shares[i]));
        diffusivityRatio[at] = finite((undiffused - growthRate(absG[at])) / decay);
        if (reactionRatio) reactionRatio[at] = finite(undiffused / (reaction * shares[i]));
      }
    }
    return { absG, amplitudeRatio, diffusivityRatio, ...(reactionRatio && { reactionRatio }) };
  }

  /** -Im(G'/G)/N_c, which needs no branch of the phase. */
  function groupInto(velocities: Float64Array, numbers: Numbers, axis: number): Float64Array {
    const { re, im } = waves.change(numbers, axis);
    const cfl = numbers.cfls[axis];
    for (let at = 0; at < count; at++) {
      const changeRe = slope.re[at] * re[at] - slope.im[at] * im[at];
      const changeIm = slope.re[at] * im[at] + slope.im[at] * re[at];
      const square = factor.re[at] * factor.re[at] + factor.im[at] * factor.im[at];
      velocities[at] = bounded((changeRe * factor.im[at] - changeIm * factor.re[at]) / (square * cfl));
    }
    return velocities;
  }

  function speeds(numbers: Numbers): Speeds {
    const [cflX, cflY] = numbers.cfls;
    const phaseSpeed = array("phaseSpeed");
    root(waves.place(numbers), factor, slope);
    for (let j = 0, at = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++, at++) {
        phaseSpeed[at] = bounded(
          Math.atan2(0 - factor.im[at], factor.re[at]) / (cflX * xs[i] + cflY * ys[j]),
        );
      }
    }
    return {
      phaseSpeed,
      groupVelocity: groupInto(array("groupVelocity"), numbers, 0),
      ...(model.axes.length > 1 && { groupVelocityY: groupInto(array("groupVelocityY"), numbers, 1) }),
    };
  }

  return { amplitudes, speeds };
}

export type Property = keyof Amplitudes | keyof Speeds;
export type Point = Record<Property, number>;

/** Every property of the wave (k_x h_x, k_y h_y). Those that do not apply are NaN. */
export function propertiesAt(
  model: Model,
  numbers: Numbers,
  [x, y = 0]: readonly number[],
  mode: number = 0,
): Point {
  const wave = x === 0 && y === 0 ? [LONG_WAVE, LONGEST_WAVE] : [x || LONGEST_WAVE, y || LONGEST_WAVE];
  const properties = createProperties(
    new Waves(model, Float64Array.of(wave[0]), Float64Array.of(wave[1])),
    mode,
  );
  const found = Object.entries({ ...properties.amplitudes(numbers), ...properties.speeds(numbers) });
  const values = Object.fromEntries(found.map(([name, [value]]) => [name, value]));
  return { reactionRatio: NaN, groupVelocityY: NaN, ...values } as Point;
}
