/** What a problem on a box does at its faces. */
import { choiceOption, type Option } from "../../input/options.ts";
import type { Formula } from "../../numerics/expression/formula.ts";
import { faceNodes, type Box } from "../box.ts";
import { balances, positionOf } from "./points.ts";

export type Walls = "zero" | "dirichlet" | "periodic";

export const wallsOption: Option<Walls> = choiceOption({
  label: "Boundary",
  help: "The walls are held at zero or at the formula's values, or else the box is periodic.",
  choices: [
    { value: "zero", label: "Zero" },
    { value: "dirichlet", label: "From the formula" },
    { value: "periodic", label: "Periodic" },
  ],
  default: "zero",
});

/** The nodes on the faces of the bounded axes. Those on an edge appear more than once. */
export function wallNodes(box: Box): Int32Array {
  const faces = box.lines.flatMap(({ periodic }, axis) =>
    periodic ? [] : [...faceNodes(box, axis, "first"), ...faceNodes(box, axis, "last")],
  );
  return Int32Array.from(faces);
}

/** Sets the wall nodes of a field, and returns the largest value set. The formula's last argument is t. */
export function wallSetter(
  box: Box,
  walls: Walls,
  formula: Formula,
): (field: Float64Array, time: number) => number {
  const nodes = wallNodes(box);
  const values = new Float64Array(nodes.length);
  const points = walls === "dirichlet" ? Array.from(nodes, (node) => positionOf(box, node)) : [];
  const moving = formula.mentions("t");
  let [knownAt, largest] = [NaN, 0];
  return (field, time) => {
    if (Number.isNaN(knownAt) || (moving && time !== knownAt)) {
      for (let wall = 0; wall < points.length; wall++) {
        values[wall] = formula.at(...points[wall], time);
        largest = Math.max(largest, Math.abs(values[wall]));
      }
      knownAt = time;
    }
    for (let wall = 0; wall < nodes.length; wall++) field[nodes[wall]] = values[wall];
    return largest;
  };
}

/** Whether a claimed exact solution is zero on the walls, or repeats, as the boundary asks. */
export function meetsWalls(box: Box, walls: Walls, formula: Formula, time: number): boolean {
  if (walls === "dirichlet") return true;
  return box.lines.every(({ domain: [from, to] }, axis) =>
    balances(box, time, (point) => {
      const at = (position: number): number =>
        formula.evaluate(point.map((value, index) => (index === axis ? position : value)));
      const inside = at(point[axis]);
      // The value inside sets the scale against which those on the walls count as zero.
      return walls === "periodic"
        ? [inside, -at(point[axis] + to - from)]
        : [inside, -inside, Math.hypot(at(from), at(to))];
    }),
  );
}

/** The weights of the one-sided first derivative of fourth order, from a wall inward. */
export const WALL_SLOPE: readonly number[] = [-25 / 12, 4, -3, 4 / 3, -1 / 4];
