/**
 * u_t + c_x u_x + c_y u_y = 0 on a box that may be sheared. With x = ξ + skew η and y = η it is the same equation
 * in ξ and η, with the speeds c_x - skew c_y and c_y.
 */
import type { Formula } from "../../../numerics/expression/formula.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import { axisOperator } from "../../../schemes/axis-operator.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import type { Integrator } from "../../../time/integrator.ts";
import type { Stepper } from "../../../time/stepper.ts";
import { type Box, faceNodes } from "../../box.ts";
import { wrap } from "../../line.ts";
import { inflowStepper, type Inlet } from "../inflow.ts";

export interface PlaneConvection {
  /** In ξ and η. */
  box: Box;
  skew: number;
  /** Along x and y. */
  speed: readonly number[];
  initial: Formula;
}

export function gridSpeeds({ speed: [cx, cy], skew }: Pick<PlaneConvection, "speed" | "skew">): number[] {
  return [cx - skew * cy, cy];
}

/** Along each axis, where the flow that is now at each node set out from. */
function departures(problem: PlaneConvection, time: number): Float64Array[] {
  const speeds = gridSpeeds(problem);
  return problem.box.lines.map((line, axis) =>
    line.x.map((position) => wrap(line, position - speeds[axis] * time)),
  );
}

/** For every node, a function of the point that the flow has carried there since the start. */
function fromDepartures(
  problem: PlaneConvection,
  time: number,
  valueAt: (point: Float64Array) => number,
): Float64Array {
  const [xis, etas] = departures(problem, time);
  const field = new Float64Array(xis.length * etas.length);
  const point = new Float64Array(2);
  for (let j = 0, node = 0; j < etas.length; j++) {
    point[1] = etas[j];
    for (let i = 0; i < xis.length; i++, node++) {
      point[0] = xis[i] + problem.skew * etas[j];
      field[node] = valueAt(point);
    }
  }
  return field;
}

export function initialState(problem: PlaneConvection): Float64Array {
  return fromDepartures(problem, 0, (point) => problem.initial.at(point[0], point[1]));
}

export function exactSolution(problem: PlaneConvection, time: number): Float64Array {
  if (problem.skew === 0) return problem.initial.tabulate(...departures(problem, time));
  return fromDepartures(problem, time, problem.initial.evaluate);
}

/** A sheared grid has a position for every node. */
export function gridOf(problem: PlaneConvection): Record<string, Float64Array> {
  if (problem.skew === 0) return problem.box.grid;
  const [x, y] = [0, 1].map((axis) => fromDepartures(problem, 0, (point) => point[axis]));
  return { x, y };
}

/** The sides through which the flow enters. It enters through none that it runs along. */
export function inletOf(problem: PlaneConvection): Inlet | undefined {
  const { box, skew, initial, speed } = problem;
  if (box.lines[0].periodic) return undefined;
  const faces = gridSpeeds(problem).flatMap((along, axis) =>
    along === 0 ? [] : [...faceNodes(box, axis, along > 0 ? "first" : "last")],
  );
  const [xis, etas] = box.lines.map((line) => line.x);
  const point = new Float64Array(2);
  const depart = (node: number, time: number): void => {
    const eta = etas[Math.floor(node / xis.length)];
    point[0] = xis[node % xis.length] + skew * eta - speed[0] * time;
    point[1] = eta - speed[1] * time;
  };
  const [slopeX, slopeY] = box.coordinates.map((name) => initial.derivative(name).evaluate);
  return {
    nodes: Int32Array.from(new Set(faces)),
    value(node: number, time: number): number {
      depart(node, time);
      return initial.at(point[0], point[1]);
    },
    rate(node: number, time: number): number {
      depart(node, time);
      return -speed[0] * slopeX(point) - speed[1] * slopeY(point);
    },
  };
}

export interface Method {
  scheme: Scheme;
  integrator: Integrator;
  start: Integrator;
}

export function planeStepper(
  problem: PlaneConvection,
  inlet: Inlet | undefined,
  { scheme, integrator, start }: Method,
  workspace: Workspace,
): Stepper {
  const terms = gridSpeeds(problem).flatMap((speed, axis) => {
    if (speed === 0) return [];
    const { periodic, spacing } = problem.box.lines[axis];
    const boundary = periodic ? "periodic" : "bounded";
    return {
      speed,
      slope: axisOperator(scheme, { workspace, axis, boundary, spacing, mirrored: speed < 0 }),
    };
  });
  const rate = (u: Float64Array, _: number, out: Float64Array): void => {
    for (let term = 0; term < terms.length; term++) {
      terms[term].slope.accumulate(u, out, -terms[term].speed, term === 0 ? 0 : 1);
    }
  };
  return inflowStepper(integrator, { size: workspace.size, rate }, inlet, { start, workspace });
}
