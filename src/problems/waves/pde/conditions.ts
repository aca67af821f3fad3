/** Reads boundary conditions. */
import { InputError, type Place, textAt, unknownName } from "../../../input/errors.ts";
import { binary, type Expression, literal, substitute } from "../../../numerics/expression/tree.ts";
import { type Box, faceNodes } from "../../box.ts";
import { AXES, fieldsIn, isLinear, linearise, simplify } from "./algebra.ts";
import type { Equations } from "./equations.ts";
import { type Solution, treesOf } from "./solutions.ts";
import { readTree, sidesOf, statementsOf, within } from "./statements.ts";

/** Two for each axis, the lower end first. */
export const SIDES: readonly string[] = ["left", "right", "bottom", "top"];

/** value u + slope ∂u/∂x = target, where x is the side's own axis. */
export interface Condition {
  side: number;
  field: string;
  value: number;
  slope: number;
  target: Expression;
  place: Place;
  /** When the field is corrected by 1, each field of the state changes by this much: together, an incoming wave. */
  wave?: number[];
}

export function faceOf(box: Box, side: number): Int32Array {
  return faceNodes(box, side >> 1, side % 2 ? "last" : "first");
}

function sidesNamed(label: Place, { coordinates }: Box): number[] {
  const sides = SIDES.slice(0, 2 * coordinates.length);
  return [...textAt(label).matchAll(/[^\s,]+/g)].flatMap(({ 0: word, index }) => {
    const found = [...sides.keys()].filter((side) =>
      [sides[side], coordinates[side >> 1], "all"].includes(word),
    );
    if (found.length > 0) return found;
    throw unknownName(
      "side",
      word,
      [...sides, ...coordinates, "all"],
      within(label, index, index + word.length),
    );
  });
}

function readCondition(place: Place, side: number, { vocabulary }: Equations, exact: Solution): Condition {
  const normal = `_${AXES[side >> 1]}`;
  const [first] = vocabulary.unknowns;
  const sides = sidesOf(place);
  if (!sides || /\([^()]*,\s*t\s*\)$/.test(textAt(sides[0]))) {
    throw new InputError(
      `Write a boundary condition as "periodic", "left: ${first} = 0" or "right: ${first}_x = 0".`,
      place,
    );
  }
  const left = readTree(sides[0], vocabulary);
  const fromExact = textAt(sides[1]) === "exact";
  const right = fromExact ? simplify(substitute(left, treesOf(exact))) : readTree(sides[1], vocabulary);
  if (fromExact && fieldsIn(right).length > 0) {
    throw new InputError(
      `No exact solution is given for ${fieldsIn(right)[0]}. Give one, or a formula here.`,
      sides[1],
    );
  }
  const balance = binary("-", left, right);
  const terms = linearise(balance);
  const fields = fieldsIn(balance);
  const plain = terms.every(
    ({ operators, coefficient }) => coefficient.type === "number" && ["", normal].includes(operators.join()),
  );
  if (fields.length !== 1 || terms.length === 0 || !plain || !isLinear(balance)) {
    const name = fields[0] ?? first;
    const forms = `${name}, ${name}${normal} or a sum of the two with constant weights`;
    throw new InputError(`A condition on the ${SIDES[side]} side must give ${forms}.`, place);
  }
  const [value, slope] = [0, 1].map((order) => {
    const coefficient = terms.find(({ operators }) => operators.length === order)?.coefficient;
    return coefficient?.type === "number" ? coefficient.value : 0;
  });
  const target = simplify(substitute(binary("-", right, left), new Map([[fields[0], literal(0)]])));
  return { side, field: fields[0], value, slope, target, place };
}

/** A label such as "left:" holds to the end of its line. Without one, a condition is for every bounded side. */
export function readConditions(text: string, equations: Equations, exact: Solution, box: Box): Condition[] {
  const bounded = [...SIDES.keys()].filter((side) => box.lines[side >> 1]?.periodic === false);
  const conditions: Condition[] = [];
  let sides: number[] | undefined;
  let lastEnd = 0;
  for (const statement of statementsOf(text)) {
    const colon = textAt(statement).indexOf(":");
    const label = within(statement, 0, Math.max(colon, 0));
    if (colon >= 0) sides = textAt(label) === "all" ? undefined : sidesNamed(label, box);
    else if (text.slice(lastEnd, statement.start).includes("\n")) sides = undefined;
    lastEnd = statement.end;
    const place = within(statement, colon + 1);
    if (textAt(place) === "periodic") {
      if (!(sides ?? bounded).some((side) => bounded.includes(side))) continue;
      throw new InputError(
        'A whole axis is periodic, not a side. Write "periodic" or "x: periodic" on a line of its own.',
        statement,
      );
    }
    if (bounded.length === 0 || sides?.some((side) => !bounded.includes(side))) {
      throw new InputError(
        "A periodic axis takes no boundary condition. Remove one or the other.",
        statement,
      );
    }
    for (const side of sides ?? bounded) {
      const condition = { ...readCondition(place, side, equations, exact), place: statement };
      if (conditions.some((other) => other.side === side && other.field === condition.field)) {
        throw new InputError(
          `${condition.field} has two boundary conditions on the ${SIDES[side]} side. Remove one.`,
          statement,
        );
      }
      conditions.push(condition);
    }
  }
  return conditions;
}
