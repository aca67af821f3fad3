/** Checks that each side has as many boundary conditions as the equations need. */
import { InputError } from "../../../input/errors.ts";
import { mentions } from "../../../numerics/expression/tree.ts";
import { weigh } from "../../../time/integrator.ts";
import type { Box } from "../../box.ts";
import { AXES, fieldsIn, orderAlong } from "./algebra.ts";
import { type Condition, faceOf, SIDES } from "./conditions.ts";
import type { Equations } from "./equations.ts";
import type { Frozen } from "./frozen.ts";
import { wholeOf } from "./statements.ts";
import { complexEigenvalues } from "./waves.ts";

/** At how many nodes of a side the incoming waves are counted. */
const PROBES = 16;
const NEGLIGIBLE = 1e-7;

/** At some nodes of a side, A in u_t + A ∂u/∂n = …, with n pointing inward, for the fields with these indices. */
function inwardMatrices(frozen: Frozen, box: Box, side: number, indices: readonly number[]): number[][][] {
  const face = faceOf(box, side);
  const stride = Math.ceil(face.length / PROBES);
  return [...face.filter((_, index) => index % stride === 0)].map((node) => {
    const entries = frozen.at(node).filter(({ operators }) => operators.join() === `_${AXES[side >> 1]}`);
    return indices.map((row) =>
      indices.map(
        (column) =>
          (side % 2 ? 1 : -1) *
          (entries.find((entry) => entry.row === row && entry.column === column)?.value ?? 0),
      ),
    );
  });
}

/** Positive for a wave that enters. */
function speedsOf(matrix: number[][]): number[] {
  const speeds = complexEigenvalues(matrix.map((row) => row.map((re) => ({ re, im: 0 })))).map(
    ({ re }) => re,
  );
  const floor = Math.max(1e-12, NEGLIGIBLE * Math.max(0, ...speeds.map(Math.abs)));
  return speeds.map((speed) => (Math.abs(speed) > floor ? speed : 0));
}

/** For each of `rows`, the mix of incoming waves that is 1 there and 0 in the other rows, if there is one. */
function incomingWaves(matrix: number[][], rows: readonly number[]): (number[] | undefined)[] {
  // A - λ removes the wave of speed λ, so what is left of the unit vectors spans those that enter.
  let columns = matrix.map((row, i) => row.map((_, j) => Number(i === j)));
  for (const speed of speedsOf(matrix).filter((one) => one <= 0)) {
    columns = columns.map((column) => matrix.map((row, i) => weigh(row, column) - speed * column[i]));
  }
  const floor = NEGLIGIBLE * Math.max(0, ...columns.flat().map(Math.abs));
  const waves: (number[] | undefined)[] = [];
  for (const row of rows) {
    const [pivot] = columns.toSorted((a, b) => Math.abs(b[row]) - Math.abs(a[row]));
    const wave = Math.abs(pivot[row]) > floor ? pivot.map((entry) => entry / pivot[row]) : undefined;
    for (const other of wave ? [...columns, ...waves] : []) {
      const share = other?.[row] ?? 0;
      wave?.forEach((entry, index) => other && (other[index] -= share * entry));
    }
    waves.push(wave);
  }
  return waves;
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
 * that enters. `frozen` holds the equations' own coefficients at the start. Returns the conditions with their waves.
 */
export function wellPosed(
  { equations: { evolutions }, conditions, box, boundary }: Posed,
  frozen: Frozen,
): Condition[] {
  const terms = evolutions.flatMap((evolution) =>
    evolution.terms.map((term) => ({ ...term, place: evolution.place })),
  );
  const unknownOf = (field: string): string => field.split("_")[0];
  const waves = new Map<Condition, number[]>();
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
    const matrices = inwardMatrices(frozen, box, side, indices);
    const needed = Math.max(
      ...matrices.map((matrix) => speedsOf(matrix).filter((speed) => speed > 0).length),
    );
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
    if (given.length !== needed || given.some(({ slope }) => slope !== 0)) continue;
    const rows = given.map(({ field }) => indices.findIndex((index) => evolutions[index].field === field));
    incomingWaves(matrices[matrices.length >> 1], rows).forEach((wave, number) => {
      const { field, place } = given[number];
      if (wave)
        waves.set(
          given[number],
          evolutions.map((_, index) => wave[indices.indexOf(index)] ?? 0),
        );
      else if (carriers.every(({ coefficient }) => coefficient.type === "number")) {
        throw new InputError(
          `${field} takes no part in what enters through the ${SIDES[side]} side. Give another unknown there.`,
          place,
        );
      }
    });
  }
  return conditions.map((condition) => ({ ...condition, wave: waves.get(condition) }));
}
