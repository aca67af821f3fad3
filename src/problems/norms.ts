import { Engine } from "../numerics/kernels/engine.ts";
import { largestMagnitude } from "../numerics/vectors.ts";

/** NaN if any value is. */
export function maxNorm(values: Float64Array): number {
  const engine = Engine.of(values);
  return engine ? engine.largest(values) : largestMagnitude(values);
}

/** The root mean square, scaled so that squaring can neither overflow nor underflow. */
export function rmsNorm(values: Float64Array): number {
  const scale = maxNorm(values) || 1;
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] / scale) ** 2;
  return scale * Math.sqrt(sum / values.length);
}

export interface Errors {
  /** Computed minus exact. */
  error: Float64Array;
  maxError: number;
  rmsError: number;
}

export function errorsOf(computed: Float64Array, exact: Float64Array): Errors {
  const error = new Float64Array(computed.length);
  for (let node = 0; node < error.length; node++) error[node] = computed[node] - exact[node];
  return { error, maxError: maxNorm(error), rmsError: rmsNorm(error) };
}

export function meanSquare(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
  return sum / values.length;
}
