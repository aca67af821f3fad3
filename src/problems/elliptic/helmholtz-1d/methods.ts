/** Elconsul and Lagha's three-point methods for u'' + k² u = f. In their formulas K is (kh)². */
import { type StencilFigure, symmetricNodes } from "../../../figures/stencil.ts";
import type { ModeSymbol } from "../helmholtz-2d/methods.ts";
import type { Method } from "./problem.ts";

/** The weight of a node, and that of each of its two neighbours. */
export type Triple = [centre: number, beside: number];

export interface Weights {
  /** The right side: of h² f, h⁴ f'' and h⁶ f''''. */
  source: Triple[];
  /** u(h) - u(-h) about a Neumann end: of 2h u', and then of h³ f' and h⁵ f'''. */
  slope: number;
  ghost: Triple[];
}

export const ORDERS: Readonly<Record<Method, number>> = { order2: 2, order4: 4, order6: 6, order8: 8 };

export function weightsOf(method: Method, kh: number): Weights {
  const K = kh * kh;
  switch (method) {
    case "order2":
      return { source: [[1, 0]], slope: 1, ghost: [] };
    // Eqs. (28) and (29).
    case "order4":
      return {
        source: [
          [1 - K / 12, 0],
          [1 / 12, 0],
        ],
        slope: 1 - K / 6,
        ghost: [[1 / 3, 0]],
      };
    // Eqs. (26) and (27). The paper has -K²/120, which gives fourth order unless the slope is zero.
    case "order6":
      return {
        source: [
          [1 - (7 * K) / 90, -K / 360],
          [7 / 90, 1 / 360],
        ],
        slope: 1 - K / 6 + K ** 2 / 120,
        ghost: [[(9 - K / 2) / 30, 1 / 60]],
      };
    // Eqs. (16) and (23), with 1/63 as in Eq. (25) where (23) has 1/3.
    case "order8":
      return {
        source: [
          [1 - K / 12 + (3 * K ** 2) / 1120, K ** 2 / 20160],
          [(1 - (9 * K) / 280) / 12, -K / 20160],
          [3 / 1120, 1 / 20160],
        ],
        slope: 1 - K / 6 + K ** 2 / 120 - K ** 3 / 5040,
        ghost: [
          [(1 - K / 21 + K ** 2 / 840) / 3, -K / 2520],
          [1 / 63, 1 / 2520],
        ],
      };
  }
}

/** The weights of u: the second difference, and k² u weighted as f is. */
export function leftSide(method: Method, kh: number): Triple {
  const [centre, beside] = weightsOf(method, kh).source[0];
  return [kh * kh * centre - 2, kh * kh * beside + 1];
}

/** The left side over h², regrouped so that long waves suffer no cancellation. */
export function modeSymbol(method: Method, k: number, spacing: number): ModeSymbol {
  const [centre, beside] = weightsOf(method, k * spacing).source[0];
  const [constant, along] = [k * k * (centre + 2 * beside), spacing ** -2 + k * k * beside];
  return { factor: (angle) => -4 * Math.sin(angle / 2) ** 2, combine: (x) => constant + along * x };
}

export function stencilFigure(method: Method, kh: number): StencilFigure {
  const labels = ["$h^2 f$", "$h^4 f^{(2)}$", "$h^6 f^{(4)}$"];
  const right = weightsOf(method, kh).source.map((triple, index) => ({
    sign: index === 0 ? "=" : "+",
    label: labels[index],
    nodes: symmetricNodes(1, triple),
  }));
  const parts = [{ label: "$u$", nodes: symmetricNodes(1, leftSide(method, kh)) }, ...right];
  return { kind: "stencil", id: "stencil", title: `Stencil of order ${ORDERS[method]}`, parts };
}
