/** The syntax tree of a formula, shared by the parser, the compiler and differentiation. */
export type Operator = "+" | "-" | "*" | "/" | "^" | "<" | "<=" | ">" | ">=" | "==" | "!=" | "and" | "or";

/** A function of one argument that the notebook supplies, such as a table of data. */
export interface Curve {
  at: (position: number) => number;
  derivative(): Curve;
}

export type Expression =
  | { type: "number"; value: number }
  | { type: "name"; name: string }
  | { type: "negate"; operand: Expression }
  | { type: "binary"; operator: Operator; left: Expression; right: Expression }
  | { type: "call"; name: string; args: Expression[]; curve?: Curve };

export function literal(value: number): Expression {
  return { type: "number", value };
}

export function isLiteral(node: Expression, value: number): boolean {
  return node.type === "number" && node.value === value;
}

export function binary(operator: Operator, left: Expression, right: Expression): Expression {
  return { type: "binary", operator, left, right };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { type: "call", name, args };
}

export function childrenOf(node: Expression): Expression[] {
  if (node.type === "negate") return [node.operand];
  if (node.type === "binary") return [node.left, node.right];
  return node.type === "call" ? node.args : [];
}

export function mentions(node: Expression, name: string): boolean {
  return node.type === "name" ? node.name === name : childrenOf(node).some((child) => mentions(child, name));
}

/** The same operation on other operands. */
export function withChildren(node: Expression, children: Expression[]): Expression {
  if (node.type === "negate") return { type: "negate", operand: children[0] };
  if (node.type === "binary") return binary(node.operator, children[0], children[1]);
  return node.type === "call" ? { ...node, args: children } : node;
}

/** Replaces names by whole expressions. */
export function substitute(node: Expression, replacements: ReadonlyMap<string, Expression>): Expression {
  if (node.type === "name") return replacements.get(node.name) ?? node;
  return withChildren(
    node,
    childrenOf(node).map((child) => substitute(child, replacements)),
  );
}

/** Whether the tree has more nodes than `limit`. It stops counting there. */
export function exceeds(tree: Expression, limit: number): boolean {
  const pending = [tree];
  let count = 0;
  for (let node; (node = pending.pop()) && ++count <= limit;) pending.push(...childrenOf(node));
  return count > limit;
}

/** The derivative that a subscript such as "xxy" writes: one call of `_x`, `_y` or `_t` for each letter. */
export function subscripted(operand: Expression, letters: string): Expression {
  return [...letters].reduce((inner, letter) => call(`_${letter}`, inner), operand);
}
