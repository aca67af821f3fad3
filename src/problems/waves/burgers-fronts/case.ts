/** Burgers' scalar equation in a box with Dirichlet walls, as both of Radwan's methods take it. */
import type { Formula } from "../../../numerics/expression/formula.ts";
import type { Box } from "../../box.ts";
import { positionOf, sizeOf } from "../../grids/points.ts";
import { wallNodes } from "../../grids/walls.ts";

export interface Front {
  box: Box;
  viscosity: number;
  /** Puts the boundary values of this time into a field. */
  setWalls(field: Float64Array, time: number): void;
}

const MOST_PROBES = 4096;
/** Differences over a thousandth of the front's width are good to about 1e-6. */
const PROBE_SHARE = 1e-3;
const RESIDUAL = 1e-4;

/**
 * Whether a formula of this `size` meets the equation at the nodes. It is differenced numerically: the symbolic
 * derivatives of a steep front overflow long before the front itself does.
 */
export function solvesBurgers(
  { box, viscosity }: Front,
  formula: Formula,
  size: number,
  time: number,
): boolean {
  const width = Math.min(viscosity / size, ...box.lines.map(({ domain: [from, to] }) => (to - from) / 10));
  const reach = PROBE_SHARE * width;
  const moment = reach / (size + viscosity / width);
  const stride = Math.ceil(sizeOf(box) / MOST_PROBES);
  let [residual, largest] = [0, 0];
  for (let node = 0; node < sizeOf(box); node += stride) {
    const point = [...positionOf(box, node), time];
    const moved = (axis: number, by: number): number => formula.evaluate(point.with(axis, point[axis] + by));
    const u = formula.evaluate(point);
    const terms = box.lines.flatMap((_, axis) => {
      const [before, after] = [moved(axis, -reach), moved(axis, reach)];
      return [(u * (after - before)) / (2 * reach), (-viscosity * (before - 2 * u + after)) / reach ** 2];
    });
    terms.push((moved(box.lines.length, moment) - moved(box.lines.length, -moment)) / (2 * moment));
    residual = Math.max(residual, Math.abs(terms.reduce((sum, term) => sum + term)));
    largest = Math.max(largest, ...terms.map(Math.abs));
  }
  const roundOff = (1e-14 * viscosity * size) / reach ** 2;
  return residual <= RESIDUAL * largest + roundOff;
}

/** Whether two formulas agree on the walls at this time. */
export function agreeOnWalls(box: Box, formulas: [Formula, Formula], size: number, time: number): boolean {
  return wallNodes(box).every((node) => {
    const [first, second] = formulas.map((formula) => formula.evaluate([...positionOf(box, node), time]));
    return Math.abs(first - second) <= 1e-12 * size;
  });
}
