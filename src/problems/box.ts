/** The uniform box that problems in two and three dimensions share: its options, its nodes and its formulas. */
import { z } from "zod";
import { type Described, type Interval, intervalSchema, option, type Option } from "../input/options.ts";
import { type Formula, readFormula, type Named } from "../numerics/expression/formula.ts";
import { nodeCountOf, strideOf } from "../numerics/shape.ts";
import { type Line, MAX_LINE_NODES, uniformLine } from "./line.ts";

const COORDINATES = ["x", "y", "z"];

export interface Box {
  /** Along x, y and perhaps z. */
  lines: Line[];
  shape: number[];
  coordinates: string[];
  /** As a simulation declares it. */
  grid: Record<string, Float64Array>;
}

/** The default fixes the number of dimensions, here and in the options below. */
export function boxDomainOption(domain: Interval[]): Option<Interval[]> {
  const pattern = `[${["[a, b]", "[c, d]", "[e, f]"].slice(0, domain.length).join(", ")}]`;
  return option(
    { label: "Domain", help: `The two ends of each axis: ${pattern}.`, default: domain },
    { type: "numbers" },
    z.array(intervalSchema).length(domain.length),
    `${domain.length} increasing pairs of numbers, ${pattern}`,
  );
}

export function boxNodesOption(nodes: number[]): Option<number[]> {
  const count = z.number().int().min(2).max(MAX_LINE_NODES);
  return option(
    {
      label: "Nodes",
      help: "Grid points along each axis: both ends if it is bounded, distinct points if periodic. One number serves for all.",
      default: nodes,
    },
    { type: "numbers" },
    z.union([z.array(count).length(nodes.length), count.transform((each) => nodes.map(() => each))]),
    `${nodes.length} whole numbers of at least 2, such as [${nodes.join(", ")}]`,
  );
}

export function vectorOption(spec: Described & { default: number[] }): Option<number[]> {
  const { length } = spec.default;
  const expected = `${length} numbers, such as [${spec.default.join(", ")}]`;
  return option(spec, { type: "numbers" }, z.array(z.number()).length(length), expected);
}

export function uniformBox(domain: readonly Interval[], nodes: readonly number[], periodic: boolean): Box {
  const lines = domain.map((ends, axis) => uniformLine(ends, nodes[axis], periodic));
  const coordinates = COORDINATES.slice(0, lines.length);
  const grid = Object.fromEntries(coordinates.map((name, axis) => [name, lines[axis].x]));
  return { lines, shape: [...nodes], coordinates, grid };
}

/** The nodes along each axis, to spread into `sample`. */
export function axesOf({ lines }: Box): Float64Array[] {
  return lines.map(({ x }) => x);
}

/** A formula in the coordinates, the spacings hx, hy and hz, and the notebook's variables. h is hx. */
export function boxFormula(text: string, box: Box, variables: Named): Formula {
  const { coordinates, lines } = box;
  const spacings = Object.fromEntries(coordinates.map((name, axis) => [`h${name}`, lines[axis].spacing]));
  return readFormula(text, { coordinates, values: { h: lines[0].spacing, ...spacings, ...variables } });
}

/** The indices of the nodes on one face: where `axis` is at its first node, or its last. */
export function faceNodes({ shape }: Box, axis: number, end: "first" | "last"): Int32Array {
  const stride = strideOf(shape, axis);
  const offset = end === "first" ? 0 : (shape[axis] - 1) * stride;
  return Int32Array.from(
    { length: nodeCountOf(shape) / shape[axis] },
    (_, index) => offset + (index % stride) + Math.floor(index / stride) * stride * shape[axis],
  );
}
