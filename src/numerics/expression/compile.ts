/** Turns a tree into nested closures. No text ever becomes code. */
import { FUNCTIONS } from "./functions.ts";
import { childrenOf, type Expression, type Operator } from "./tree.ts";

/** Takes the values of the arguments, in the order in which they were named. */
export type Evaluator = (point: ArrayLike<number>) => number;

const OPERATORS: Readonly<Record<Operator, (left: Evaluator, right: Evaluator) => Evaluator>> = {
  "+": (left, right) => (point) => left(point) + right(point),
  "-": (left, right) => (point) => left(point) - right(point),
  "*": (left, right) => (point) => left(point) * right(point),
  "/": (left, right) => (point) => left(point) / right(point),
  "^": (left, right) => (point) => left(point) ** right(point),
  "<": (left, right) => (point) => Number(left(point) < right(point)),
  "<=": (left, right) => (point) => Number(left(point) <= right(point)),
  ">": (left, right) => (point) => Number(left(point) > right(point)),
  ">=": (left, right) => (point) => Number(left(point) >= right(point)),
  "==": (left, right) => (point) => Number(left(point) === right(point)),
  "!=": (left, right) => (point) => Number(left(point) !== right(point)),
  and: (left, right) => (point) => (left(point) && right(point) ? 1 : 0),
  or: (left, right) => (point) => (left(point) || right(point) ? 1 : 0),
};

function closureOf(node: Expression, parts: Evaluator[], argumentNames: readonly string[]): Evaluator {
  const [first, second] = parts;
  switch (node.type) {
    case "number":
      return () => node.value;
    case "name": {
      const index = argumentNames.indexOf(node.name);
      if (index < 0) throw new Error(`No value is given for ${node.name}.`);
      return (point) => point[index];
    }
    case "negate":
      return (point) => -first(point);
    case "binary":
      return OPERATORS[node.operator](first, second);
    case "call": {
      const apply: (...args: number[]) => number = node.curve?.at ?? FUNCTIONS[node.name].apply;
      if (parts.length === 1) return (point) => apply(first(point));
      if (parts.length === 2) return (point) => apply(first(point), second(point));
      return (point) => apply(...parts.map((part) => part(point)));
    }
  }
}

/** Every name in the tree must be among `argumentNames`. Parts that name none are evaluated once, here. */
export function compile(tree: Expression, argumentNames: readonly string[]): Evaluator {
  const constants = new Set<Evaluator>();
  const build = (node: Expression): Evaluator => {
    const parts = childrenOf(node).map(build);
    const closure = closureOf(node, parts, argumentNames);
    if (node.type === "name" || !parts.every((part) => constants.has(part))) return closure;
    const value = closure([]);
    const constant = (): number => value;
    constants.add(constant);
    return constant;
  };
  return build(tree);
}
