/** Cyclic block-tridiagonal systems, by the block Thomas algorithm with the last unknown carried as a border. */

/** Row i reads lower[i] x[i-1] + diagonal x[i] + upper[i] x[i+1] = right[i], with indices that wrap around. */
export class CyclicBlocks {
  /** The blocks of each row in turn, by rows. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The right side, which `solve` turns into the solution. */
  readonly right: Float64Array;
  private readonly count: number;
  private readonly order: number;
  /** Each row as [D | G | H | y], which stands for D x[i] + G x[i+1] + H x[last] = y. */
  private readonly rows: Float64Array;

  /** At least three rows, with blocks of `order` × `order`. */
  constructor(count: number, order: number) {
    this.count = count;
    this.order = order;
    this.lower = new Float64Array(count * order * order);
    this.upper = new Float64Array(count * order * order);
    this.right = new Float64Array(count * order);
    this.rows = new Float64Array(count * order * (3 * order + 1));
  }

  /** The diagonal blocks are `diagonal` times the identity. A singular system leaves numbers that are not finite. */
  solve(diagonal: number): void {
    const { count, order, lower, upper, right, rows } = this;
    const width = 3 * order + 1;
    const last = count - 1;
    rows.fill(0);
    for (let row = 0; row < count; row++) {
      for (let line = row * order; line < (row + 1) * order; line++) {
        const at = line * width;
        rows[at + (line % order)] = diagonal;
        rows[at + 3 * order] = right[line];
        const next = at + (row === last - 1 ? 2 * order : order);
        for (let column = 0; column < order; column++) {
          if (row < last) rows[next + column] = upper[line * order + column];
          if (row === 0) rows[at + 2 * order + column] = lower[line * order + column];
        }
      }
      if (row === last) break;
      if (row > 0) {
        this.subtract(row, 0, lower, row * order * order, order, row - 1, order, order);
        this.subtract(row, 2 * order, lower, row * order * order, order, row - 1, 2 * order, order + 1);
      }
      this.normalise(row);
    }
    for (let row = last - 2; row >= 0; row--) {
      this.subtract(row, 2 * order, rows, row * order * width + order, width, row + 1, 2 * order, order + 1);
    }
    // Every other row now reads x[i] = y - H x[last].
    this.subtract(last, 0, lower, last * order * order, order, last - 1, 2 * order, order);
    this.subtract(last, 3 * order, lower, last * order * order, order, last - 1, 3 * order, 1);
    this.subtract(last, 0, upper, last * order * order, order, 0, 2 * order, order);
    this.subtract(last, 3 * order, upper, last * order * order, order, 0, 3 * order, 1);
    this.normalise(last);
    for (let line = count * order - 1; line >= 0; line--) {
      let value = rows[line * width + 3 * order];
      for (let column = 0; column < order && line < last * order; column++) {
        value -= rows[line * width + 2 * order + column] * right[last * order + column];
      }
      right[line] = value;
    }
  }

  /** Takes from `row`, at column `to`, a block times the `columns` columns of `other` that start at `from`. */
  private subtract(
    row: number,
    to: number,
    blocks: Float64Array,
    block: number,
    stride: number,
    other: number,
    from: number,
    columns: number,
  ): void {
    const { order, rows } = this;
    const width = 3 * order + 1;
    for (let line = 0; line < order; line++) {
      const target = (row * order + line) * width + to;
      for (let inner = 0; inner < order; inner++) {
        const weight = blocks[block + line * stride + inner];
        if (weight === 0) continue;
        const source = (other * order + inner) * width + from;
        for (let column = 0; column < columns; column++)
          rows[target + column] -= weight * rows[source + column];
      }
    }
  }

  /** Makes D the identity, by Gauss-Jordan elimination with partial pivoting. */
  private normalise(row: number): void {
    const { order, rows } = this;
    const width = 3 * order + 1;
    const start = row * order * width;
    const end = start + order * width;
    for (let step = 0; step < order; step++) {
      const pivot = start + step * width;
      let best = pivot;
      for (let at = pivot + width; at < end; at += width) {
        if (Math.abs(rows[at + step]) > Math.abs(rows[best + step])) best = at;
      }
      const scale = 1 / rows[best + step];
      for (let column = step; column < width; column++) {
        const value = rows[best + column];
        rows[best + column] = rows[pivot + column];
        rows[pivot + column] = value * scale;
      }
      for (let at = start; at < end; at += width) {
        const weight = rows[at + step];
        if (at === pivot || weight === 0) continue;
        for (let column = step; column < width; column++) rows[at + column] -= weight * rows[pivot + column];
      }
    }
  }
}
