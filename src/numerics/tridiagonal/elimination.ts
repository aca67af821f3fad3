/**
 * The Thomas algorithm, cyclic reduction and parallel cyclic reduction; Nazir and Poggie, (7) to (15).
 * Each is a schedule of one row operation, so that solving, drawing and the GPU's tables share one definition.
 */
import { checkedPivot, copyOf, type Tridiagonal } from "./matrix.ts";

export type Method = "thomas" | "cr" | "pcr";

export const methodNames: Readonly<Record<Method, string>> = {
  thomas: "Thomas",
  cr: "Cyclic reduction",
  pcr: "Parallel cyclic reduction",
};

/** Row operations that depend on none of each other, and could all be done at once. */
export interface Step {
  /**
   * `forward` clears the entry left of the diagonal, and divides by the pivot. `reduce` clears both
   * neighbours at the price of two more, twice as far out. `substitute` puts in neighbours that are known.
   */
  kind: "forward" | "reduce" | "substitute";
  /** How far away the neighbours of these rows are. */
  stride: number;
  rows: number[];
}

/** d_row = scale (d_row - before d_(row - stride) - after d_(row + stride)), from the values before the step. */
export interface RowOperation {
  row: number;
  before: number;
  after: number;
  scale: number;
}

function rowsFrom(first: number, spacing: number, size: number): number[] {
  return Array.from({ length: Math.ceil((size - first) / spacing) }, (_, index) => first + index * spacing);
}

export function scheduleOf(method: Method, size: number): Step[] {
  const all = rowsFrom(0, 1, size);
  const strides: number[] = [];
  if (method === "thomas") {
    const back = all.slice(0, -1).reverse();
    return [
      ...all.map((row): Step => ({ kind: "forward", stride: 1, rows: [row] })),
      ...back.map((row): Step => ({ kind: "substitute", stride: 1, rows: [row] })),
    ];
  }
  if (method === "pcr") {
    for (let stride = 1; stride < size; stride *= 2) strides.push(stride);
    return [
      ...strides.map((stride): Step => ({ kind: "reduce", stride, rows: all })),
      { kind: "substitute", stride: 2 ** strides.length, rows: all },
    ];
  }
  for (let stride = 1; stride <= size; stride *= 2) strides.push(stride);
  const stepAt = (kind: Step["kind"], stride: number, first: number): Step => ({
    kind,
    stride,
    rows: rowsFrom(first - 1, 2 * stride, size),
  });
  return [
    ...strides.slice(0, -1).map((stride) => stepAt("reduce", stride, 2 * stride)),
    ...strides.toReversed().map((stride) => stepAt("substitute", stride, stride)),
  ];
}

/** A matrix without corners, on its way to the identity. */
export class Elimination {
  readonly matrix: Tridiagonal;
  /** How far from the diagonal each row's two other entries now stand. */
  readonly reach: Int32Array;
  /** The size of the terms that went into each diagonal entry, against which it is judged as a pivot. */
  private readonly sizes: Float64Array;

  constructor(matrix: Tridiagonal) {
    this.matrix = copyOf(matrix);
    this.reach = new Int32Array(matrix.diagonal.length).fill(1);
    this.sizes = matrix.diagonal.map(
      (value, row) => Math.abs(value) + Math.abs(matrix.lower[row]) + Math.abs(matrix.upper[row]),
    );
  }

  /** Takes the step on the matrix, and returns what it does to any right side. */
  take({ kind, stride, rows }: Step): RowOperation[] {
    const { lower, diagonal, upper } = this.matrix;
    const multiplier = (entry: number, source: number): number =>
      entry === 0 ? 0 : entry / checkedPivot(diagonal[source], this.sizes[source], source);
    // A row outside the line counts as zeros. All rows are read before any is written.
    const results = rows.map((row) => {
      const [left, right] = [row - stride, row + stride];
      const before = multiplier(lower[row], left);
      const after = kind === "forward" ? 0 : multiplier(upper[row], right);
      const [fromLeft, fromRight] = [before * (upper[left] ?? 0), after * (lower[right] ?? 0)];
      const pivot = diagonal[row] - fromLeft - fromRight;
      const size = Math.abs(diagonal[row]) + Math.abs(fromLeft) + Math.abs(fromRight);
      const outer = [
        0 - before * (lower[left] ?? 0),
        kind === "forward" ? upper[row] : 0 - after * (upper[right] ?? 0),
      ];
      return { row, before, after, pivot, size, outer };
    });
    return results.map(({ row, before, after, pivot, size, outer }) => {
      const reduces = kind === "reduce";
      const scale = reduces ? 1 : 1 / checkedPivot(pivot, Math.max(size, this.sizes[row]), row);
      lower[row] = scale * outer[0];
      upper[row] = scale * outer[1];
      diagonal[row] = reduces ? pivot : 1;
      this.sizes[row] = reduces ? size : 1;
      if (reduces) this.reach[row] = 2 * stride;
      return { row, before, after, scale };
    });
  }

  /** The largest ratio of an off-diagonal entry to its diagonal, among these rows. */
  coupling(rows: readonly number[]): number {
    const { lower, diagonal, upper } = this.matrix;
    return rows.reduce(
      (most, row) =>
        Math.max(most, Math.abs(lower[row] / diagonal[row]), Math.abs(upper[row] / diagonal[row])),
      0,
    );
  }
}

export function applyOperations(
  operations: readonly RowOperation[],
  stride: number,
  right: Float64Array,
): void {
  const results = operations.map(
    ({ row, before, after, scale }) =>
      scale * (right[row] - before * (right[row - stride] ?? 0) - after * (right[row + stride] ?? 0)),
  );
  operations.forEach(({ row }, index) => (right[row] = results[index]));
}
