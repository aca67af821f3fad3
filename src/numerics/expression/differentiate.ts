/** Symbolic differentiation. At a jump or a kink the result is the slope of one of the pieces that meet there. */
import { InputError } from "../../input/errors.ts";
import { FUNCTIONS } from "./functions.ts";
import { parseExpression } from "./parse.ts";
import { binary, call, exceeds, type Expression, isLiteral, literal, substitute } from "./tree.ts";

/** The product rule multiplies the size of a tree, so a long formula can have a derivative too slow to evaluate. */
const MAX_NODES = 200_000;
const ARGUMENTS = ["a", "b", "c"];
const ZERO = literal(0);

function add(left: Expression, right: Expression): Expression {
  return isLiteral(left, 0) ? right : isLiteral(right, 0) ? left : binary("+", left, right);
}

function negate(operand: Expression): Expression {
  return operand.type === "number" ? literal(0 - operand.value) : { type: "negate", operand };
}

function multiply(left: Expression, right: Expression): Expression {
  if (isLiteral(left, 0) || isLiteral(right, 0)) return ZERO;
  return isLiteral(left, 1) ? right : isLiteral(right, 1) ? left : binary("*", left, right);
}

function chainRule(name: string, args: Expression[], slopeOf: (node: Expression) => Expression): Expression {
  const { slopes } = FUNCTIONS[name];
  if (name === "if") return call("if", args[0], slopeOf(args[1]), slopeOf(args[2]));
  if (!slopes) return ZERO;
  if (args.length > slopes.length) return slopeOf(call(name, args[0], call(name, ...args.slice(1))));
  const values = new Map(args.map((arg, index) => [ARGUMENTS[index], arg]));
  const terms = args.map((arg, index) =>
    multiply(substitute(parseExpression(slopes[index], ARGUMENTS), values), slopeOf(arg)),
  );
  return terms.reduce(add);
}

/** A constant exponent is lowered here, so that x^1 never leads to 0 times x^-1 at x = 0. */
function powerRule(base: Expression, exponent: number): Expression {
  if (exponent === 1) return literal(1);
  return multiply(literal(exponent), binary("^", base, literal(exponent - 1)));
}

export function differentiate(tree: Expression, name: string): Expression {
  const slopeOf = (node: Expression): Expression => {
    if (node.type === "number") return ZERO;
    if (node.type === "name") return literal(node.name === name ? 1 : 0);
    if (node.type === "negate") return negate(slopeOf(node.operand));
    if (node.type === "call" && node.curve) {
      return multiply({ ...node, curve: node.curve.derivative() }, slopeOf(node.args[0]));
    }
    if (node.type === "call") return chainRule(node.name, node.args, slopeOf);
    const { left, right } = node;
    switch (node.operator) {
      case "+":
        return add(slopeOf(left), slopeOf(right));
      case "-":
        return add(slopeOf(left), negate(slopeOf(right)));
      case "*":
        return add(multiply(slopeOf(left), right), multiply(left, slopeOf(right)));
      case "/": {
        const numerator = add(slopeOf(left), negate(multiply(node, slopeOf(right))));
        return isLiteral(numerator, 0) ? ZERO : binary("/", numerator, right);
      }
      case "^":
        if (right.type === "number") return multiply(powerRule(left, right.value), slopeOf(left));
        return chainRule("pow", [left, right], slopeOf);
      default:
        return ZERO;
    }
  };
  const derivative = slopeOf(tree);
  if (exceeds(derivative, MAX_NODES)) {
    throw new InputError("The derivative of this formula is too long to evaluate. Simplify the formula.");
  }
  return derivative;
}
