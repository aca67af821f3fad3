/** Radwan's two-point compact scheme in time: backward Euler on a line, and Peaceman and Rachford's ADI in a plane. */
import { formatNumber } from "../../../figures/notation.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { lineOperator } from "../../../schemes/operator.ts";
import type { Stepper } from "../../../time/stepper.ts";
import { gridLines, type GridLines } from "../../grids/lines.ts";
import { positionOf } from "../../grids/points.ts";
import { maxNorm } from "../../norms.ts";
import { Divergence } from "../../simulation.ts";
import type { Front } from "./case.ts";
import { twoPointSolver, type Sweep } from "./two-point.ts";

/** One direction of the box, with the two fields that it carries from sweep to sweep. */
interface Direction {
  lines: GridLines;
  slope: Float64Array;
  /** (ν u' - u²/2)' along this direction. */
  term: Float64Array;
  /** Finds slope and term on one line by explicit differences. */
  difference(u: Float64Array, start: number): void;
  /** Adds the derivative of `change` to the slope. Differencing u afresh would lose accuracy as dt shrinks. */
  carry(change: Float64Array): void;
  /** Advances one line, whose ends `u` already holds, from `old`. */
  solve(old: Float64Array, u: Float64Array, start: number, cross: Float64Array, alpha: number): void;
}

function newtonFailure(
  { box, viscosity }: Front,
  axis: number,
  place: number[],
  speed: number,
  dt: number,
): Divergence {
  const { spacing } = box.lines[axis];
  const where = place.map((at, index) => `${box.coordinates[index]} = ${formatNumber(at, 3)}`).join(", ");
  const [peclet, cfl] = [(speed * spacing) / viscosity, (speed * dt) / spacing].map((each) =>
    formatNumber(each, 2),
  );
  return new Divergence(
    `Newton's method did not converge in the sweep along ` +
      `${box.coordinates[axis]}, near ${where}. On that line the cell Péclet number is ${peclet} and the CFL ` +
      `number ${cfl}. Use more nodes or more viscosity if the first is above about 5, and a shorter step if the ` +
      "second is above 1.",
  );
}

function directionOf(front: Front, axis: number, size: number): Direction {
  const { box, viscosity } = front;
  const { x, spacing } = box.lines[axis];
  const nodes = x.length;
  const lines = gridLines(box, axis);
  const explicit = resolveScheme({ id: "cd4", closure: "E4-DE4" });
  const derivative = lineOperator(explicit, { nodes, boundary: "bounded", spacing });
  const solveLine = twoPointSolver(nodes, spacing, viscosity);
  const [slope, term] = [new Float64Array(size), new Float64Array(size)];
  const [work, before] = [lines.buffer(), lines.buffer()];
  const sweep: Sweep = {
    u: lines.buffer(),
    slope: lines.buffer(),
    cross: lines.buffer(),
    crossSlope: lines.buffer(),
  };
  return {
    lines,
    slope,
    term,
    difference(u: Float64Array, start: number): void {
      lines.read(u, start, before);
      derivative.apply(before, work);
      lines.write(work, start, slope);
      for (let node = 0; node < nodes; node++) work[node] = viscosity * work[node] - before[node] ** 2 / 2;
      derivative.apply(work, work);
      lines.write(work, start, term);
    },
    carry(change: Float64Array): void {
      for (const start of lines.starts) {
        lines.read(change, start, work);
        derivative.apply(work, work);
        lines.add(work, 1, start, slope);
      }
    },
    solve(old: Float64Array, u: Float64Array, start: number, cross: Float64Array, alpha: number): void {
      lines.read(u, start, work);
      lines.read(old, start, before);
      sweep.u.set(before);
      lines.read(slope, start, sweep.slope);
      lines.read(cross, start, sweep.cross);
      derivative.apply(sweep.cross, sweep.crossSlope);
      const trouble = solveLine(sweep, [work[0], work[nodes - 1]], alpha);
      if (trouble !== null) {
        const place = positionOf(box, start).with(axis, x[trouble]);
        const speed = Math.max(maxNorm(before), maxNorm(work));
        throw newtonFailure(front, axis, place, speed, box.lines.length / alpha);
      }
      lines.write(sweep.u, start, u);
      lines.write(sweep.slope, start, slope);
      for (let node = 0; node < nodes; node++)
        work[node] = alpha * (sweep.u[node] - before[node]) - sweep.cross[node];
      lines.write(work, start, term);
    },
  };
}

/** A step that fails leaves the state as it was. */
export function compactStepper(front: Front, initial: Float64Array): Stepper {
  const directions = front.box.lines.map((_, axis) => directionOf(front, axis, initial.length));
  for (const { lines, difference } of directions)
    for (const start of lines.starts) difference(initial, start);
  const [u, old] = [initial.slice(), initial.slice()];
  const nothing = new Float64Array(directions.length === 1 ? initial.length : 0);
  return {
    step(state: Float64Array, time: number, dt: number): void {
      // The paper's α = 1/dt suits one dimension. In two, each sweep is half a step.
      const alpha = directions.length / dt;
      u.set(state);
      directions.forEach(({ lines: { starts }, difference, solve }, axis) => {
        const other = directions.find((_, index) => index !== axis);
        old.set(u);
        front.setWalls(u, time + (axis + 1) / alpha);
        starts.forEach((start, line) => {
          if (other && (line === 0 || line === starts.length - 1)) difference(u, start);
          else solve(old, u, start, other?.term ?? nothing, alpha);
        });
        for (let node = 0; node < u.length; node++) old[node] = u[node] - old[node];
        other?.carry(old);
      });
      state.set(u);
    },
  };
}
