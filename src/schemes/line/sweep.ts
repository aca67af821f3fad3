/** Applies a line's operator to every line of a field along one axis, by the fastest path that is open. */
import type { CarrySweep, Lines, Sweep } from "../../numerics/kernels/engine.ts";
import { strideOf } from "../../numerics/shape.ts";
import { MOST_SWEPT_NODES, type Workspace } from "../../numerics/workspace.ts";
import type { Solved } from "../scheme.ts";
import { foldedMap } from "./folded.ts";
import { plainMap, readingsOf, type LineMap } from "./kernel.ts";
import type { Boundary } from "./layout.ts";
import { loneSweep } from "./lone.ts";
import { planLine } from "./plan.ts";
import { programOf } from "./program.ts";
import { onStaggeredLine, type Destination } from "./stagger.ts";

export interface Axis {
  workspace: Workspace;
  /** 0 for x, 1 for y, 2 for z. */
  axis: number;
  boundary: Boundary;
  spacing: number;
  /** The form for a negative speed: stencil and closures reflected. */
  mirrored?: boolean;
  /** Lets a periodic line be shorter than the stencil, which then wraps around it more than once. */
  allowShort?: boolean;
  /** For a staggered scheme, where the results lie. The midpoint after node j has index j. */
  to?: Destination;
  /** Lets the last line be left out, as a wall may be. On 2^k + 1 lines that saves a whole panel. */
  spareLast?: boolean;
}

/** A panel of sixteen lines costs about as much as three lines in plain TypeScript. */
const FEWEST_LINES = 3;

function linesOf({ workspace: { shape, size }, axis, spareLast = false }: Axis): Lines {
  const abreast = strideOf(shape, axis);
  return { count: size / shape[axis] - Number(spareLast), abreast, pitch: abreast * shape[axis] };
}

/** The reference path: copies each line out, maps it to `count` results, and copies those back. */
export function lineByLine({ workspace, axis }: Axis, count: number, map: LineMap): Sweep {
  const { shape, size } = workspace;
  const [nodes, stride] = [shape[axis], strideOf(shape, axis)];
  const line = new Float64Array(nodes);
  const results = Array.from({ length: count }, () => new Float64Array(nodes));
  return (input, outputs, alpha, beta) => {
    for (let index = 0; index < size / nodes; index++) {
      const start = (index % stride) + Math.floor(index / stride) * stride * nodes;
      for (let node = 0, at = start; node < nodes; node++, at += stride) line[node] = input[at];
      map(line, results);
      for (let which = 0; which < count; which++) {
        const result = results[which];
        const output = outputs[which];
        for (let node = 0, at = start; node < nodes; node++, at += stride) {
          output[at] = beta === 0 ? alpha * result[node] : beta * output[at] + alpha * result[node];
        }
      }
    }
  };
}

/** The sweep has one output for each of the system's `components`. */
export function sweepOf(given: Solved, components: readonly number[], options: Axis): Sweep {
  const solved = onStaggeredLine(given, options.to);
  const { workspace, axis, boundary, spacing, allowShort } = options;
  const { shape, size, engine } = workspace;
  const nodes = shape[axis];
  const readings = readingsOf(solved.system, components, spacing);
  const inPanels = size >= FEWEST_LINES * nodes && nodes <= MOST_SWEPT_NODES;
  const folded =
    !inPanels && !workspace.lone && foldedMap(solved, { nodes, boundary }, readings, engine !== null);
  if (folded) return lineByLine(options, readings.length, folded);

  const plan = planLine(solved, nodes, boundary, allowShort);
  const plain = lineByLine(options, readings.length, plainMap(plan, readings));
  if (!engine || !(inPanels || workspace.lone)) return plain;
  const scales = readings.map(({ scale }) => scale);
  const fast = inPanels
    ? engine.load(programOf(plan, components), scales, linesOf(options))
    : loneSweep(engine, plan, scales[0]);
  if (!fast) return plain;
  return (input, outputs, alpha, beta) => {
    const sweep = engine.holds(input, size) && engine.holdsAll(outputs, size) ? fast : plain;
    sweep(input, outputs, alpha, beta);
  };
}

/**
 * Convection and diffusion in one sweep, by a system that gives both derivatives. It takes only fields of the
 * workspace, and is null where the kernels cannot run it.
 */
export function carrySweepOf(
  solved: Solved,
  options: Axis,
  speeds: readonly [number, number],
): CarrySweep | null {
  const { workspace, axis, boundary, spacing, allowShort } = options;
  const nodes = workspace.shape[axis];
  if (!workspace.engine || nodes > MOST_SWEPT_NODES) return null;
  const components = [1, 2].map((derivative) => solved.system.derivatives.indexOf(derivative));
  const scales = readingsOf(solved.system, components, spacing).map(({ scale }) => scale);
  const program = programOf(planLine(solved, nodes, boundary, allowShort), components, 0, true);
  return workspace.engine.loadCarry(program, scales, linesOf(options), speeds);
}
