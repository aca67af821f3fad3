/** The nodes inside a wall, and where their arms meet it. */
import { InputError } from "../../../input/errors.ts";
import { bisect } from "../../../numerics/bisection.ts";
import type { Named } from "../../../numerics/expression/formula.ts";
import { axesOf, type Box, boxFormula } from "../../box.ts";
import { ellipticBox, squareSpacing } from "../grid.ts";
import type { SharedParams } from "./problems.ts";
import { ARMS } from "./weights.ts";

const MOST_NODES = 70_000;
/** Unknowns times half-bandwidth: a real factorisation then takes about 200 MB. */
const MOST_BAND = 4.5e6;
/** A node this near the wall, in cells, is on it. */
const ON_WALL = 1e-9;

/** In place of a neighbour's number. */
export const WALL: number = -1;
export const LEAD: number = -2;

export interface Crossing {
  unknown: number;
  arm: number;
  /** The share of the arm that lies inside. */
  length: number;
  x: number;
  y: number;
}

export interface Region {
  box: Box;
  spacing: number;
  /** The wall's formula at every node. */
  level: Float64Array;
  /** The grid node of each unknown. */
  nodes: Int32Array;
  /** For each unknown and arm, the unknown at its end, or `WALL` or `LEAD`. */
  neighbours: Int32Array;
  /** For each unknown and arm. */
  lengths: Float64Array;
  crossings: Crossing[];
  halfBand: number;
}

/** Where along an arm the level turns positive. Bisection also serves a formula with corners or jumps. */
function crossingOf(levelAt: (share: number) => number): number {
  const outside = bisect((share) => !(levelAt(share) < 0), 0, 1, 50);
  return outside > 1 - ON_WALL ? 1 : Math.max(outside, ON_WALL);
}

/** Numbered across the band's shorter way. An open region includes the left and right sides, and goes by columns. */
function insideNodes([nx, ny]: number[], level: Float64Array, open: boolean): Int32Array {
  const nodes: number[] = [];
  for (let count = 0; count < nx * ny; count++) {
    const node = open || ny <= nx ? Math.floor(count / ny) + (count % ny) * nx : count;
    const [i, j] = [node % nx, Math.floor(node / nx)];
    if (j === 0 || j === ny - 1 || (!open && (i === 0 || i === nx - 1))) continue;
    const around = [node - nx, node + nx, i > 0 ? node - 1 : node, i < nx - 1 ? node + 1 : node];
    const rise = Math.max(...around.map((other) => Math.abs(level[other] - level[node])));
    if (level[node] < -ON_WALL * rise) nodes.push(node);
  }
  return Int32Array.from(nodes);
}

export function regionOf(
  params: Pick<SharedParams, "domain" | "nodes" | "wall">,
  variables: Named,
  open: boolean = false,
): Region {
  const box = ellipticBox(params.domain, params.nodes, { most: MOST_NODES, fewest: 5 });
  const spacing = squareSpacing(box, "This method");
  const wall = boxFormula(params.wall.trim() || "-1", box, variables);
  const [[xs, ys], [nx]] = [axesOf(box), box.shape];
  const level = wall.sample(xs, ys);
  const nodes = insideNodes(box.shape, level, open);
  if (nodes.length === 0)
    throw new InputError(
      "No node lies inside the wall. Its formula must be negative inside, as x^2 + y^2 - 1 is in a disc.",
    );
  const numbers = new Int32Array(level.length).fill(WALL);
  nodes.forEach((node, unknown) => (numbers[node] = unknown));

  const neighbours = new Int32Array(8 * nodes.length);
  const lengths = new Float64Array(8 * nodes.length).fill(1);
  const crossings: Crossing[] = [];
  let halfBand = 1;
  nodes.forEach((node, unknown) => {
    const [i, j] = [node % nx, Math.floor(node / nx)];
    ARMS.forEach(([a, b], arm) => {
      const end = node + a + b * nx;
      const neighbour = (neighbours[8 * unknown + arm] = i + a < 0 || i + a >= nx ? LEAD : numbers[end]);
      if (neighbour >= 0) halfBand = Math.max(halfBand, Math.abs(neighbour - unknown));
      if (neighbour !== WALL) return;
      const pointAt = (share: number): number[] => [xs[i] + share * a * spacing, ys[j] + share * b * spacing];
      const length = level[end] > 0 ? crossingOf((share) => wall.at(...pointAt(share))) : 1;
      const [x, y] = pointAt(length);
      lengths[8 * unknown + arm] = length;
      crossings.push({ unknown, arm, length, x, y });
    });
  });
  if (nodes.length * halfBand > MOST_BAND) {
    throw new InputError(
      `A band of ${nodes.length.toLocaleString("en-US")} unknowns by ${halfBand} is too large to factor. Use fewer nodes: a square may have 165 a side.`,
    );
  }
  return { box, spacing, level, nodes, neighbours, lengths, crossings, halfBand };
}

/** Values of the unknowns, on the whole grid. */
export function fieldOf(
  { level, nodes }: Region,
  values: ArrayLike<number>,
  outside: number = 0,
): Float64Array {
  const field = new Float64Array(level.length).fill(outside);
  nodes.forEach((node, unknown) => (field[node] = values[unknown]));
  return field;
}

export function positionOf({ box, nodes }: Region, unknown: number): number[] {
  const [[xs, ys], node] = [axesOf(box), nodes[unknown]];
  return [xs[node % xs.length], ys[Math.floor(node / xs.length)]];
}
