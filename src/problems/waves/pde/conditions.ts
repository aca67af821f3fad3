/** Reads boundary conditions, and checks that each side has as many as the equations need. */
import { InputError, type Place, unknownName } from "../../../input/errors.ts";
import { binary, type Expression, literal, mentions, substitute } from "../../../numerics/expression/tree.ts";
import { type Box, faceNodes } from "../../box.ts";
import { AXES, fieldsIn, isLinear, linearise, orderAlong, simplify } from "./algebra.ts";
import type { Equations } from "./equations.ts";
import type { Frozen } from "./frozen.ts";
import { type Solution, treesOf } from "./solutions.ts";
import { readTree, sidesOf, statementsOf, textOf, wholeOf, within } from "./statements.ts";
import { complexEigenvalues } from "./waves.ts";

/** Two for each axis, the lower end first. */
const SIDES = ["left", "right", "bottom", "top"];
/** At how many nodes of a side the incoming waves are counted. */
const PROBES = 16;

/** value u + slope ∂u/∂x = target, where x is the side's own axis. */
export interface Condition {
  side: number;
  field: string;
  value: number;
  slope: number;
  target: Expression;
  place: Place;
}

export function faceOf(box: Box, side: number): Int32Array {
  return faceNodes(box, side >> 1, side % 2 ? "last" : "first");
}

function sidesNamed(label: Place, { coordinates }: Box): number[] {
  const sides = SIDES.slice(0, 2 * coordinates.length);
  return [...textOf(label).matchAll(/[^\s,]+/g)].flatMap(({ 0: word, index }) => {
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
  if (!sides || /\([^()]*,\s*t\s*\)$/.test(textOf(sides[0]))) {
    throw new InputError(
      `Write a boundary condition as "periodic", "left: ${first} = 0" or "right: ${first}_x = 0".`,
      place,
    );
  }
  const left = readTree(sides[0], vocabulary);
  const fromExact = textOf(sides[1]) === "exact";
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
    const colon = textOf(statement).indexOf(":");
    const label = within(statement, 0, Math.max(colon, 0));
    if (colon >= 0) sides = textOf(label) === "all" ? undefined : sidesNamed(label, box);
    else if (text.slice(lastEnd, statement.start).includes("\n")) sides = undefined;
    lastEnd = statement.end;
    const place = within(statement, colon + 1);
    if (textOf(place) === "periodic") {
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

/** The most waves that enter through any node of a side, among these fields. */
function incomingWaves(frozen: Frozen, box: Box, side: number, indices: readonly number[]): number {
  const face = faceOf(box, side);
  const stride = Math.ceil(face.length / PROBES);
  const counts = face
    .filter((_, index) => index % stride === 0)
    .map((node) => {
      const entries = frozen.at(node).filter(({ operators }) => operators.join() === `_${AXES[side >> 1]}`);
      const matrix = indices.map((row) =>
        indices.map((column) => ({
          re: entries.find((entry) => entry.row === row && entry.column === column)?.value ?? 0,
          im: 0,
        })),
      );
      // With u_t = A u_x, a negative eigenvalue is a wave that moves up the axis.
      const inward = complexEigenvalues(matrix).map(({ re }) => (side % 2 ? re : -re));
      const floor = Math.max(1e-12, 1e-7 * Math.max(0, ...inward.map(Math.abs)));
      return inward.filter((speed) => speed > floor).length;
    });
  return Math.max(...counts);
}

export interface Posed {
  equations: Equations;
  conditions: readonly Condition[];
  box: Box;
  /** As typed. */
  boundary: string;
}

/**
 * An unknown with a second derivative along an axis needs a condition at both ends. The others need one for each wave
 * that enters. `frozen` holds the equations' own coefficients at the start.
 */
export function requireWellPosed(
  { equations: { evolutions }, conditions, box, boundary }: Posed,
  frozen: Frozen,
): void {
  const terms = evolutions.flatMap((evolution) =>
    evolution.terms.map((term) => ({ ...term, place: evolution.place })),
  );
  const unknownOf = (field: string): string => field.split("_")[0];
  for (let side = 0; side < 2 * box.lines.length; side++) {
    const axis = side >> 1;
    if (box.lines[axis].periodic) continue;
    const high = terms.find((term) => orderAlong(term, axis) > 2);
    if (high) {
      const remedy = `Write "${AXES[axis]}: periodic" for the boundary.`;
      throw new InputError(
        `A derivative of order ${orderAlong(high, axis)} needs a periodic axis. ${remedy}`,
        high.place,
      );
    }
    const here = conditions.filter((condition) => condition.side === side);
    const isGiven = (name: string): boolean => here.some(({ field }) => field === name);
    const missing = (names: string[], reason: string): InputError =>
      new InputError(
        `${names.join(" or ")} needs a boundary condition on the ${SIDES[side]} side, ${reason}. Add one, such as "${SIDES[side]}: ${names[0]} = 0".`,
        wholeOf(boundary),
      );
    const curved = terms.filter((term) => orderAlong(term, axis) === 2).map(({ field }) => unknownOf(field));
    const bare = curved.find((name) => !isGiven(name));
    if (bare) throw missing([bare], `since it has a second derivative in ${AXES[axis]}`);

    const indices = [...evolutions.keys()].filter(
      (index) => !curved.includes(unknownOf(evolutions[index].field)),
    );
    const carriers = indices
      .flatMap((index) => evolutions[index].terms)
      .filter((term) => orderAlong(term, axis) === 1);
    const needed = incomingWaves(frozen, box, side, indices);
    const given = here.filter(({ field }) => !curved.includes(field));
    const entering = needed === 1 ? "1 wave enters" : `${needed || "no"} waves enter`;
    if (given.length < needed) {
      const free = carriers.map(({ field }) => unknownOf(field)).filter((name) => !isGiven(name));
      throw missing([...new Set(free)], `where ${entering}`);
    }
    // A speed that changes with time or with the solution may turn inward later.
    const mayTurn = carriers.some(
      ({ coefficient }) => fieldsIn(coefficient).length > 0 || mentions(coefficient, "t"),
    );
    if (given.length > needed && !mayTurn) {
      const { field, place } = given[given.length - 1];
      throw new InputError(
        `The condition on ${field} is one too many for the ${SIDES[side]} side, where ${entering}. Remove it from that side.`,
        place,
      );
    }
  }
}
