/** A difference equation in one, two or three dimensions, drawn as nodes that bear their weights. */

export interface StencilNode {
  /** From the centre, in cells along x and perhaps y and z. */
  offset: readonly number[];
  weight: number;
}

export interface StencilPart {
  /** What the weights multiply, in notation, such as `$u / (6h^2)$`. */
  label: string;
  /** What stands between the part before and this one, such as "=" or "+". */
  sign?: string;
  nodes: StencilNode[];
}

export interface StencilFigure {
  kind: "stencil";
  id: string;
  title: string;
  parts: StencilPart[];
}

/** The nodes within `reach` of the centre whose weight is not zero. */
export function stencilNodes(
  dimensions: number,
  weightAt: (offset: number[]) => number,
  reach: number = 1,
): StencilNode[] {
  const width = 2 * reach + 1;
  return Array.from({ length: width ** dimensions }, (_, index) => {
    const digit = (axis: number): number => Math.floor(index / width ** axis) % width;
    const offset = Array.from({ length: dimensions }, (_, axis) => digit(axis) - reach);
    return { offset, weight: weightAt(offset) };
  }).filter(({ weight }) => weight !== 0);
}

/** A stencil with the symmetry of the square or cube: weights of the centre, then of nodes one, two and three steps off. */
export function symmetricNodes(dimensions: number, weights: readonly number[]): StencilNode[] {
  return stencilNodes(dimensions, (offset) => weights[offset.filter(Boolean).length] ?? 0);
}
