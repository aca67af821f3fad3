/**
 * A row program is a straight list of steps "row = a weighted sum of earlier rows". Stencils, closures, pivoted
 * band solves and cyclic corrections all reduce to that, so one kernel runs every scheme on many lines at once.
 */

/** A weight, and the number of a value: an input node, then the guard, then the steps in order. */
export type Weighted = readonly [weight: number, value: number];

/** A row holds one double for each line of a panel. */
export const LANES: number = 16;
export const ROW_BYTES: number = 8 * LANES;

export interface RowProgram {
  nodes: number;
  /** For each step: its target and its length as two words, then a double and a word for each term. */
  code: Uint8Array;
  /** For each output, where in the panel its nodes end up, in bytes. */
  outputs: Int32Array[];
  /** The size of the panel. */
  rows: number;
}

const HEAD_BYTES = 8;
const TERM_BYTES = 12;
/** In place of an address: the result of the step before, which the kernel still has in registers. */
const CARRIED = -1;

export class ProgramBuilder {
  /** The value that is `UNDERFLOW_GUARD` on every line. */
  readonly guard: number;
  private readonly nodes: number;
  private readonly steps: Weighted[][] = [];

  constructor(nodes: number) {
    this.nodes = nodes;
    this.guard = nodes;
  }

  /** The value of a weighted sum. */
  sum(terms: readonly Weighted[]): number {
    const used = terms.filter(([weight]) => weight !== 0);
    if (used.length === 1 && used[0][0] === 1) return used[0][1];
    return this.guard + this.steps.push(used.length > 0 ? used : [[1, this.guard]]);
  }

  /** The value that is exactly zero. */
  zero(): number {
    return this.sum([
      [1, this.guard],
      [-1, this.guard],
    ]);
  }

  /** For each value the last step that reads it: infinity for an output, and -1 if nothing needs it. */
  private lastUses(outputs: readonly (readonly number[])[]): Float64Array {
    const lastUse = new Float64Array(this.guard + 1 + this.steps.length).fill(-1);
    for (const value of [this.guard, ...outputs.flat()]) lastUse[value] = Infinity;
    for (let step = this.steps.length - 1; step >= 0; step--) {
      if (lastUse[this.guard + 1 + step] < 0) continue;
      for (const [, value] of this.steps[step]) lastUse[value] = Math.max(lastUse[value], step);
    }
    return lastUse;
  }

  /**
   * Drops unused steps, and reuses each row once its value is dead, so that the panel stays in cache. With `anyOrder`
   * the last result leads every sum that has it, which spares loading it but changes the rounding.
   */
  finish(outputs: readonly (readonly number[])[], anyOrder: boolean = false): RowProgram {
    const { nodes, steps, guard } = this;
    const lastUse = this.lastUses(outputs);
    const rowOf = Int32Array.from(lastUse, (_, value) => value);
    const free: number[] = [];
    const room = steps.reduce((bytes, terms) => bytes + HEAD_BYTES + TERM_BYTES * terms.length, 0);
    const code = new DataView(new ArrayBuffer(room));
    let [at, rows, previous] = [0, nodes + 1, -1];
    steps.forEach((terms, step) => {
      const result = guard + 1 + step;
      if (lastUse[result] < 0) return;
      const start = at;
      at += HEAD_BYTES;
      // Only the first two terms can change places without changing the rounding.
      const lead = terms.findIndex(
        ([, value], index) => value === previous && (anyOrder ? index > 0 : index === 1),
      );
      const ordered = lead < 0 ? terms : [terms[lead], ...terms.filter((_, index) => index !== lead)];
      ordered.forEach(([weight, value], index) => {
        code.setFloat64(at, weight, true);
        code.setInt32(at + 8, index === 0 && value === previous ? CARRIED : rowOf[value] * ROW_BYTES, true);
        at += TERM_BYTES;
        if (lastUse[value] !== step) return;
        lastUse[value] = -1;
        free.push(rowOf[value]);
      });
      rowOf[result] = free.pop() ?? rows++;
      code.setInt32(start, rowOf[result] * ROW_BYTES, true);
      code.setInt32(start + 4, at - start, true);
      previous = result;
    });
    return {
      nodes,
      code: new Uint8Array(code.buffer, 0, at),
      outputs: outputs.map((values) => Int32Array.from(values, (value) => rowOf[value] * ROW_BYTES)),
      rows,
    };
  }
}
