/**
 * Section 3 of Gupta's review. The unknowns are u and U = h ∇u. Each list has the weights of the centre and
 * then of faces, edges and corners; a is the offset of a node.
 *
 *   Σ value u + Σ slope (a · U) = h⁴ Σ source f
 *   U_i + Σ gradient.slope a_i (a · U) - Σ gradient.value a_i u = h⁴ Σ gradient.source a_i f
 */
import type { Params } from "./problems.ts";

export interface Relation {
  value: number[];
  slope: number[];
  source: number[];
}

export interface BiharmonicScheme extends Relation {
  order: number;
  gradient: Relation;
}

export const PADE: Relation = { value: [0, 3 / 4], slope: [0, 1 / 4], source: [0] };

/**
 * By dimensions. The review prints only the Padé rule for the gradient, which leaves the fourth-order scheme at
 * second order, and no fourth-order scheme in 3D. Those below follow from Taylor series and reproduce its
 * tables. Its fourth-order right side in 2D is misprinted.
 */
export const SCHEMES: Record<Params["method"], Record<number, BiharmonicScheme>> = {
  second: {
    2: { order: 2, value: [28, -8, 1], slope: [0, 3], source: [1 / 2], gradient: PADE },
    3: { order: 2, value: [48, -10, 1], slope: [0, 3], source: [1 / 2], gradient: PADE },
  },
  fourth: {
    2: {
      order: 4,
      value: [792, -216, 18],
      slope: [0, 84, 3],
      source: [11, 1],
      gradient: { value: [0, 3 / 5, 3 / 40], slope: [0, 1 / 5, 1 / 40], source: [0, 1 / 240] },
    },
    3: {
      order: 4,
      value: [1248, -228, 6, 6],
      slope: [0, 78, 3],
      source: [9, 1],
      gradient: { value: [0, 5 / 12, 11 / 120, -1 / 120], slope: [0, 3 / 20, 1 / 40], source: [0, 1 / 240] },
    },
  },
};
