/** Marches a typed system under its boundary conditions. */
import { InputError, quote, textAt } from "../../../input/errors.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import { type Integrator, isImplicit } from "../../../time/integrator.ts";
import { createStepper, type Stepper, stepperFields } from "../../../time/stepper.ts";
import { isLinear } from "./algebra.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Model } from "./model.ts";
import { wallsOf } from "./walls.ts";

/** How many fields `pdeStepper` takes for each field of the state. */
export function steppingFields(integrator: Integrator): number {
  return stepperFields(integrator) + (isImplicit(integrator) ? 2 : 0);
}

function implicitStepper(
  model: Model,
  evaluate: Evaluator,
  integrator: Integrator,
  workspace: Workspace,
): Stepper {
  const { fields, conditions, box, equations } = model;
  // Newton's method keeps its own arrays, and the operators are quick only on those of the workspace.
  const [trial, result] = [workspace.field(fields.length), workspace.field(fields.length)];
  const rate: Evaluator = (state, time, out) => {
    trial.set(state);
    evaluate(trial, time, result);
    out.set(result);
  };
  const constrain = wallsOf(conditions, fields, box, 0);
  const stepper = createStepper(
    integrator,
    { size: trial.length, rate, constrain, linear: equations.linear },
    { workspace },
  );
  const { evolutions } = equations;
  const { place } = evolutions.find((evolution) => !isLinear(evolution.rate)) ?? evolutions[0];
  return {
    step(state: Float64Array, time: number, dt: number): void {
      try {
        stepper.step(state, time, dt);
      } catch (error) {
        if (!(error instanceof InputError) || error.place) throw error;
        throw new InputError(`Newton's method failed on ${quote(textAt(place))}. ${error.message}`, place);
      }
    },
  };
}

export function pdeStepper(
  model: Model,
  evaluate: Evaluator,
  integrator: Integrator,
  workspace: Workspace,
): Stepper {
  if (isImplicit(integrator)) return implicitStepper(model, evaluate, integrator, workspace);
  const { fields, conditions, box } = model;
  // Boundary values imposed at every explicit stage would cost a Runge-Kutta method its order. So the rate is made
  // to meet the conditions' derivative in time, and the state is set right when the step is complete.
  const [onState, onRate] = [wallsOf(conditions, fields, box, 0), wallsOf(conditions, fields, box, 1)];
  const rate: Evaluator = (state, time, out) => {
    evaluate(state, time, out);
    onRate(out, time);
  };
  const stepper = createStepper(integrator, { size: fields.length * workspace.size, rate }, { workspace });
  return {
    step(state: Float64Array, time: number, dt: number): void {
      stepper.step(state, time, dt);
      onState(state, time + dt);
    },
  };
}
