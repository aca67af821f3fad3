/** Marches a system in time with any integrator. Work arrays are made once, not in each step. */
import { numbersIn, resumable, type Resumable } from "../numerics/saved.ts";
import type { Workspace } from "../numerics/workspace.ts";
import { resolveIntegrator } from "./catalogue.ts";
import { combine, createUpdate } from "./combine.ts";
import { coupledStepper } from "./coupled.ts";
import { createStageSolver } from "./implicit.ts";
import { stageTimes, type Integrator, type LowStorage, type Tableau, type ThreeLevel } from "./integrator.ts";
import type { System } from "./system.ts";

export type { System };

/** Only a three-level stepper has anything to save. */
export interface Stepper extends Partial<Resumable> {
  /** Advances `state` in place from `time`. Three-level steppers remember the last step: use one per run. */
  step(state: Float64Array, time: number, dt: number): void;
}

export interface StepperOptions {
  /** Takes the first step of a three-level integrator. RK4 by default. */
  start?: Integrator;
  /** Holds the stage arrays, so that operators and stage updates take the SIMD path. So should the state. */
  workspace?: Workspace;
}

/** Gives zeros for one state. */
type Allocate = () => Float64Array;

function tableauStepper(method: Tableau, system: System, allocate: Allocate): Stepper {
  const { a, b } = method;
  if (a.some((row, stage) => row.slice(stage + 1).some(Boolean))) {
    return coupledStepper(method, system);
  }
  const times = stageTimes(method);
  const rates = b.map(allocate);
  const staged = allocate();
  const updates = a.map((row, stage) => createUpdate(row.slice(0, stage), rates));
  const finish = createUpdate(b, rates);
  const solvers = a.map((row, stage) => (row[stage] === 0 ? undefined : createStageSolver(system)));
  return {
    step(state: Float64Array, time: number, dt: number): void {
      for (let stage = 0; stage < b.length; stage++) {
        const stageTime = time + times[stage] * dt;
        const solve = solvers[stage];
        const known = stage === 0 ? state : staged;
        if (stage > 0) updates[stage](staged, state, dt);
        if (solve) {
          solve(known, a[stage][stage] * dt, stageTime, rates[stage]);
        } else {
          system.constrain?.(known, stageTime);
          system.rate(known, stageTime, rates[stage]);
        }
      }
      finish(state, state, dt);
      system.constrain?.(state, time + dt);
    },
  };
}

function lowStorageStepper(method: LowStorage, system: System, allocate: Allocate): Stepper {
  const times = stageTimes(method);
  const rate = allocate();
  const register = allocate();
  const terms = [register, rate];
  const weights = new Float64Array(2);
  const advance = createUpdate([1], [register]);
  return {
    step(state: Float64Array, time: number, dt: number): void {
      weights[1] = dt;
      for (let stage = 0; stage < times.length; stage++) {
        system.constrain?.(state, time + times[stage] * dt);
        system.rate(state, time + times[stage] * dt, rate);
        weights[0] = method.a[stage];
        combine(register, weights, terms);
        advance(state, state, method.b[stage]);
      }
      system.constrain?.(state, time + dt);
    },
  };
}

function threeLevelStepper(
  { levels, rates }: ThreeLevel,
  system: System,
  start: Stepper,
  allocate: Allocate,
): Stepper {
  // The states at n and n - 1, then their rates.
  const terms = Array.from({ length: 4 }, allocate);
  const weights = Float64Array.of(...levels, 0, 0);
  const last = { dt: 0 };
  const history = (): Resumable =>
    resumable({ state: terms[0], rate: terms[2], last: numbersIn(last, "dt") });

  const age = (newest: number): void => {
    const recycled = terms[newest + 1];
    terms[newest + 1] = terms[newest];
    terms[newest] = recycled;
  };

  return {
    save: () => history().save(),
    restore: (saved) => history().restore(saved),
    step(state: Float64Array, time: number, dt: number): void {
      const lastStep = last.dt;
      age(0);
      age(2);
      system.constrain?.(state, time);
      terms[0].set(state);
      system.rate(state, time, terms[2]);
      if (lastStep === 0) {
        start.step(state, time, dt);
      } else {
        // When the step changes, these corrections keep the formula exact for quadratics.
        const lag = levels[1] * (lastStep - dt);
        const older = (lag - (dt * (dt - lastStep)) / lastStep) / 2;
        weights[2] = rates[0] * dt + lag - older;
        weights[3] = rates[1] * dt + older;
        combine(state, weights, terms);
        system.constrain?.(state, time + dt);
      }
      last.dt = dt;
    },
  };
}

/** How many fields a stepper takes from its workspace for each field of the state. */
export function stepperFields({ method }: Integrator, { start }: StepperOptions = {}): number {
  if (method.form === "three-level") return 4 + stepperFields(start ?? resolveIntegrator("rk4"));
  return method.form === "tableau" ? method.b.length + 1 : 2;
}

export function createStepper({ method }: Integrator, system: System, options: StepperOptions = {}): Stepper {
  const { workspace, start } = options;
  const { size } = system;
  const allocate: Allocate = () =>
    workspace?.field(Math.ceil(size / workspace.size)).subarray(0, size) ?? new Float64Array(size);
  switch (method.form) {
    case "tableau":
      return tableauStepper(method, system, allocate);
    case "low-storage":
      return lowStorageStepper(method, system, allocate);
    case "three-level":
      return threeLevelStepper(
        method,
        system,
        createStepper(start ?? resolveIntegrator("rk4"), system, { workspace }),
        allocate,
      );
  }
}
