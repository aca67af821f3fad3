/** Counting in a field that holds every node of a grid, x fastest. A shape lists the nodes along each axis. */

export function nodeCountOf(shape: readonly number[]): number {
  return shape.reduce((size, count) => size * count, 1);
}

/** How far apart in a field the neighbours along an axis are. */
export function strideOf(shape: readonly number[], axis: number): number {
  return nodeCountOf(shape.slice(0, axis));
}

export function stridesOf(shape: readonly number[]): number[] {
  return shape.map((_, axis) => strideOf(shape, axis));
}
