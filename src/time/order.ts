/** The order of accuracy of an integrator, from the order conditions on its coefficients. */
import { tableauOf, weigh, type Integrator, type Tableau, type ThreeLevel } from "./integrator.ts";

/** Lets through coefficients that a paper prints to ten digits. */
const RESIDUAL = 1e-9;
export const HIGHEST_ORDER: number = 10;

/** A rooted tree, reduced to what Butcher's conditions need: b · weights = 1 / density. */
interface Tree {
  order: number;
  density: number;
  weights: number[];
}

/** The order up to which every condition is met to within `residual`. */
export function tableauOrder({ a, b }: Tableau, residual: number = RESIDUAL): number {
  const trees: Tree[] = [];

  /** Every way to hang `nodes` more nodes on a root. Branches are taken in list order, so none repeats. */
  const grow = (root: Tree, nodes: number, first: number): Tree[] => {
    if (nodes === 0) return [root];
    return trees.flatMap((branch, index) => {
      if (index < first || branch.order > nodes) return [];
      const weights = root.weights.map((weight, stage) => weight * weigh(a[stage], branch.weights));
      return grow({ ...root, density: root.density * branch.density, weights }, nodes - branch.order, index);
    });
  };

  for (let order = 1; order <= HIGHEST_ORDER; order++) {
    const grown = grow({ order, density: order, weights: b.map(() => 1) }, order - 1, 0);
    if (grown.some((tree) => Math.abs(weigh(b, tree.weights) - 1 / tree.density) > residual))
      return order - 1;
    trees.push(...grown);
  }
  return HIGHEST_ORDER;
}

/** The highest degree of u = t^degree that one step from t = 0 and t = -1 carries exactly to t = 1. */
function threeLevelOrder({ levels, rates }: ThreeLevel): number {
  for (let degree = 0; degree <= HIGHEST_ORDER; degree++) {
    const values = [0, -1].map((time) => time ** degree);
    const slopes = [0, -1].map((time) => (degree === 0 ? 0 : degree * time ** (degree - 1)));
    if (Math.abs(weigh(levels, values) + weigh(rates, slopes) - 1) > RESIDUAL) return Math.max(0, degree - 1);
  }
  return HIGHEST_ORDER;
}

/** The order on nonlinear problems. */
export function orderOf({ method }: Integrator): number {
  return method.form === "three-level" ? threeLevelOrder(method) : tableauOrder(tableauOf(method));
}
