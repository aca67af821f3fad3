/** Makes equal subexpressions one object, so that each is evaluated once. */
import { childrenOf, type Curve, type Expression, withChildren } from "./tree.ts";

/** Gives the one representative of a tree. Its children are representatives too. */
export type Sharer = (node: Expression) => Expression;

export function createSharer(): Sharer {
  const byKey = new Map<string, Expression>();
  const seen = new Map<Expression, Expression>();
  const ids = new Map<Expression | Curve, number>();
  const idOf = (part: Expression | Curve): number => ids.get(part) ?? ids.set(part, ids.size).size - 1;
  const labelOf = (node: Expression): string | number => {
    if (node.type === "number") return Object.is(node.value, -0) ? "-0" : node.value;
    if (node.type === "call" && node.curve) return idOf(node.curve);
    return node.type === "binary" ? node.operator : node.type === "negate" ? "" : node.name;
  };
  const share: Sharer = (node) => {
    const known = seen.get(node);
    if (known) return known;
    const children = childrenOf(node).map(share);
    const key = `${node.type} ${labelOf(node)} ${children.map(idOf).join()}`;
    const shared = byKey.get(key) ?? withChildren(node, children);
    byKey.set(key, shared);
    seen.set(node, shared).set(shared, shared);
    return shared;
  };
  return share;
}
