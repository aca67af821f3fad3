/** The grid lines of a box, one at a time, for methods that are written for a single line. */
import { strideOf } from "../../numerics/shape.ts";
import type { Box } from "../box.ts";
import { faceNodes } from "../box.ts";

export interface GridLines {
  /** The index of each line's first node. */
  starts: Int32Array;
  /** An array as long as a line. */
  buffer(): Float64Array;
  read(field: Float64Array, start: number, line: Float64Array): void;
  write(line: Float64Array, start: number, field: Float64Array): void;
  /** field += factor × line */
  add(line: Float64Array, factor: number, start: number, field: Float64Array): void;
}

export function gridLines(box: Box, axis: number): GridLines {
  const nodes = box.shape[axis];
  const stride = strideOf(box.shape, axis);
  return {
    starts: faceNodes(box, axis, "first"),
    buffer: () => new Float64Array(nodes),
    read(field: Float64Array, start: number, line: Float64Array): void {
      for (let node = 0; node < nodes; node++) line[node] = field[start + node * stride];
    },
    write(line: Float64Array, start: number, field: Float64Array): void {
      for (let node = 0; node < nodes; node++) field[start + node * stride] = line[node];
    },
    add(line: Float64Array, factor: number, start: number, field: Float64Array): void {
      for (let node = 0; node < nodes; node++) field[start + node * stride] += factor * line[node];
    },
  };
}
