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

/** Replaces names by whole expressions. */
export function substitute(node: Expression, replacements: ReadonlyMap<string, Expression>): Expression {
  const within = (child: Expression): Expression => substitute(child, replacements);
  switch (node.type) {
    case "number":
      return node;
    case "name":
      return replacements.get(node.name) ?? node;
    case "negate":
      return { type: "negate", operand: within(node.operand) };
    case "binary":
      return binary(node.operator, within(node.left), within(node.right));
    case "call":
      return { ...node, args: node.args.map(within) };
  }
}
