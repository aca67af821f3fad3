/** The error of a scheme at each wave, as the optimiser measures it. */
import type { Scheme } from "../schemes/scheme.ts";
import { symbolOf } from "../schemes/symbol.ts";
import type { Integrator } from "../time/integrator.ts";
import { chartOf } from "./chart.ts";
import { pairOf } from "./pair.ts";

export type Measure =
  | { target: "real" | "complex"; derivative: 1 | 2 }
  | { target: "phase" | "group"; integrator: Integrator; cfl: number };

/** For rising kh, the parts of the error at each wave in turn. */
export type ErrorCurve = (khs: Float64Array) => number[];

/** A complex error has two parts. */
export function partsOf({ target }: Measure): number {
  return target === "complex" ? 2 : 1;
}

/** k_eq h - kh as in Yu et al., eq. 43, or its like for a second derivative; or a speed over c, less 1. */
export function errorCurve(scheme: Scheme, measure: Measure): ErrorCurve {
  if ("integrator" in measure) {
    const pair = pairOf(scheme, measure.integrator);
    return (khs) => {
      const chart = chartOf(pair, Float64Array.of(measure.cfl), khs, { phase: "unwrapped" });
      return Array.from(
        measure.target === "phase" ? chart.phaseSpeed : chart.groupVelocity,
        (speed) => speed - 1,
      );
    };
  }
  const symbol = symbolOf(scheme, { derivative: measure.derivative });
  return (khs) =>
    [...khs].flatMap((kh) => {
      const { re, im } = symbol(kh);
      return (measure.derivative === 1 ? [im - kh, re] : [-re - kh * kh, im]).slice(0, partsOf(measure));
    });
}

export function errorSizes(scheme: Scheme, measure: Measure): (khs: Float64Array) => Float64Array {
  const [curve, parts] = [errorCurve(scheme, measure), partsOf(measure)];
  return (khs) => {
    const errors = curve(khs);
    return khs.map((_, i) => Math.hypot(...errors.slice(i * parts, (i + 1) * parts)));
  };
}
