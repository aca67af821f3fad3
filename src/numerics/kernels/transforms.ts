/** Fast Hartley and sine transforms of any length as row programs, so that the SIMD kernel takes many lines at once. */
import { ProgramBuilder, type RowProgram, type Weighted } from "./program.ts";

/** A prime factor p costs p terms a node. Past this one Bluestein's transform wins, even without SIMD. */
const LARGEST_FACTOR = 160;

function leastFactor(length: number): number {
  for (let factor = 2; factor * factor <= length; factor++) if (length % factor === 0) return factor;
  return length;
}

export function hasSmallFactors(length: number): boolean {
  const factor = leastFactor(length);
  return factor <= LARGEST_FACTOR && (factor === length || hasSmallFactors(length / factor));
}

/** Adds up the weights of each value, and drops those that are zero but for round-off. */
function merged(terms: readonly Weighted[]): Weighted[] {
  const weights = new Map<number, number>();
  for (const [weight, value] of terms) weights.set(value, (weights.get(value) ?? 0) + weight);
  return [...weights].flatMap(([value, weight]): Weighted[] =>
    Math.abs(weight) < 1e-14 ? [] : [[weight, value]],
  );
}

/** H[k] = sum over j of x[j] (cos + sin)(2 pi j k/n), by decimation in time. */
function emitHartley(builder: ProgramBuilder, values: readonly number[]): number[] {
  const { length } = values;
  if (length === 1) return [...values];
  // A step of a program costs about two terms, so fewer and wider passes win.
  const radix = length === 8 ? 8 : length % 4 === 0 ? 4 : leastFactor(length);
  const part = length / radix;
  const parts = Array.from({ length: radix }, (_, first) =>
    emitHartley(
      builder,
      values.filter((_, index) => index % radix === first),
    ),
  );
  const modes: number[] = [];
  // Modes that read the same rows follow each other, so those rows are soon free again.
  for (let low = 0; 2 * low <= part; low++) {
    for (const residue of new Set([low, (part - low) % part])) {
      for (let mode = residue; mode < length; mode += part) {
        const terms = parts.flatMap((sums, first): Weighted[] => {
          const angle = (2 * Math.PI * ((first * mode) % length)) / length;
          return [
            [Math.cos(angle), sums[residue]],
            [Math.sin(angle), sums[(part - residue) % part]],
          ];
        });
        modes[mode] = builder.sum(merged(terms));
      }
    }
  }
  return modes;
}

/** Applied twice it multiplies by the length. */
export function hartleyProgram(nodes: number): RowProgram {
  const builder = new ProgramBuilder(nodes);
  return builder.finish([
    emitHartley(
      builder,
      Array.from({ length: nodes }, (_, node) => node),
    ),
  ]);
}

/**
 * S[k] = sum over j of x[j] sin(pi j k/n) on n cells, with both ends unread and set to zero. Applied twice it
 * multiplies by n/2. It takes one real transform of length n, by the folding of Cooley, Lewis and Welch.
 */
export function sineProgram(nodes: number): RowProgram {
  const cells = nodes - 1;
  const builder = new ProgramBuilder(nodes);
  const zero = builder.zero();
  const folded = Array.from({ length: cells }, (_, node) => {
    const sine = Math.sin((Math.PI * node) / cells);
    return node === 0
      ? zero
      : builder.sum(
          merged([
            [sine + 0.5, node],
            [sine - 0.5, cells - node],
          ]),
        );
  });
  const hartley = emitHartley(builder, folded);
  const modes = new Array<number>(nodes).fill(zero);
  modes[1] = builder.sum([[0.5, hartley[0]]]);
  for (let half = 1; 2 * half < cells; half++) {
    const [plus, minus] = [hartley[half], hartley[cells - half]];
    modes[2 * half] = builder.sum([
      [0.5, plus],
      [-0.5, minus],
    ]);
    if (2 * half + 1 === cells) break;
    modes[2 * half + 1] = builder.sum([
      [1, modes[2 * half - 1]],
      [0.5, plus],
      [0.5, minus],
    ]);
  }
  return builder.finish([modes]);
}
