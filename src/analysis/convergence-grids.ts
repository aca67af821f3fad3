/** The grids of a convergence study, as cells along each axis, and the nodes that two of them share. */
import { InputError } from "../input/errors.ts";
import { nodeCountOf } from "../numerics/shape.ts";

export type Cells = readonly number[];

/** Each grid has twice the finest one's cells over one of these, so one grid of that size holds all their nodes. */
const DIVISORS = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48];
export const MOST_LEVELS: number = DIVISORS.length;
const FEWEST_CELLS = 8;
/** Times the finest grid, along each axis. */
const LARGEST_REFERENCE = 8;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
const lcm = (numbers: readonly number[]): number => numbers.reduce((a, b) => (a / gcd(a, b)) * b, 1);

/** From coarse to fine. To be `nested` in one finer grid, the finest may differ a little from the one given. */
export function ladderOf(finest: Cells, levels: number, nested: boolean): Cells[] {
  const divisors = DIVISORS.slice(0, levels).filter(
    (divisor, level) => level < 2 || (2 * Math.max(...finest)) / divisor >= FEWEST_CELLS,
  );
  const unit = nested ? lcm(divisors) : 1;
  const doubled = finest.map((cells) => unit * Math.max(1, Math.round((2 * cells) / unit)));
  return divisors.toReversed().map((divisor) => doubled.map((cells) => Math.round(cells / divisor)));
}

/** The smallest grid that holds the nodes of all and is at least twice as fine as any. */
export function referenceOf(grids: readonly Cells[]): Cells {
  return grids[0].map((_, axis) => {
    const counts = grids.map((cells) => cells[axis]);
    const [common, finest] = [lcm(counts), Math.max(...counts)];
    if (common <= LARGEST_REFERENCE * finest) return common * Math.ceil((2 * finest) / common);
    throw new InputError(
      `No grid of moderate size holds the nodes of grids with ${counts.join(", ")} cells. Let the cells double, or leave "grids" out.`,
    );
  });
}

/** A field, x varying fastest, at the nodes of a coarser grid: every `strides[axis]`th node along each axis. */
export function restrict(
  field: Float64Array,
  shape: readonly number[],
  strides: readonly number[],
): Float64Array {
  const coarse = shape.map((nodes, axis) => Math.ceil(nodes / strides[axis]));
  return new Float64Array(nodeCountOf(coarse)).map((_, index) => {
    let [source, pitch, rest] = [0, 1, index];
    for (let axis = 0; axis < shape.length; axis++) {
      source += (rest % coarse[axis]) * strides[axis] * pitch;
      rest = Math.floor(rest / coarse[axis]);
      pitch *= shape[axis];
    }
    return field[source];
  });
}
