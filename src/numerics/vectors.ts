/** Sums over plain vectors, always taken from the first entry to the last. */

export function dot(left: Float64Array, right: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < left.length; i++) sum += left[i] * right[i];
  return sum;
}

/** NaN if any value is. */
export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** The Euclidean norm, also of vectors whose squares would overflow or underflow. */
export function norm(vector: Float64Array): number {
  const square = dot(vector, vector);
  if (square > 1e-280 && square < Infinity) return Math.sqrt(square);
  const largest = largestMagnitude(vector);
  if (largest === 0 || largest === Infinity) return largest;
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += (vector[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export function meanOf(values: ArrayLike<number>): number {
  return sumOf(values) / values.length;
}

export function addMultiple(target: Float64Array, weight: number, vector: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += weight * vector[i];
}
