/** Values on the sides of a bounded plane. */
import { type Box, faceNodes } from "../../box.ts";
import type { Scalar, Side } from "./model.ts";

export interface Wall {
  side: Side;
  nodes: Int32Array;
  /** From a node's index to that of its neighbour inside. */
  inward: number;
  /** Across the wall. */
  spacing: number;
}

/** In the order bottom, top, left, right, so that the last two have the say at the corners. */
export function wallsOf(box: Box): Wall[] {
  const wall = (side: Side, axis: number, end: "first" | "last"): Wall => ({
    side,
    nodes: faceNodes(box, axis, end),
    inward: (axis === 0 ? 1 : box.shape[0]) * (end === "first" ? 1 : -1),
    spacing: box.lines[axis].spacing,
  });
  return [
    wall("bottom", 1, "first"),
    wall("top", 1, "last"),
    wall("left", 0, "first"),
    wall("right", 0, "last"),
  ];
}

export function fillWall(field: Float64Array, { nodes }: Wall, value: number): void {
  for (let index = 0; index < nodes.length; index++) field[nodes[index]] = value;
}

/** Sets each node of the wall to `scale` times a weighted sum of the nodes inside it. */
function fromInside(
  out: Float64Array,
  field: Float64Array,
  wall: Wall,
  weights: readonly number[],
  scale: number,
): void {
  const { nodes, inward } = wall;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    let sum = 0;
    for (let depth = 0; depth < weights.length; depth++)
      sum += weights[depth] * field[node + (depth + 1) * inward];
    out[node] = scale * sum;
  }
}

/** h² ψ_nn = Σ weights[k] ψ[k + 1] - slope h ψ_n where ψ[0] = 0, from the polynomial through those values. */
const WALL_CURVATURE = {
  1: { weights: [2], slope: 2 },
  3: { weights: [6, -3 / 2, 2 / 9], slope: 11 / 3 },
  4: { weights: [8, -3, 8 / 9, -1 / 8], slope: 25 / 6 },
};

/** ω = -ψ_nn on walls without slip. The corners get zero. */
export function setWallVorticity(
  vorticity: Float64Array,
  psi: Float64Array,
  walls: readonly Wall[],
  order: 1 | 3 | 4,
  lid?: Float64Array,
): void {
  const { weights, slope } = WALL_CURVATURE[order];
  for (const wall of walls) {
    const { side, nodes, spacing } = wall;
    fromInside(vorticity, psi, wall, weights, -1 / spacing ** 2);
    if (side !== "top" || !lid) continue;
    for (let index = 0; index < nodes.length; index++)
      vorticity[nodes[index]] -= (slope * lid[index]) / spacing;
  }
}

/** The value that makes the one-sided slope of fourth order vanish. */
const INSULATED = [48 / 25, -36 / 25, 16 / 25, -3 / 25];

export function setWallScalar(field: Float64Array, walls: readonly Wall[], scalar: Scalar): void {
  for (const wall of walls) {
    const condition = scalar.walls?.[wall.side] ?? "insulated";
    if (condition === "insulated") fromInside(field, field, wall, INSULATED, 1);
    else fillWall(field, wall, condition);
  }
}

/** f_t = -speed f_x on the right side, with a one-sided slope of second order. */
export function setOutflowRate(
  rate: Float64Array,
  field: Float64Array,
  { nodes, spacing }: Wall,
  speed: number,
): void {
  for (let index = 1; index < nodes.length - 1; index++) {
    const node = nodes[index];
    rate[node] = (-speed * (3 * field[node] - 4 * field[node - 1] + field[node - 2])) / (2 * spacing);
  }
}
