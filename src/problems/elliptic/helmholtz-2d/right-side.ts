/** The right sides of the five- and nine-point methods, with what Neumann sides add to them. */
import { axesOf } from "../../box.ts";
import type { Equation } from "../equation.ts";
import { faceAxes } from "../grid.ts";
import type { Smooth, Terms } from "../smooth.ts";
import { ninePointOf, type NinePointMethod } from "./methods.ts";
import { addApplied, addBlock, type Plane } from "./plane.ts";

export interface Discretisation {
  method: NinePointMethod;
  k: number;
  /** Whether the right side takes the derivatives of f from its formula, or from its values. */
  derivatives: "exact" | "differences";
  /** Of the sixth-order method on a Neumann side: the published row is of fourth order. */
  closure?: "sixth" | "published";
  /** Formulas for u_x and u_y on Neumann sides. */
  slopes?: readonly string[];
}

/** The weights of f, of f_xx + f_yy, of f_xxxx + f_yyyy and of f_xxyy: Nabavi et al.'s Eq. (28), over h². */
function sourceWeights(k: number, h: number): number[] {
  const K = (k * h) ** 2;
  return [1 - K / 12 + (K * K) / 360, (h * h * (1 - K / 30)) / 12, h ** 4 / 360, h ** 4 / 90];
}

/** Eq. (28) from values of f, which reach one node beyond the unknowns' neighbours. */
function differencedSource({ unknown, spacings: [h] }: Plane, source: Smooth, k: number): Float64Array {
  const wider = unknown.map((x) =>
    Float64Array.from({ length: x.length + 4 }, (_, node) => x[0] + (node - 2) * h),
  );
  const f = source.sample(...wider);
  const [own, second, fourth, mixed] = sourceWeights(k, h);
  const [width, row] = [unknown[0].length, wider[0].length];
  return new Float64Array(width * unknown[1].length).map((_, index) => {
    const at = (index % width) + 2 + (Math.floor(index / width) + 2) * row;
    const ring = (a: number, b: number): number => f[at - a] + f[at + a] + f[at - b] + f[at + b];
    const [near, far, corners] = [ring(1, row), ring(2, 2 * row), ring(row - 1, row + 1)];
    return (
      own * f[at] +
      (second * (16 * near - far - 60 * f[at])) / (12 * h * h) +
      (fourth * (far - 4 * near + 12 * f[at]) + mixed * (corners - 2 * near + 4 * f[at])) / h ** 4
    );
  });
}

function interiorSide(
  plane: Plane,
  source: Smooth,
  { method, k, derivatives }: Discretisation,
): Float64Array {
  const f = source.sample(...axesOf(plane.box));
  if (method === "five-point") return f;
  const [hx, hy] = plane.spacings;
  const side = new Float64Array(f.length);
  if (method === "nine-point" && derivatives === "differences")
    return addApplied(plane, { constant: 1, along: [1 / 12, 1 / 12], cross: 0 }, f, 1, side);
  const [own, second, fourth, mixed] = sourceWeights(k, hx);
  const terms: Terms =
    method === "nine-point"
      ? { u: 1, xx: (hx * hx) / 12, yy: (hy * hy) / 12 }
      : { u: own, xx: second, yy: second, xxxx: fourth, yyyy: fourth, xxyy: mixed };
  const block =
    derivatives === "exact"
      ? source.apply(terms).sample(...plane.unknown)
      : differencedSource(plane, source, k);
  addBlock(plane, block, { corner: plane.transform.first, width: plane.unknown[0].length }, side);
  return side;
}

/**
 * The operator mirrors the solution in a Neumann side. What the true ghost nodes differ by goes to the right side, as
 * operators on the slope β and on f. These are for the first end of `axis`; at the last they change sign.
 */
function ghostTerms({ spacings }: Plane, axis: number, how: Discretisation): { slope: Terms; source: Terms } {
  const { method, k, derivatives, closure } = how;
  const [n, t] = axis === 0 ? ["x", "y"] : ["y", "x"];
  const h = spacings[axis];
  if (method === "five-point") return { slope: { u: 2 / h }, source: {} };
  if (method === "nine-point") {
    // u(h) - u(-h) = 2 h β + (h³/3) u_nnn, and the equation gives u_nnn = f_n - k² β - β_tt.
    const { along, cross } = ninePointOf(method, k, spacings);
    const third = (along[axis] * h ** 3) / 3;
    return {
      slope: {
        u: 2 * h * along[axis] - k * k * third,
        [t + t]: 2 * h * cross * spacings[1 - axis] ** 2 - third,
      },
      source: { [n]: third - (derivatives === "differences" ? h / 6 : 0) },
    };
  }
  // Nabavi et al.'s Eqs. (52) and (53). `kept` restores the term h⁴ u_nnntt/180 that their Eq. (47) drops.
  const K = (k * h) ** 2;
  const scale = 2 / (h * (1 - (K * K) / 120));
  const kept = closure === "published" ? 0 : (scale * h ** 4) / 180;
  return {
    slope: { u: scale * (1 - K / 6), [t + t]: -k * k * kept, [t.repeat(4)]: -kept },
    source: {
      [n]: (scale * h * h * (1 - K / 20)) / 6,
      [n.repeat(3)]: (scale * h ** 4) / 120,
      [n + t + t]: (scale * h ** 4) / 72 + kept,
    },
  };
}

/** Right at the nodes that are solved for. Dirichlet values are not yet in it. */
export function rightSide(plane: Plane, equation: Equation, how: Discretisation): Float64Array {
  const { box, ends, unknown, transform } = plane;
  const side = interiorSide(plane, equation.source, how);
  ends.forEach((parities, axis) => {
    if (parities === "periodic" || !parities.includes("even")) return;
    const terms = ghostTerms(plane, axis, how);
    const slope = equation.slope(how.slopes?.[axis] ?? "", box.coordinates[axis]);
    const parts = [slope.apply(terms.slope), equation.source.apply(terms.source)];
    (["first", "last"] as const).forEach((end, index) => {
      if (parities[index] !== "even") return;
      const face = unknown.with(axis, faceAxes(box, axis, end)[axis]);
      const corner = transform.first.with(axis, index * (box.shape[axis] - 1));
      for (const part of parts)
        addBlock(plane, part.sample(...face), { corner, width: face[0].length, weight: 1 - 2 * index }, side);
    });
  });
  return side;
}
