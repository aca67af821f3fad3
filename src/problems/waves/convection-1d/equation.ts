/** u_t + c u_x = 0 on a line: its exact solution, and one step of the method. */
import type { Formula } from "../../../numerics/expression/formula.ts";
import { lineOperator } from "../../../schemes/operator.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { type Integrator, isImplicit } from "../../../time/integrator.ts";
import { createStepper, type Stepper, type System } from "../../../time/stepper.ts";
import { type Line, wrap } from "../../line.ts";

export interface Convection {
  line: Line;
  speed: number;
  initial: Formula;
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

export function convectionStepper(
  problem: Convection,
  scheme: Scheme,
  integrator: Integrator,
  start: Integrator,
): Stepper {
  const { line, speed, initial } = problem;
  const size = line.x.length;
  const boundary = line.periodic ? "periodic" : "bounded";
  const derivative = lineOperator(scheme, {
    nodes: size,
    boundary,
    spacing: line.spacing,
    mirrored: speed < 0,
  });
  const convect: System["rate"] = (u, _, out) => {
    derivative.apply(u, out);
    for (let node = 0; node < size; node++) out[node] *= -speed;
  };
  const stepperOf = (system: Pick<System, "rate" | "constrain">): Stepper =>
    createStepper(integrator, { size, linear: true, ...system }, { start });
  if (line.periodic) return stepperOf({ rate: convect });

  const inlet = upstreamNode(problem);
  const hold = (u: Float64Array, time: number): void => {
    u[inlet] = initial.at(line.x[inlet] - speed * time);
  };
  if (isImplicit(integrator)) return stepperOf({ rate: convect, constrain: hold });

  // Holding the inlet at its exact value in every explicit stage would cost a Runge-Kutta method its order,
  // since the stages within the line are less accurate than that. So the inlet is marched by its exact rate
  // like any other node, and set right when the step is complete.
  const slope = initial.derivative("x");
  const point = new Float64Array(1);
  const rate: System["rate"] = (u, time, out) => {
    convect(u, time, out);
    point[0] = line.x[inlet] - speed * time;
    const inletRate = -speed * slope.evaluate(point);
    out[inlet] = Number.isFinite(inletRate) ? inletRate : 0;
  };
  const stepper = stepperOf({ rate });
  return {
    step(u: Float64Array, time: number, dt: number): void {
      stepper.step(u, time, dt);
      hold(u, time + dt);
    },
  };
}
