/** A velocity model given as a matrix, and the smooth model that a migration travels through. */
import { InputError, quote } from "../../../../input/errors.ts";
import { type Matrix, readMatrix, readTable } from "../../../../input/table/table.ts";
import type { Medium } from "../medium.ts";

/** One row for each depth from the surface down, and one column for each x. */
export function readVelocities(text: string): Matrix {
  const matrix = readMatrix(text);
  const { rows, columns, values } = matrix;
  const entry = values.findIndex((speed) => speed <= 0);
  if (entry >= 0) {
    const { line, fields } = readTable(text).rows[Math.floor(entry / columns)];
    const column = entry % columns;
    throw new InputError(
      `Line ${line} has the velocity ${quote(fields[column])} in column ${column + 1}. ` +
        "Every velocity must be positive: shear waves do not cross water or air, so leave those rows out.",
    );
  }
  if (rows < 2 || columns < 2) {
    throw new InputError(
      `The model is ${rows} by ${columns}. Give it a line for each depth and a column for each x, at least two of each.`,
    );
  }
  return matrix;
}

/** A Gaussian mean along one axis, of `width` nodes' standard deviation. The ends are continued outwards. */
function blur(field: Float64Array, count: number, stride: number, width: number): Float64Array {
  const reach = Math.min(Math.ceil(3 * width), count);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, at) =>
    Math.exp(-0.5 * ((at - reach) / width) ** 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return field.map((_, node) => {
    const index = Math.floor(node / stride) % count;
    let sum = 0;
    for (let at = 0; at < weights.length; at++) {
      sum +=
        weights[at] * field[node + stride * (Math.min(Math.max(index + at - reach, 0), count - 1) - index)];
    }
    return sum / total;
  });
}

/** Smooths the slowness, which keeps travel times. `length` is the Gaussian's standard deviation. */
export function smoothed(
  { shape: [columns, rows], spacings, velocity }: Medium,
  length: number,
): Float64Array {
  if (length < 1e-3 * Math.min(...spacings)) return velocity.slice();
  const slowness = velocity.map((speed) => 1 / speed);
  const across = blur(slowness, columns, 1, length / spacings[0]);
  return blur(across, rows, columns, length / spacings[1]).map((mean) => 1 / mean);
}

/** The longest time that a wave takes straight down through the model. */
export function descentTime({ shape: [columns, rows], spacings, velocity }: Medium): number {
  const times = new Float64Array(columns);
  for (let node = 0; node < columns * (rows - 1); node++)
    times[node % columns] += spacings[1] / velocity[node];
  return times.reduce((longest, time) => Math.max(longest, time));
}
