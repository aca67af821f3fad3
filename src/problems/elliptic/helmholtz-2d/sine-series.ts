/** Biazar and Asayesh's solver: Lele's second derivative along each axis, made diagonal by a sine series. */
import { axesOf } from "../../box.ts";
import { maxNorm } from "../../norms.ts";
import { boundaryField, type Equation } from "../equation.ts";
import { faceAxes } from "../grid.ts";
import type { Smooth } from "../smooth.ts";
import { type Inspector, solveModes } from "./fast-solve.ts";
import { type ALPHAS, modeSymbol } from "./methods.ts";
import type { Plane } from "./plane.ts";

/** Data on the sides below this share of the field count as zero. */
const VANISHING = 1e-10;

/** Adds `weight` times the straight line between a formula's values at the two ends of `axis`. */
function addBlend({ box }: Plane, axis: number, formula: Smooth, weight: number, out: Float64Array): void {
  const [from, to] = (["first", "last"] as const).map((end) => formula.sample(...faceAxes(box, axis, end)));
  const [nx, ny] = box.shape;
  for (let j = 0; j < ny; j++) {
    for (let i = 0; i < nx; i++) {
      const [share, along] = axis === 0 ? [i / (nx - 1), j] : [j / (ny - 1), i];
      out[i + j * nx] += weight * ((1 - share) * from[along] + share * to[along]);
    }
  }
}

/** Coons's patch, which takes the boundary values. What it contributes to the equation is taken off `side`. */
function lift(plane: Plane, boundary: Smooth, k: number, side: Float64Array): Float64Array {
  const [nx, ny] = plane.box.shape;
  const [a, b, c, d] = boundary.sample(...plane.box.lines.map(({ domain }) => domain));
  const patch = side.map((_, node) => {
    const [s, t] = [(node % nx) / (nx - 1), Math.floor(node / nx) / (ny - 1)];
    return -((1 - t) * ((1 - s) * a + s * b) + t * ((1 - s) * c + s * d));
  });
  ["yy", "xx"].forEach((tangent, axis) => {
    addBlend(plane, axis, boundary, 1, patch);
    addBlend(plane, axis, boundary.d(tangent), -1, side);
  });
  for (let node = 0; node < side.length; node++) side[node] -= k * k * patch[node];
  return patch;
}

export function solveSineSeries(
  plane: Plane,
  { source, boundary }: Equation,
  { method, k }: { method: keyof typeof ALPHAS; k: number },
  inspect: Inspector,
): { u: Float64Array; warnings: string[] } {
  const { box, spacings } = plane;
  const side = source.sample(...axesOf(box));
  const size = maxNorm(side);
  const length = Math.min(...box.lines.map(({ domain: [from, to] }) => to - from));
  const lifted = maxNorm(boundaryField(box, boundary)) > (VANISHING * size) / (k * k + length ** -2);
  const offenders = [
    ...(lifted ? ["boundary values"] : []),
    ...(maxNorm(boundaryField(box, source)) > VANISHING * size ? ["source"] : []),
  ];
  const known = lifted ? lift(plane, boundary, k, side) : new Float64Array(side.length);
  const u = solveModes(plane, { symbol: modeSymbol(method, k, spacings), k, inspect }, side, known);
  const warning = `The sine series assumes that $u$ and $f$ vanish on the boundary. Here that fails for the ${offenders.join(" and the ")}, so expect only second order. Nabavi's method keeps sixth order.`;
  return { u, warnings: offenders.length > 0 ? [warning] : [] };
}
