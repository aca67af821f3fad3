/** Exact solutions of a periodic conservation law: by translation, or on a line by characteristics. */
import type { Formula } from "../../../numerics/expression/formula.ts";
import type { Box } from "../../box.ts";
import { wrap, type Line } from "../../line.ts";
import type { Flux } from "./flux.ts";

export type Exact = (time: number) => Float64Array;

/** Characteristics are traced from at least this many points. It sets how well a shock is placed. */
const FEET = 8192;
const HALVINGS = 44;
/** In cells between feet. It breaks the tie at a node that lies on a shock, which takes the state on the right. */
const NUDGE = 1e-3;

/** Where `excess` turns from negative at `below` to positive at `above`: the last pair that brackets it. */
function bracket(excess: (at: number) => number, below: number, above: number): [number, number] {
  for (let round = 0; round < HALVINGS && Math.abs(above - below) > 1e-14 * Math.abs(above); round++) {
    const middle = (below + above) / 2;
    if (excess(middle) < 0) below = middle;
    else above = middle;
  }
  return [below, above];
}

/**
 * Lax and Oleinik's formula. Of the characteristics that reach a node, the one that counts has the least action
 * Φ(y) + t (u f'(u) - f(u)), where Φ' = u(y, 0); for a concave flux, the greatest.
 */
function byCharacteristics(line: Line, initial: (x: number) => number, flux: Flux): Exact {
  const { x, spacing, domain } = line;
  const [from, length, nodes] = [domain[0], domain[1] - domain[0], x.length];
  const cells = Math.max(FEET, nodes);
  const width = length / cells;
  const start = (foot: number): number => initial(wrap(line, foot));
  const values = new Float64Array(cells + 1).map((_, cell) => start(from + cell * width));
  const speeds = values.map(flux.speed);
  const potential = new Float64Array(cells + 1);
  for (let cell = 0; cell < cells; cell++)
    potential[cell + 1] = potential[cell] + width * start(from + (cell + 0.5) * width);
  const sign = flux.shape === "convex" ? 1 : -1;

  /** A jump in the data opens into a fan, which the second search finds. */
  const valueAt = (target: number, cell: number, time: number): number => {
    const edge = from + cell * width;
    const feet = bracket((foot) => foot + time * flux.speed(start(foot)) - target, edge, edge + width);
    return bracket((u) => feet[0] + time * flux.speed(u) - target, start(feet[0]), start(feet[1]))[0];
  };

  return (time) => {
    if (time === 0) return x.map(initial);
    const least = new Float64Array(nodes).fill(Infinity);
    const [sources, targets] = [new Int32Array(nodes), new Float64Array(nodes)];
    for (let cell = 0; cell < cells; cell++) {
      const left = cell * width + time * speeds[cell];
      const right = (cell + 1) * width + time * speeds[cell + 1];
      // Nodes are counted on through the periodic copies of the line.
      for (let count = Math.ceil(left / spacing - 1e-9); count * spacing <= right && left < right; count++) {
        const along = (count * spacing - left) / (right - left);
        const u = values[cell] + along * (values[cell + 1] - values[cell]);
        const turns = Math.floor(count / nodes);
        const foot = potential[cell] + along * (potential[cell + 1] - potential[cell]);
        // In this form an error in u changes the action only at second order.
        const travelled = u * (count * spacing - (cell + along - NUDGE) * width) - time * flux.value(u);
        const action = sign * (foot - turns * potential[cells] + travelled);
        const node = count - turns * nodes;
        if (action < least[node])
          [least[node], sources[node], targets[node]] = [action, cell, count * spacing];
      }
    }
    return targets.map((target, node) => valueAt(from + target, sources[node], time));
  };
}

/** Undefined for a flux with an inflection, and for a nonlinear one in two dimensions. */
export function exactSolution(box: Box, initial: Formula, fluxes: Flux[], state: number): Exact | undefined {
  const { lines } = box;
  if (fluxes.every(({ shape }) => shape === "linear")) {
    return (time) =>
      initial.sample(
        ...lines.map((line, axis) => line.x.map((at) => wrap(line, at - time * fluxes[axis].speed(state)))),
      );
  }
  if (lines.length > 1 || fluxes[0].shape === "mixed") return undefined;
  return byCharacteristics(lines[0], (at) => initial.evaluate([at]), fluxes[0]);
}
