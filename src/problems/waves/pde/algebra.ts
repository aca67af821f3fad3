/** Trees that hold unknown fields and their derivatives: tidying them, and linearising them. */
import { compile } from "../../../numerics/expression/compile.ts";
import { differentiate } from "../../../numerics/expression/differentiate.ts";
import {
  binary,
  call,
  childrenOf,
  type Expression,
  isLiteral,
  literal,
  substitute,
  withChildren,
} from "../../../numerics/expression/tree.ts";

/** Every other name in a tree is a field. */
const COORDINATES = ["x", "y", "t"];
export const AXES: readonly string[] = ["x", "y"];
/** A speed that upwinding takes as given: its size at each node, and its largest size on the grid. */
export const LOCAL_SPEED: string = "|local|";
export const PEAK_SPEED: string = "|peak|";

export function named(name: string): Expression {
  return { type: "name", name };
}

/** `_x`, `_y` or `_t`; once discretised, also `_xx` for a second derivative and `_x-` for a mirrored first one. */
export function derivativeOf(node: Expression): string | undefined {
  return node.type === "call" && !node.curve && node.name.startsWith("_") ? node.name : undefined;
}

export function readOperator(name: string): { axis: number; derivative: 1 | 2; mirrored: boolean } {
  return { axis: AXES.indexOf(name[1]), derivative: name[2] === name[1] ? 2 : 1, mirrored: name[2] === "-" };
}

function namesIn(node: Expression): string[] {
  return node.type === "name" ? [node.name] : [...new Set(childrenOf(node).flatMap(namesIn))];
}

export function fieldsIn(node: Expression): string[] {
  return namesIn(node).filter((name) => !COORDINATES.includes(name));
}

export function isSpeed(node: Expression): boolean {
  return node.type === "call" && (node.name === LOCAL_SPEED || node.name === PEAK_SPEED);
}

/** Works out what is constant, drops zeros and ones, and differentiates known functions exactly. */
export function simplify(tree: Expression): Expression {
  const children = childrenOf(tree).map(simplify);
  if (children.length === 0) return tree;
  const node = withChildren(tree, children);
  const [left, right] = children;
  const derivative = derivativeOf(node);
  if (derivative) return fieldsIn(left).length > 0 ? node : simplify(differentiate(left, derivative[1]));
  if (children.every((child) => child.type === "number")) {
    return literal(compile(isSpeed(node) ? call("abs", left) : node, [])([]));
  }
  if (node.type !== "binary") return node;
  const { operator } = node;
  if ((operator === "*" || operator === "/") && isLiteral(left, 0)) return left;
  if (operator === "*" && (isLiteral(right, 0) || isLiteral(left, 1))) return right;
  if (operator === "+" && isLiteral(left, 0)) return right;
  if ((operator === "+" || operator === "-") && isLiteral(right, 0)) return left;
  return (operator === "*" || operator === "/" || operator === "^") && isLiteral(right, 1) ? left : node;
}

/** A coefficient times some derivatives of a small change in a field. */
export interface Term {
  field: string;
  operators: string[];
  coefficient: Expression;
}

/** The slope of an operation with respect to one of its operands. */
function slopeOf(node: Expression, operand: number): Expression {
  const children = childrenOf(node);
  const bare = withChildren(
    node,
    children.map((child, index) => (child.type === "number" ? child : named(`#${index}`))),
  );
  const operands = new Map(children.map((child, index) => [`#${index}`, child]));
  return substitute(differentiate(bare, `#${operand}`), operands);
}

/** How a tree answers a small change in its fields. Coefficients are frozen: derivatives pass over them. */
export function linearise(node: Expression): Term[] {
  if (node.type === "name")
    return fieldsIn(node).map((field) => ({ field, operators: [], coefficient: literal(1) }));
  if (isSpeed(node)) return [];
  const parts = childrenOf(node).map(linearise);
  const derivative = derivativeOf(node);
  if (derivative)
    return parts[0].map((term) => ({ ...term, operators: [...term.operators, derivative].sort() }));
  const merged = new Map<string, Term>();
  parts.forEach((terms, operand) => {
    for (const term of terms) {
      const key = [term.field, ...term.operators].join(" ");
      const added = binary("*", slopeOf(node, operand), term.coefficient);
      const coefficient = simplify(binary("+", merged.get(key)?.coefficient ?? literal(0), added));
      merged.set(key, { ...term, coefficient });
    }
  });
  return [...merged.values()].filter(({ coefficient }) => !isLiteral(coefficient, 0));
}

/** Whether the tree is linear in its fields, sources aside. */
export function isLinear(node: Expression): boolean {
  const children = childrenOf(node);
  const live = children.filter((child) => fieldsIn(child).length > 0);
  if (live.length === 0) return true;
  if (!live.every(isLinear)) return false;
  if (node.type !== "binary") return node.type === "negate" || derivativeOf(node) !== undefined;
  if (node.operator === "*") return live.length === 1;
  if (node.operator === "/") return fieldsIn(node.right).length === 0;
  return node.operator === "+" || node.operator === "-";
}

export function orderAlong({ operators }: Term, axis: number): number {
  return operators.filter((name) => name[1] === AXES[axis]).length;
}

/** The coefficient of a field's first derivative along an axis. */
export function slopeCoefficient(terms: readonly Term[], field: string, axis: number): Expression {
  const found = terms.find((term) => term.field === field && term.operators.join() === `_${AXES[axis]}`);
  return found?.coefficient ?? literal(0);
}
