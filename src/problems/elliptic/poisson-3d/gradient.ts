/** The gradient of a solution of Poisson's equation in three dimensions. */
import { stridesOf } from "../../../numerics/shape.ts";
import { axesMoved, StencilMatrix } from "../../../numerics/stencil-matrix.ts";
import { type Box, faceNodes } from "../../box.ts";
import { QUARTIC } from "../poisson-2d/gradient.ts";

/** No compact rule reaches the sides, which take explicit differences of fourth order. */
function fillSides(box: Box, u: Float64Array, axis: number, slope: Float64Array): Float64Array {
  const [stride, count] = [stridesOf(box.shape)[axis], box.shape[axis]];
  const faces = box.shape.flatMap((_, normal) => [
    faceNodes(box, normal, "first"),
    faceNodes(box, normal, "last"),
  ]);
  for (const face of faces) {
    for (const node of face) {
      const index = Math.floor(node / stride) % count;
      const place = index - Math.min(Math.max(index - 2, 0), count - 5);
      const sum = QUARTIC[place].reduce(
        (total, weight, at) => total + weight * u[node + (at - place) * stride],
        0,
      );
      slope[node] = sum / (12 * box.lines[axis].spacing);
    }
  }
  return slope;
}

export function centralSlope(box: Box, u: Float64Array, axis: number): Float64Array {
  const slope = new Float64Array(u.length);
  new StencilMatrix(box.shape, 1, (offset) => offset[axis]).accumulate(
    u,
    slope,
    0.5 / box.lines[axis].spacing,
  );
  return fillSides(box, u, axis, slope);
}

/** Section 2.5 of Gupta's review: 12h u_x = 2 (u_E - u_W) + Σ over edges of a_x u - 2h³ f_x, a being the offset. */
export function compactSlope(
  box: Box,
  u: Float64Array,
  axis: number,
  sourceSlope: Float64Array,
): Float64Array {
  const h = box.lines[axis].spacing;
  const slope = sourceSlope.map((value) => (-h * h * value) / 6);
  new StencilMatrix(box.shape, 2, (offset) => offset[axis] * (3 - axesMoved(offset))).accumulate(
    u,
    slope,
    1 / (12 * h),
  );
  return fillSides(box, u, axis, slope);
}
