/** Initial conditions and exact solutions: a formula for each field. */
import { InputError, type Place, quote, textAt, unknownName } from "../../../input/errors.ts";
import { compile } from "../../../numerics/expression/compile.ts";
import { gridSampler, pointOf } from "../../../numerics/expression/sample.ts";
import { call, type Expression, substitute } from "../../../numerics/expression/tree.ts";
import { axesOf, type Box } from "../../box.ts";
import { balances } from "../../grids/points.ts";
import { fieldsIn, simplify } from "./algebra.ts";
import type { Equations } from "./equations.ts";
import { readTree, sidesOf, statementsOf, wholeOf } from "./statements.ts";

export interface Given {
  /** In the coordinates and t. */
  tree: Expression;
  place: Place;
}

/** By field. */
export type Solution = ReadonlyMap<string, Given>;

export function treesOf(solution: Solution): Map<string, Expression> {
  return new Map([...solution].map(([field, { tree }]) => [field, tree]));
}

/** Reads `u = …` or `u(x, 0) = …`. A bare formula is for the first unknown. Each may use those before it. */
function readSolution(text: string, { evolutions, vocabulary }: Equations): Map<string, Given> {
  const fields = evolutions.map(({ field }) => field);
  const solution = new Map<string, Given>();
  for (const place of statementsOf(text)) {
    const sides = sidesOf(place);
    const field = sides
      ? textAt(sides[0])
          .replace(/\(\s*x[\s,yt0]*\)$|[{}]/g, "")
          .trim()
      : fields[0];
    if (!fields.includes(field)) throw unknownName("unknown", field, fields, sides?.[0]);
    if (solution.has(field))
      throw new InputError(`${field} is given twice. Remove one, or name its unknown.`, place);
    const tree = simplify(substitute(readTree(sides?.[1] ?? place, vocabulary), treesOf(solution)));
    const [early] = fieldsIn(tree);
    if (early) throw new InputError(`${early} is not known yet. Give it on an earlier line.`, place);
    solution.set(field, { tree, place });
  }
  return solution;
}

/** It may leave unknowns out. */
export function readExact(text: string, equations: Equations): Solution {
  const exact = readSolution(text, equations);
  for (const { field } of equations.evolutions) {
    const value = exact.get(field.split("_")[0]);
    if (value && !exact.has(field)) exact.set(field, { ...value, tree: simplify(call("_t", value.tree)) });
  }
  return exact;
}

/** What the text leaves out is taken from the exact solution. */
export function readInitial(text: string, equations: Equations, exact: Solution): Given[] {
  const initial = readSolution(text, equations);
  return equations.evolutions.map(({ field }) => {
    const given = initial.get(field) ?? exact.get(field);
    if (given) return given;
    throw new InputError(
      `${field} has no initial condition. Add a line such as "${field} = 0".`,
      wholeOf(text),
    );
  });
}

/** Refuses a field with a value that is not finite, naming the node. */
export function requireFinite(values: Float64Array, box: Box, place: Place, time: number): void {
  const node = values.findIndex((value) => !Number.isFinite(value));
  if (node < 0) return;
  const where = pointOf(axesOf(box), node).map(
    (at, axis) => `${box.coordinates[axis]} = ${Number(at.toPrecision(6))}`,
  );
  const state = Number.isNaN(values[node]) ? "undefined" : "infinite";
  const remedy = "Change the domain or the data, or give it a value there with if(condition, a, b).";
  throw new InputError(
    `${quote(textAt(place))} is ${state} at ${where.join(", ")}, t = ${time}. ${remedy}`,
    place,
  );
}

/** The values on the grid at any time. */
export function samplerOf(tree: Expression, box: Box): (time: number, out?: Float64Array) => Float64Array {
  const sample = gridSampler(tree, [...box.coordinates, "t"]);
  const now = new Float64Array(1);
  const axes = [...axesOf(box), now];
  return (time, out) => {
    now[0] = time;
    return sample(axes, out);
  };
}

/** The terms of a sum, so that its round-off can be judged against them. */
function summandsOf(node: Expression, sign: number): [Expression, number][] {
  if (node.type === "negate") return summandsOf(node.operand, -sign);
  if (node.type !== "binary") return [[node, sign]];
  const { operator, left, right } = node;
  if (operator === "/" && right.type === "number") return summandsOf(left, sign / right.value);
  if (operator !== "+" && operator !== "-") return [[node, sign]];
  return [...summandsOf(left, sign), ...summandsOf(right, operator === "+" ? sign : -sign)];
}

/** The first field whose equation the exact solution fails to meet, among those that can be checked. */
export function unsolvedBy(
  exact: Solution,
  { evolutions }: Equations,
  box: Box,
  time: number,
): string | undefined {
  const trees = treesOf(exact);
  const failing = evolutions.find(({ field, rate }) => {
    const value = trees.get(field);
    if (!value || !fieldsIn(rate).every((name) => trees.has(name))) return false;
    try {
      const terms = [...summandsOf(rate, 1), ...summandsOf(call("_t", value), -1)].map(([term, sign]) => ({
        sign,
        at: compile(simplify(substitute(term, trees)), [...box.coordinates, "t"]),
      }));
      // Far out in a tail, or in a steady state, all that is left of the terms is round-off.
      const negligible = (values: number[]): boolean => values.every((term) => !(Math.abs(term) > 1e-6));
      return !balances(box, time, (point) => {
        const values = terms.map(({ sign, at }) => sign * at(point));
        return negligible(values) ? [0] : values;
      });
    } catch (error) {
      // Its derivatives are too long to write out.
      if (error instanceof InputError) return false;
      throw error;
    }
  });
  return failing?.field;
}
