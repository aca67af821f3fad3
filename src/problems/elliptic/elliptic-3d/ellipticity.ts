import { InputError } from "../../../input/errors.ts";
import { pointOf } from "../../../numerics/expression/sample.ts";
import { interiorNodes } from "../../../numerics/stencil-matrix.ts";
import { axesOf, type Box } from "../../box.ts";
import type { Coefficients } from "./modified.ts";

const ROUND_OFF = 1e-12;
const SECOND_ORDER = ["xx", "yy", "zz", "xy", "yz", "zx"] as const;

/**
 * Refuses an operator whose second-order part is not definite, with one sign, at the interior nodes. On the sides it
 * may degenerate, as x u_xx does, since no equation is set there.
 */
export function requireElliptic(box: Box, coefficients: Coefficients): void {
  const axes = axesOf(box);
  const fields = SECOND_ORDER.map((term) => coefficients[term].tabulate(...axes));
  const [a, b, c, xy, yz, zx] = fields;
  const interior = interiorNodes(box.shape);
  const short = (value: number): number => Number(value.toPrecision(6));
  const place = (node: number): string =>
    pointOf(axes, node)
      .map((value, axis) => `${box.coordinates[axis]} = ${short(value)}`)
      .join(", ");

  /** Sylvester's criterion, on the matrix scaled to a unit diagonal. Values that are not finite are refused later. */
  const check = (node: number, margin: number): void => {
    const sign = Math.sign(a[node] + b[node] + c[node]) || 1;
    const least = Math.min(sign * a[node], sign * b[node], sign * c[node]);
    const [ra, rb, rc] = [Math.sqrt(sign * a[node]), Math.sqrt(sign * b[node]), Math.sqrt(sign * c[node])];
    const [r, s, t] = [
      (sign * xy[node]) / (2 * ra * rb),
      (sign * yz[node]) / (2 * rb * rc),
      (sign * zx[node]) / (2 * rc * ra),
    ];
    const minor = Math.min(1 - r * r, 1 + 2 * r * s * t - r * r - s * s - t * t);
    const unlike =
      least <= Math.min(0, margin * Math.abs(a[node] + b[node] + c[node])) && (margin > 0 || least < 0);
    if (!unlike && !(minor <= margin)) return;
    const values = SECOND_ORDER.map((term, index) => `${term} = ${short(fields[index][node])}`);
    const remedy = unlike
      ? "Give xx, yy and zz one sign, and keep them from zero."
      : "The mixed coefficients are too large beside xx, yy and zz: make them smaller.";
    throw new InputError(
      `The operator is not elliptic at ${place(node)}, where the coefficients are ${values.join(", ")}. ${remedy}`,
    );
  };

  for (const node of interior) {
    check(node, ROUND_OFF);
    if (Math.sign(a[node]) === -Math.sign(a[interior[0]])) {
      throw new InputError(
        `The operator is not elliptic somewhere between ${place(interior[0])} and ${place(node)}, since xx, yy and zz change sign. Give them one sign throughout.`,
      );
    }
  }
  for (let node = 0; node < a.length; node++) check(node, -ROUND_OFF);
}
