/** The linear rotating shallow-water equations on any Arakawa grid, as a sum of one-dimensional operators. */
import {
  pitchOf,
  POSITIONS,
  routeOf,
  type Move,
  type Position,
  type Variable,
} from "../../../analysis/arakawa/grids.ts";
import type { Formula } from "../../../numerics/expression/formula.ts";
import { componentsOf, type Workspace } from "../../../numerics/workspace.ts";
import type { AxisOperator } from "../../../schemes/axis-operator.ts";
import { centredOperator, chained } from "../../../schemes/centred.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { staggeredOperator } from "../../../schemes/staggered.ts";
import { combine } from "../../../time/combine.ts";
import type { System } from "../../../time/system.ts";
import { faceNodes, uniformBox, type Box } from "../../box.ts";
import type { Params } from "./problem.ts";

/** One field of the state. The first is the height at the nodes. */
export interface Slot {
  variable: Variable;
  position: Position;
}

export function slotsOf({ grid }: Params): Slot[] {
  return (["eta", "u", "v"] as const).flatMap((variable) =>
    POSITIONS[grid][variable].map((position) => ({ variable, position })),
  );
}

/** The nodes of one lattice. Those of the E grid are wider apart, so that its two hold as many points as the others. */
export function latticeShape({ grid, nodes, boundary }: Params): number[] {
  const ends = boundary === "periodic" ? 0 : 1;
  return nodes.map((count) => Math.max(2, Math.round((count - ends) / pitchOf(grid)) + ends));
}

export function latticeOf(params: Params): Box {
  return uniformBox(params.domain, latticeShape(params), params.boundary === "periodic");
}

/** Midpoints past the end of a bounded line do not exist, and hold zero. */
export function sampleAt(formula: Formula, { lines, shape }: Box, position: Position): Float64Array {
  const axes = lines.map(({ x, spacing, periodic }, axis) =>
    position[axis] ? x.slice(0, periodic ? x.length : -1).map((node) => node + spacing / 2) : x,
  );
  const values = formula.sample(...axes);
  const field = new Float64Array(shape[0] * shape[1]);
  const { length } = axes[0];
  axes[1].forEach((_, row) => field.set(values.subarray(row * length, (row + 1) * length), row * shape[0]));
  return field;
}

function edgeEntries(slots: Slot[], box: Box, size: number): Int32Array {
  const faces = slots.flatMap(({ position }, slot) =>
    [0, 1].flatMap((axis) =>
      position[axis]
        ? []
        : (["first", "last"] as const).flatMap((end) =>
            [...faceNodes(box, axis, end)].map((node) => slot * size + node),
          ),
    ),
  );
  return Int32Array.from(faces);
}

/** Takes one field of the workspace. */
export function shallowWaterSystem(params: Params, scheme: Scheme, box: Box, workspace: Workspace): System {
  const { grid, coriolis, gravity, depth, ends } = params;
  const slots = slotsOf(params);
  const boundary = params.boundary === "periodic" ? "periodic" : "bounded";
  const between = workspace.field();
  const built = new Map<string, AxisOperator>();
  const operatorOf = (move: Move, axis: number, place: number): AxisOperator => {
    const key = [move, axis, place].join();
    const line = { workspace, axis, boundary, spacing: box.lines[axis].spacing, ends } as const;
    const operator =
      built.get(key) ??
      (move === "collocated"
        ? centredOperator(scheme, line)
        : staggeredOperator(scheme, {
            ...line,
            derivative: move === "staggered" ? 1 : 0,
            to: place ? "midpoints" : "nodes",
          }));
    built.set(key, operator);
    return operator;
  };

  // The terms of each equation: a factor, a variable, and the axis along which it is differentiated.
  const equations: Record<Variable, [number, Variable, number?][]> = {
    eta: [
      [-depth, "u", 0],
      [-depth, "v", 1],
    ],
    u: [
      [-gravity, "eta", 0],
      [coriolis, "v"],
    ],
    v: [
      [-gravity, "eta", 1],
      [-coriolis, "u"],
    ],
  };
  const terms = slots.flatMap(({ variable, position }, target) =>
    equations[variable].map(([factor, read, axis], index) => {
      const { source, moves } = routeOf(grid, read, position, axis);
      const operators = moves.flatMap((move, along) =>
        move === "none" ? [] : operatorOf(move, along, position[along]),
      );
      return {
        target,
        source: slots.findIndex((slot) => slot.variable === read) + source,
        factor,
        kept: index,
        operator: operators.length > 1 ? chained(operators[0], operators[1], between) : operators.at(0),
        weights: Float64Array.of(1, factor),
      };
    }),
  );

  const views = new WeakMap<Float64Array, Float64Array[]>();
  const fieldsOf = (state: Float64Array): Float64Array[] => {
    if (!views.has(state)) views.set(state, componentsOf(state, workspace));
    return views.get(state) ?? [];
  };
  const held = params.boundary === "held" ? edgeEntries(slots, box, workspace.size) : [];
  const constrain = (state: Float64Array): void => {
    for (const entry of held) state[entry] = 0;
  };
  return {
    size: slots.length * workspace.size,
    linear: true,
    constrain,
    rate(state: Float64Array, _time: number, out: Float64Array): void {
      const [fields, rates] = [fieldsOf(state), fieldsOf(out)];
      for (const { target, source, factor, kept, operator, weights } of terms) {
        if (operator) operator.accumulate(fields[source], rates[target], factor, kept);
        else combine(rates[target], weights, [rates[target], fields[source]]);
      }
      constrain(out);
    },
  };
}
