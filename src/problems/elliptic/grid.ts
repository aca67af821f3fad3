/** The grid of an elliptic problem in one, two or three dimensions. */
import { formatNumber } from "../../figures/notation.ts";
import { InputError } from "../../input/errors.ts";
import type { Interval } from "../../input/options.ts";
import { nodeCountOf } from "../../numerics/shape.ts";
import { axesOf, type Box, uniformBox } from "../box.ts";
import { uniformLine } from "../line.ts";

export interface GridLimits {
  /** In all. */
  most: number;
  /** Along each axis; by default 3. */
  fewest?: number;
  /** For each axis. */
  periodic?: readonly boolean[];
}

export function ellipticBox(
  domain: readonly Interval[],
  nodes: readonly number[],
  { most, fewest = 3, periodic = [] }: GridLimits,
): Box {
  if (Math.min(...nodes) < fewest)
    throw new InputError(`This method needs at least ${fewest} nodes along each axis. Use more nodes.`);
  if (nodeCountOf(nodes) > most)
    throw new InputError(`This problem may have ${most.toLocaleString("en-US")} nodes. Use fewer nodes.`);
  const box = uniformBox(domain, nodes, false);
  periodic.forEach((wraps, axis) => {
    box.lines[axis] = uniformLine(domain[axis], nodes[axis], wraps);
    box.grid[box.coordinates[axis]] = box.lines[axis].x;
  });
  return box;
}

/** As `axesOf`, for one face alone. Values come in the order of `faceNodes`. */
export function faceAxes(box: Box, axis: number, end: "first" | "last"): Float64Array[] {
  return axesOf(box).map((x, along) => (along !== axis ? x : end === "first" ? x.slice(0, 1) : x.slice(-1)));
}

/** The one spacing of a grid whose cells must be square. `method` starts a sentence. */
export function squareSpacing({ lines, shape }: Box, method: string): number {
  const { spacing } = lines[0];
  if (lines.every((line) => Math.abs(line.spacing / spacing - 1) < 1e-9)) return spacing;
  const fitting = lines.map(({ domain: [from, to], periodic }) => (to - from) / spacing + (periodic ? 0 : 1));
  const whole = fitting.every((count) => count >= 3 && Math.abs(count - Math.round(count)) < 1e-7);
  const remedy = whole
    ? `Use nodes [${fitting.map(Math.round).join(", ")}] in place of [${shape.join(", ")}].`
    : "Make the counts of cells proportional to the sides of the domain.";
  const sizes = lines.map((line) => formatNumber(line.spacing, 6)).join(" by ");
  throw new InputError(
    `${method} needs ${lines.length > 2 ? "cubic" : "square"} cells, but these are ${sizes}. ${remedy}`,
  );
}
