/** The left sides of the methods for lap(u) + k² u = f, and what they do to a wave. */
import type { Method } from "./problem.ts";

/** constant + along[0] δx² + along[1] δy² + cross δx² δy², where δ² is the second difference (1, -2, 1). */
export interface NinePoint {
  constant: number;
  along: [number, number];
  cross: number;
}

export type NinePointMethod = Exclude<Method, "biazar4" | "biazar6">;
export type Spacings = readonly [number, number];

/** A method acts on a mode through one number for each axis. Kept apart, they suffer no cancellation. */
export interface ModeSymbol {
  /** Of the phase per cell. */
  factor(angle: number): number;
  /** Close to k² - kx² - ky². */
  combine(x: number, y: number): number;
}

export const ORDERS: Readonly<Record<Method, number>> = {
  "five-point": 2,
  "nine-point": 4,
  nabavi6: 6,
  biazar4: 4,
  biazar6: 6,
};

/** The parameter of Lele's second derivative, Biazar and Asayesh's Eq. (2.5). */
export const ALPHAS = { biazar4: 1 / 10, biazar6: 2 / 11 } as const;

export function isNinePoint(method: Method): method is NinePointMethod {
  return !Object.hasOwn(ALPHAS, method);
}

export function ninePointOf(method: NinePointMethod, k: number, [hx, hy]: Spacings): NinePoint {
  const [x, y, k2] = [hx ** -2, hy ** -2, k * k];
  if (method === "five-point") return { constant: k2, along: [x, y], cross: 0 };
  // Gupta's Eq. (3), for any cell, with f - k² u as its source.
  if (method === "nine-point")
    return { constant: k2, along: [x + k2 / 12, y + k2 / 12], cross: (x + y) / 12 };
  // Nabavi, Siddiqui and Dargahi's Eq. (26), regrouped and divided by h².
  const K = k2 / x;
  return { constant: k2 * (1 - K / 12 + (K * K) / 360), along: [x, x], cross: x * (1 / 6 + K / 180) };
}

/** The weight of the node that lies i and j cells from the centre, each 0 or ±1. */
export function weightOf({ constant, along, cross }: NinePoint, i: number, j: number): number {
  const [x, y] = [i, j].map((offset) => (offset === 0 ? -2 : 1));
  const own = i === 0 && j === 0 ? constant : 0;
  return own + (j === 0 ? along[0] * x : 0) + (i === 0 ? along[1] * y : 0) + cross * x * y;
}

/** a and b of Eq. (2.5). */
export function leleWeights(alpha: number): [number, number] {
  return [(4 * (1 - alpha)) / 3, (10 * alpha - 1) / 3];
}

export function modeSymbol(method: Method, k: number, spacings: Spacings): ModeSymbol {
  const second = (angle: number): number => -4 * Math.sin(angle / 2) ** 2;
  if (isNinePoint(method)) {
    const { constant, along, cross } = ninePointOf(method, k, spacings);
    const [alongX, alongY] = along;
    return { factor: second, combine: (x, y) => constant + alongX * x + alongY * y + cross * x * y };
  }
  const alpha = ALPHAS[method];
  const [a, b] = leleWeights(alpha);
  const [alongX, alongY] = spacings.map((spacing) => spacing ** -2);
  return {
    factor: (angle) => (a * second(angle) - b * Math.sin(angle) ** 2) / (1 + 2 * alpha * Math.cos(angle)),
    combine: (x, y) => k * k + alongX * x + alongY * y,
  };
}

/** h² times what the left side does to exp(i(kx x + ky y)) on square cells. It is zero for the waves that the grid carries. */
export function symbolOf(method: Method, kxh: number, kyh: number, kh: number): number {
  const { factor, combine } = modeSymbol(method, kh, [1, 1]);
  return combine(factor(kxh), factor(kyh));
}
