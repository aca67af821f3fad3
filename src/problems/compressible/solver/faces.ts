/** The faces of the mesh, and the places on them at which a boundary condition is asked for a state. */
import type { Term } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "./gas.ts";
import { lineStarts } from "./mesh.ts";
import type { BoundaryCondition, Primitive, Task } from "./parts.ts";

export interface Face {
  axis: number;
  /** 0 is the low end of the axis and 1 the high. */
  side: number;
  condition: BoundaryCondition;
  /** The end node of each line along the axis. */
  nodes: Int32Array;
  /** From an end node to its neighbour inside. */
  inward: number;
}

/** A boundary node, or a ghost cell beyond it. */
export interface Site {
  gas: Gas;
  /** The end node of its line. `gas.read(node + inward, state)` gives the next one inside. */
  node: number;
  inward: number;
  /** 0 for the end node, and from 1 for the ghost cells. */
  depth: number;
  position: readonly number[];
  /** Outward, of unit length. */
  normal: readonly number[];
  /** The end node's state at the start. */
  initial: Primitive;
}

export function facesOf({ case: { boundaries }, mesh }: Gas): Face[] {
  return boundaries.flatMap((sides, axis) => {
    if (sides === "periodic") return [];
    const stride = mesh.strides[axis];
    return sides.map((condition, side) => ({
      axis,
      side,
      condition,
      nodes: lineStarts(mesh, axis).map((start) => start + side * (mesh.shape[axis] - 1) * stride),
      inward: side === 0 ? stride : -stride,
    }));
  });
}

/** For a metric, which is a number or a field. */
export function metricAt(metric: Term, node: number): number {
  return metric instanceof Float64Array ? metric[node] : Number(metric);
}

/** `area` points along the axis. By default it is the end node's. */
export function siteOf(
  gas: Gas,
  { axis, side, inward }: Face,
  node: number,
  depth: number,
  area?: number[],
): Site {
  const { mesh } = gas;
  const outward = 2 * side - 1;
  const vector = area ?? mesh.areas[axis].map((metric) => metricAt(metric, node));
  const length = Math.hypot(...vector);
  return {
    gas,
    node,
    inward,
    depth,
    position: mesh.positionOf(node, axis, outward * depth),
    normal: vector.map((component) => (outward * component) / length),
    initial: gas.case.initial(mesh.positionOf(node), node),
  };
}

/** The task lets each boundary condition overwrite its end nodes. At an edge the later axis has the last word. */
export function overwriteEnds(gas: Gas): Task {
  const state = gas.point();
  const ends = facesOf(gas)
    .filter(({ condition }) => condition.node)
    .map((face) => ({
      condition: face.condition,
      sites: Array.from(face.nodes, (node) => siteOf(gas, face, node, 0)),
    }));
  return () => {
    for (const { condition, sites } of ends) {
      for (const site of sites) {
        gas.read(site.node, state);
        condition.node?.(state, site);
        gas.write(site.node, state);
      }
    }
  };
}
