/** A tree in TeX, with brackets only where they are needed. */
import { own } from "../../input/json.ts";
import type { Expression, Operator } from "./tree.ts";

const GREEK =
  /^(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi|omega|Gamma|Delta|Theta|Lambda|Phi|Psi|Omega)$/;
const RELATIONS: Partial<Record<Operator, string>> = {
  "<": "<",
  "<=": "\\le",
  ">": ">",
  ">=": "\\ge",
  "==": "=",
  "!=": "\\ne",
  and: "\\land",
  or: "\\lor",
};

/** How tightly a piece holds together. */
const [RELATION, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];
type Piece = [tex: string, binding: number];

function nameTex(name: string): string {
  const [, letters, digits] = /^(.*?)(\d*)$/.exec(name) ?? [];
  const word = GREEK.test(letters)
    ? `\\${letters}`
    : letters.length > 1
      ? `\\mathrm{${letters.replaceAll("_", "\\_")}}`
      : letters.replace("_", "\\_");
  return digits ? `{${word}_{${digits}}}` : `{${word}}`;
}

function atLeast(binding: number, node: Expression): string {
  const [tex, held] = pieceOf(node);
  return held < binding ? `\\left(${tex}\\right)` : tex;
}

function callPiece(node: Expression & { type: "call" }): Piece {
  let [letters, operand]: [string, Expression] = ["", node];
  while (operand.type === "call" && operand.name.startsWith("_"))
    [letters, operand] = [operand.name[1] + letters, operand.args[0]];
  if (letters) return [`${atLeast(ATOM, operand)}_{${letters}}`, operand.type === "name" ? ATOM : POWER];
  const inner = node.args.map(texOf).join(", ");
  if (node.name === "lap") return [`\\nabla^2 ${atLeast(POWER, node.args[0])}`, PRODUCT];
  if (node.name === "sqrt") return [`\\sqrt{${inner}}`, ATOM];
  if (node.name === "abs") return [`\\left|${inner}\\right|`, ATOM];
  return [`\\operatorname{${node.name}}\\!\\left(${inner}\\right)`, ATOM];
}

function pieceOf(node: Expression): Piece {
  if (node.type === "number") {
    const [digits, exponent] = String(node.value).split("e");
    return exponent ? [`${digits} \\times 10^{${Number(exponent)}}`, PRODUCT] : [digits, ATOM];
  }
  if (node.type === "name") return [nameTex(node.name), ATOM];
  if (node.type === "negate") return [`-${atLeast(PRODUCT, node.operand)}`, SUM];
  if (node.type === "call") return callPiece(node);
  const { operator, left, right } = node;
  const relation = own(RELATIONS, operator);
  if (relation) return [`${atLeast(SUM, left)} ${relation} ${atLeast(SUM, right)}`, RELATION];
  if (operator === "/") return [`\\tfrac{${texOf(left)}}{${texOf(right)}}`, POWER];
  if (operator === "^") return [`${atLeast(ATOM, left)}^{${texOf(right)}}`, POWER];
  if (operator !== "*") return [`${atLeast(SUM, left)} ${operator} ${atLeast(PRODUCT, right)}`, SUM];
  // A leading minus sign may stand before the whole product.
  const signed = pieceOf(left)[1] === SUM && !(left.type === "binary" && left.operator !== "*");
  const factor = atLeast(PRODUCT, right);
  const sign = /^\d|^\\tfrac/.test(factor) ? "\\cdot" : "\\,";
  return [`${signed ? texOf(left) : atLeast(PRODUCT, left)} ${sign} ${factor}`, signed ? SUM : PRODUCT];
}

export function texOf(node: Expression): string {
  return pieceOf(node)[0];
}
