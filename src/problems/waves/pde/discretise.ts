/**
 * Puts the scheme's operators in the place of derivatives. An upwind scheme D and its mirror image D⁻ are split into
 * a central part (D + D⁻)/2, which takes every derivative, and a damping (D - D⁻)/2, which is added in proportion to
 * the speed. For one equation that is D or D⁻ by the sign of the speed; for a flux or a system it is the splitting
 * of Lax and Friedrichs.
 */
import {
  binary,
  call,
  childrenOf,
  type Expression,
  isLiteral,
  literal,
  withChildren,
} from "../../../numerics/expression/tree.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { isUpwind } from "../../../schemes/symbol.ts";
import { AXES, derivativeOf, LOCAL_SPEED, named, PEAK_SPEED, simplify, slopeCoefficient } from "./algebra.ts";
import type { Evolution } from "./equations.ts";

function half(operator: "+" | "-", letter: string, operand: Expression): Expression {
  return binary(
    "*",
    literal(0.5),
    binary(operator, call(`_${letter}`, operand), call(`_${letter}-`, operand)),
  );
}

/** A run of derivatives, and what they are taken of. */
function peel(node: Expression): { letters: string[]; operand: Expression } {
  const letters: string[] = [];
  let operand = node;
  for (let name; (name = derivativeOf(operand)); [operand] = childrenOf(operand)) letters.push(name[1]);
  return { letters, operand };
}

/** Second derivatives as far as they go, and then a first. */
export function withOperators(node: Expression, scheme: Scheme, upwind: boolean): Expression {
  const { letters, operand } = peel(node);
  let result = withChildren(
    operand,
    childrenOf(operand).map((child) => withOperators(child, scheme, upwind)),
  );
  for (const letter of AXES) {
    let order = letters.filter((one) => one === letter).length;
    for (; order >= 2; order -= 2) {
      // An upwind scheme applied twice would amplify short waves. With its mirror image it damps them.
      const paired = upwind && scheme.second === "twice";
      result = paired ? call(`_${letter}-`, call(`_${letter}`, result)) : call(`_${letter}${letter}`, result);
    }
    if (order === 1) result = upwind ? half("+", letter, result) : call(`_${letter}`, result);
  }
  return result;
}

function holdsFlux(node: Expression): boolean {
  const { letters, operand } = peel(node);
  return letters.length > 0 ? operand.type !== "name" : childrenOf(node).some(holdsFlux);
}

/** For each equation, the speed of its waves along an axis. Those that are coupled share the fastest. */
function speedsAlong(evolutions: readonly Evolution[], axis: number): Expression[] {
  const matrix = evolutions.map(({ terms }) =>
    evolutions.map(({ field }) => slopeCoefficient(terms, field, axis)),
  );
  const coupled = matrix.map((row, i) =>
    row.some((entry, j) => i !== j && !(isLiteral(entry, 0) && isLiteral(matrix[j][i], 0))),
  );
  // The sum of √|a_ij a_ji| does not depend on the units of the fields, and is exact for acoustics and shallow water.
  const bounds = matrix
    .map((row, i) =>
      row
        .map((entry, j) => call("sqrt", call("abs", binary("*", entry, matrix[j][i]))))
        .reduce((sum, part) => binary("+", sum, part)),
    )
    .filter((_, i) => coupled[i]);
  return evolutions.map(({ rate }, i) => {
    if (coupled[i]) return call(PEAK_SPEED, call("max", ...bounds));
    // A speed that varied from node to node would spoil the conservation of a flux.
    return call(holdsFlux(rate) ? PEAK_SPEED : LOCAL_SPEED, matrix[i][i]);
  });
}

export function discretise(evolutions: readonly Evolution[], scheme: Scheme): Expression[] {
  const upwind = isUpwind(scheme);
  const speeds = upwind ? AXES.map((_, axis) => speedsAlong(evolutions, axis)) : [];
  return evolutions.map(({ field, rate }, index) =>
    speeds.reduce(
      (sum, along, axis) => {
        const speed = withOperators(simplify(along[index]), scheme, upwind);
        return isLiteral(speed, 0)
          ? sum
          : binary("-", sum, binary("*", speed, half("-", AXES[axis], named(field))));
      },
      withOperators(rate, scheme, upwind),
    ),
  );
}
