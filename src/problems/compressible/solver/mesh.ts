/** A case's nodes and their metrics. The coordinates ξ count nodes. On a uniform mesh every metric is a plain number. */
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { div, mul, type Term } from "../../../numerics/pointwise/terms.ts";
import { nodeCountOf, stridesOf } from "../../../numerics/shape.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { metricsOf } from "../../grids/metrics.ts";
import type { GasCase } from "./parts.ts";

export const COORDINATES: readonly string[] = ["x", "y", "z"];

export interface Nodes {
  shape: readonly number[];
  size: number;
  /** How far apart in a field the neighbours along each axis are. */
  strides: number[];
  periodic: boolean[];
  cellCentred: boolean;
  curvilinear: boolean;
  /** The nodes of each axis of the box, and their spacings, before any map. */
  axes: Float64Array[];
  steps: number[];
  /** x, y and z at every node. */
  positions: Float64Array[];
  /** Of a node, or of a point `shift` nodes from it along an axis. */
  positionOf(node: number, axis?: number, shift?: number): number[];
}

export interface Mesh extends Nodes {
  /** normals[i][j] = ∂ξ_i/∂x_j */
  normals: Term[][];
  /** J Q_t + Σ_i ∂(areas[i] · F)/∂ξ_i = 0, with areas = J normals. J is positive, and 1 on a uniform mesh. */
  areas: Term[][];
  jacobian: Term;
  /** The volume of a cell. */
  volume: Term;
  /** Half the distance between a node's two neighbours along each axis. */
  spacings: Term[];
}

export function nodesOf({ nodes: shape, domain, boundaries, map }: GasCase, cellCentred: boolean): Nodes {
  const periodic = boundaries.map((sides) => sides === "periodic");
  const cells = shape.map((nodes, axis) => (periodic[axis] || cellCentred ? nodes : nodes - 1));
  const steps = domain.map(([from, to], axis) => (to - from) / cells[axis]);
  const along = (axis: number, index: number): number => {
    const [from, to] = domain[axis];
    return from + ((to - from) * (cellCentred ? index + 0.5 : index)) / cells[axis];
  };
  const strides = stridesOf(shape);
  const size = nodeCountOf(shape);
  const positionOf = (node: number, shifted: number = 0, shift: number = 0): number[] => {
    const point = shape.map((nodes, axis) =>
      along(axis, (Math.floor(node / strides[axis]) % nodes) + (axis === shifted ? shift : 0)),
    );
    return map ? map(point) : point;
  };
  const positions = shape.map(() => new Float64Array(size));
  for (let node = 0; node < size; node++)
    positionOf(node).forEach((value, j) => (positions[j][node] = value));
  const axes = shape.map((nodes, axis) =>
    Float64Array.from({ length: nodes }, (_, index) => along(axis, index)),
  );
  return {
    shape,
    size,
    strides,
    periodic,
    cellCentred,
    curvilinear: map !== undefined,
    axes,
    steps,
    positions,
    positionOf,
  };
}

function spacingAlong({ size, positionOf }: Nodes, axis: number): Float64Array {
  return Float64Array.from({ length: size }, (_, node) => {
    const behind = positionOf(node, axis, -1);
    return Math.hypot(...positionOf(node, axis, 1).map((value, j) => value - behind[j])) / 2;
  });
}

export function meshOf(nodes: Nodes, scheme: Scheme, workspace: Workspace): Mesh {
  const { shape, size, steps, positions, periodic, positionOf } = nodes;
  if (!nodes.curvilinear) {
    const normals = steps.map((step, i) => steps.map((_, j) => (i === j ? 1 / step : 0)));
    return { ...nodes, normals, areas: normals, jacobian: 1, volume: mul(...steps), spacings: steps };
  }
  const stored = (term: Term): Float64Array => {
    const field = workspace.field();
    field.set(valuesOf(term, size));
    return field;
  };
  const periods = shape.map((count, axis) =>
    periodic[axis] ? positionOf(0, axis, count).map((value, j) => value - positions[j][0]) : null,
  );
  const { jacobian, terms: areas } = metricsOf(scheme, { positions, periods }, workspace);
  if (jacobian[0] < 0)
    for (const field of [jacobian, ...areas.flat()]) field.set(valuesOf(mul(-1, field), size));
  return {
    ...nodes,
    normals: areas.map((row) => row.map((area) => stored(div(area, jacobian)))),
    areas,
    jacobian,
    volume: jacobian,
    spacings: shape.map((_, axis) => stored(spacingAlong(nodes, axis))),
  };
}

/** The first node of each line along an axis. */
export function lineStarts({ shape, size, strides }: Nodes, axis: number): Int32Array {
  const [nodes, stride] = [shape[axis], strides[axis]];
  return Int32Array.from(
    { length: size / nodes },
    (_, line) => (line % stride) + Math.floor(line / stride) * stride * nodes,
  );
}

/** The coordinates as a result holds them: the axes of a box, or every node's position on a curvilinear mesh. */
export function gridOf({ curvilinear, positions, axes }: Nodes): Record<string, Float64Array> {
  return Object.fromEntries(
    (curvilinear ? positions : axes).map((values, j) => [COORDINATES[j], values.slice()]),
  );
}

/** The volume that each node stands for. The end nodes of a bounded line take half a cell. */
export function weightsOf({ volume, size, shape, strides, periodic, cellCentred }: Mesh): Float64Array {
  const weights = valuesOf(volume, size);
  shape.forEach((nodes, axis) => {
    if (periodic[axis] || cellCentred) return;
    for (let node = 0; node < size; node++) {
      if ((Math.floor(node / strides[axis]) % nodes) % (nodes - 1) === 0) weights[node] /= 2;
    }
  });
  return weights;
}
