/** Marches a linear system some of whose nodes take prescribed values, as an inflow boundary does. */
import { type Integrator, isImplicit } from "../../time/integrator.ts";
import { createStepper, type Stepper, type StepperOptions, type System } from "../../time/stepper.ts";

export interface Inlet {
  nodes: ArrayLike<number>;
  value(node: number, time: number): number;
  /** The derivative of `value` in time. Where it does not exist, it is taken as 0. */
  rate(node: number, time: number): number;
}

export function inflowStepper(
  integrator: Integrator,
  interior: Pick<System, "size" | "rate">,
  inlet: Inlet | undefined,
  options: StepperOptions,
): Stepper {
  const stepperOf = (changes: Partial<System>): Stepper =>
    createStepper(integrator, { ...interior, linear: true, ...changes }, options);
  if (!inlet) return stepperOf({});

  const { nodes } = inlet;
  const hold = (u: Float64Array, time: number): void => {
    for (let index = 0; index < nodes.length; index++) u[nodes[index]] = inlet.value(nodes[index], time);
  };
  if (isImplicit(integrator)) return stepperOf({ constrain: hold });

  // Holding the inlet at its exact value in every explicit stage would cost a Runge-Kutta method its order,
  // since the stages within the domain are less accurate than that. So the inlet is marched by its exact rate
  // like any other node, and set right when the step is complete.
  const stepper = stepperOf({
    rate(u: Float64Array, time: number, out: Float64Array): void {
      interior.rate(u, time, out);
      for (let index = 0; index < nodes.length; index++) {
        const rate = inlet.rate(nodes[index], time);
        out[nodes[index]] = Number.isFinite(rate) ? rate : 0;
      }
    },
  });
  return {
    step(u: Float64Array, time: number, dt: number): void {
      stepper.step(u, time, dt);
      hold(u, time + dt);
    },
  };
}
