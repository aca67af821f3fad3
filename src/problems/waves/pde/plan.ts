/**
 * Turns discretised trees into a list of passes over whole fields. Equal parts are found once, constant factors are
 * gathered, and a derivative or product that is needed in one sum alone is added straight into it.
 */
import { createSharer } from "../../../numerics/expression/share.ts";
import {
  binary,
  childrenOf,
  type Expression,
  literal,
  withChildren,
} from "../../../numerics/expression/tree.ts";
import { derivativeOf, fieldsIn, isSpeed } from "./algebra.ts";

/** Numbers are slots: the inputs, then the outputs, then the work fields. With `keep` = 1 a pass adds to `out`. */
export type Pass = { out: number } & (
  | { kind: "known"; tree: Expression }
  | { kind: "sum"; operands: number[]; weights: number[] }
  | { kind: "product"; operands: number[]; weight: number; keep: 0 | 1 }
  | { kind: "derivative"; operator: string; operand: number; weight: number; keep: 0 | 1 }
  | { kind: "pointwise"; node: Expression; operands: number[] }
);

export interface Plan {
  passes: Pass[];
  inputs: number;
  outputs: number;
  workFields: number;
}

/** Weights by term. */
type Sum = Map<Expression, number>;

const HIGHEST_PRODUCT_POWER = 8;

function createExpander(): (node: Expression) => Sum {
  const share = createSharer();
  const one = share(literal(1));
  const known = new Map<Expression, Sum>();
  const single = (term: Expression, weight: number): Sum =>
    new Map(weight === 0 ? [] : [[share(term), weight]]);
  const scaled = (sum: Sum, factor: number): Sum =>
    new Map([...sum].map(([term, weight]) => [term, weight * factor]));
  const factored = (node: Expression): [Expression, number] => {
    const sum = expand(node);
    return sum.size === 1 ? [...sum][0] : [node, 1];
  };

  const expandOnce = (node: Expression): Sum => {
    if (node.type === "number") return single(one, node.value);
    if (node.type === "negate") return scaled(expand(node.operand), -1);
    if (derivativeOf(node)) {
      const [operand, weight] = factored(childrenOf(node)[0]);
      return single(withChildren(node, [operand]), weight);
    }
    if (node.type !== "binary" || isKnown(node)) return single(node, 1);
    const { operator, left, right } = node;
    if (operator === "+" || operator === "-") {
      const sum = new Map(expand(left));
      for (const [term, weight] of expand(right))
        sum.set(term, (sum.get(term) ?? 0) + (operator === "+" ? weight : -weight));
      return new Map([...sum].filter(([, weight]) => weight !== 0));
    }
    if (operator === "*") {
      const [[first, firstWeight], [second, secondWeight]] = [left, right].map(factored);
      if (first === one) return scaled(expand(right), firstWeight);
      if (second === one) return scaled(expand(left), secondWeight);
      return single(binary("*", first, second), firstWeight * secondWeight);
    }
    if (right.type !== "number") return single(node, 1);
    const { value } = right;
    if (operator === "/") return scaled(expand(left), 1 / value);
    if (operator !== "^" || !Number.isInteger(value) || value < 2 || value > HIGHEST_PRODUCT_POWER)
      return single(node, 1);
    return expand(binary("*", value === 2 ? left : binary("^", left, literal(value - 1)), left));
  };

  const expand = (tree: Expression): Sum => {
    const node = share(tree);
    const sum = known.get(node) ?? expandOnce(node);
    known.set(node, sum);
    return sum;
  };
  return expand;
}

/** Whether it is a formula in space and time alone. */
function isKnown(node: Expression): boolean {
  const holdsSpeed = (part: Expression): boolean => isSpeed(part) || childrenOf(part).some(holdsSpeed);
  return fieldsIn(node).length === 0 && !holdsSpeed(node);
}

function isProduct(term: Expression): boolean {
  return term.type === "binary" && term.operator === "*" && !isKnown(term);
}

export function planOf(trees: readonly Expression[], fields: readonly string[]): Plan {
  const expand = createExpander();
  const uses = new Map<Expression, number>();
  const counted = new Set<Sum>();
  const count = (node: Expression): void => {
    const sum = expand(node);
    if (counted.has(sum)) return;
    counted.add(sum);
    for (const term of sum.keys()) {
      uses.set(term, (uses.get(term) ?? 0) + 1);
      if (uses.get(term) === 1 && !isKnown(term)) childrenOf(term).forEach(count);
    }
  };
  trees.forEach(count);

  const passes: Pass[] = [];
  const slots = new Map<Expression | Sum, number>();
  const firstWork = fields.length + trees.length;
  const stored = (key: Expression | Sum, write: (out: number) => void): number => {
    const known = slots.get(key);
    if (known !== undefined) return known;
    const out = firstWork + slots.size;
    slots.set(key, out);
    write(out);
    return out;
  };

  const accumulate = (term: Expression, weight: number, out: number, keep: 0 | 1): void => {
    const operands = childrenOf(term).map(slotOf);
    const operator = derivativeOf(term);
    passes.push(
      operator
        ? { kind: "derivative", operator, operand: operands[0], weight, keep, out }
        : { kind: "product", operands, weight, keep, out },
    );
  };
  const accumulates = (term: Expression): boolean => derivativeOf(term) !== undefined || isProduct(term);

  const slotOfTerm = (term: Expression): number => {
    if (term.type === "name" && fields.includes(term.name)) return fields.indexOf(term.name);
    return stored(term, (out) => {
      if (isKnown(term)) passes.push({ kind: "known", tree: term, out });
      else if (accumulates(term)) accumulate(term, 1, out, 0);
      else passes.push({ kind: "pointwise", node: term, operands: childrenOf(term).map(slotOf), out });
    });
  };

  const writeSum = (sum: Sum, out: number): void => {
    const fused = [...sum].filter(([term]) => accumulates(term) && uses.get(term) === 1 && !slots.has(term));
    const plain = [...sum].filter(([term]) => !fused.some(([other]) => other === term));
    if (sum.size === 0) passes.push({ kind: "sum", operands: [], weights: [], out });
    if (plain.length > 0) {
      const operands = plain.map(([term]) => slotOfTerm(term));
      passes.push({ kind: "sum", operands, weights: plain.map(([, weight]) => weight), out });
    }
    fused.forEach(([term, weight], index) => accumulate(term, weight, out, index + plain.length > 0 ? 1 : 0));
  };

  const slotOf = (node: Expression): number => {
    if (isKnown(node)) return slotOfTerm(node);
    const sum = expand(node);
    const [[term, weight] = [node, 0]] = sum;
    return sum.size === 1 && weight === 1 ? slotOfTerm(term) : stored(sum, (out) => writeSum(sum, out));
  };

  trees.forEach((tree, index) => writeSum(expand(tree), fields.length + index));
  return { passes, inputs: fields.length, outputs: trees.length, workFields: slots.size };
}
