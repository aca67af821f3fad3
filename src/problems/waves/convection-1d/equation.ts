/** u_t + c u_x = 0 on a line: its exact solution, and one step of the method. */
import { type Pair, pairOf } from "../../../analysis/pair.ts";
import { cleanSymbol } from "../../../analysis/wavenumber.ts";
import type { Formula } from "../../../numerics/expression/formula.ts";
import type { LineOperator } from "../../../schemes/operator.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { meanSymbol, symmetrisedOperator } from "../../../schemes/symmetrised.ts";
import type { Integrator } from "../../../time/integrator.ts";
import type { Stepper, System } from "../../../time/stepper.ts";
import { type StretchedLine, stretchedOperator } from "../../grids/stretching.ts";
import { wrap } from "../../line.ts";
import { inflowStepper, type Inlet } from "../inflow.ts";

export interface Convection {
  line: StretchedLine;
  speed: number;
  initial: Formula;
  symmetrised: boolean;
}

export function exactSolution({ line, speed, initial }: Convection, time: number): Float64Array {
  const point = new Float64Array(1);
  return line.x.map((x) => {
    point[0] = wrap(line, x - speed * time);
    return initial.evaluate(point);
  });
}

export function upstreamNode({ line, speed }: Convection): number {
  return speed > 0 ? 0 : line.x.length - 1;
}

function inletOf(problem: Convection): Inlet | undefined {
  const { line, speed, initial } = problem;
  if (line.periodic) return undefined;
  const slope = initial.derivative("x");
  const point = new Float64Array(1);
  return {
    nodes: [upstreamNode(problem)],
    value: (node, time) => initial.at(line.x[node] - speed * time),
    rate(node: number, time: number): number {
      point[0] = line.x[node] - speed * time;
      return -speed * slope.evaluate(point);
    },
  };
}

/** The interior of the method, as the analysis sees it. */
export function convectionPair({ symmetrised }: Convection, scheme: Scheme, integrator: Integrator): Pair {
  const pair = pairOf(scheme, integrator);
  if (!symmetrised) return pair;
  return {
    ...pair,
    convection: meanSymbol(pair.convection, cleanSymbol(scheme, { derivative: 1, mirrored: true })),
  };
}

export function convectionStepper(
  problem: Convection,
  scheme: Scheme,
  integrator: Integrator,
  start: Integrator,
): Stepper {
  const { line, speed } = problem;
  const size = line.x.length;
  const sweep = (mirrored: boolean): LineOperator => stretchedOperator(scheme, line, { mirrored });
  const derivative = problem.symmetrised ? symmetrisedOperator(size, sweep) : sweep(speed < 0);
  const convect: System["rate"] = (u, _, out) => {
    derivative.apply(u, out);
    for (let node = 0; node < size; node++) out[node] *= -speed;
  };
  return inflowStepper(integrator, { size, rate: convect }, inletOf(problem), { start });
}
