/** The gradient of a solution of Poisson's equation, from the nine nodes of one cell. */
import { type StencilFigure, stencilNodes, type StencilPart } from "../../../figures/stencil.ts";
import type { Spacings } from "../helmholtz-2d/methods.ts";
import { addApplied, neighboursOf, type Plane } from "../helmholtz-2d/plane.ts";

/** Twelve times the slope of the quartic through five nodes, at each of them. */
export const QUARTIC: readonly (readonly number[])[] = [
  [-25, 48, -36, 16, -3],
  [-3, -10, 18, -6, 1],
  [1, -8, 0, 8, -1],
  [-1, 6, -18, 10, 3],
  [3, -16, 36, -48, 25],
];

export function onSide({ box }: Plane, node: number): boolean {
  const { shape, lines } = box;
  const atEnd = (axis: number, place: number): boolean =>
    !lines[axis].periodic && (place === 0 || place === shape[axis] - 1);
  return atEnd(0, node % shape[0]) || atEnd(1, Math.floor(node / shape[0]));
}

/**
 * With a `source` it is Gupta's Eq. (7), for any cell: the central difference of u - (h²/6)(f - u_tt), where t runs
 * across the axis. Without one it is that of u. He gives no formula on the sides, where a quartic serves.
 */
export function gradientOf(plane: Plane, u: Float64Array, axis: number, source?: Float64Array): Float64Array {
  const { box, spacings } = plane;
  const h = spacings[axis];
  const across = (h / spacings[1 - axis]) ** 2 / 6;
  const along: [number, number] = axis === 0 ? [0, across] : [across, 0];
  const corrected = source
    ? addApplied(
        plane,
        { constant: 1, along, cross: 0 },
        u,
        1,
        source.map((f) => (-h * h * f) / 6),
      )
    : u;
  const [before, after] = neighboursOf(plane, axis);
  const [count, stride] = [box.shape[axis], axis === 0 ? 1 : box.shape[0]];
  return u.map((_, node) => {
    const place = Math.floor(node / stride) % count;
    const line = node - place * stride;
    if (!onSide(plane, node))
      return (corrected[line + after[place] * stride] - corrected[line + before[place] * stride]) / (2 * h);
    const from = box.lines[axis].periodic ? place - 2 : Math.min(Math.max(place - 2, 0), count - 5);
    const at = (step: number): number => u[line + ((from + step + count) % count) * stride];
    return QUARTIC[place - from].reduce((sum, weight, step) => sum + weight * at(step), 0) / (12 * h);
  });
}

export function gradientFigure(compact: boolean, [hx, hy]: Spacings): StencilFigure {
  const difference = stencilNodes(1, ([i]) => i);
  const across = (hx / hy) ** 2;
  const nodes = stencilNodes(2, ([i, j]) => i * (j === 0 ? 6 - 2 * across : across));
  const parts: StencilPart[] = compact
    ? [
        { sign: "=", label: "$u / 12h$", nodes },
        { sign: "−", label: "$h f / 12$", nodes: difference },
      ]
    : [{ sign: "=", label: "$u / 2h$", nodes: difference }];
  return {
    kind: "stencil",
    id: "gradient",
    title: "Gradient",
    parts: [{ label: "$u_x$", nodes: [] }, ...parts],
  };
}
