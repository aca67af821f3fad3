/** Steps with a fully implicit tableau, whose stages are solved for together. */
import { combine, createUpdate } from "./combine.ts";
import { createStageSolver } from "./implicit.ts";
import { stageTimes, type Tableau } from "./integrator.ts";
import type { Stepper } from "./stepper.ts";
import type { System } from "./system.ts";

/** Laid end to end, the stages Y obey Y = u + dt (a ⊗ I) f(Y), which is one implicit stage of a larger system. */
export function coupledStepper(method: Tableau, system: System): Stepper {
  const { size, linear } = system;
  const times = stageTimes(method);
  const rows = method.a.map((row) => Float64Array.from(row));
  const rates = times.map(() => new Float64Array(size));
  const [stages, slopes] = [0, 1].map(() => new Float64Array(size * times.length));
  const part = (all: Float64Array, stage: number): Float64Array =>
    all.subarray(stage * size, (stage + 1) * size);
  let length = 0;

  const takeRates = (all: Float64Array, start: number): void =>
    times.forEach((time, stage) => system.rate(part(all, stage), start + time * length, rates[stage]));

  const solve = createStageSolver({
    size: stages.length,
    linear,
    rate(all: Float64Array, start: number, out: Float64Array): void {
      takeRates(all, start);
      rows.forEach((row, stage) => combine(part(out, stage), row, rates));
    },
    constrain(all: Float64Array, start: number): void {
      times.forEach((time, stage) => system.constrain?.(part(all, stage), start + time * length));
    },
  });
  const advance = createUpdate([1], [slopes]);
  const finish = createUpdate(method.b, rates);

  return {
    step(state: Float64Array, time: number, dt: number): void {
      length = dt;
      times.forEach((_, stage) => part(stages, stage).set(state));
      solve(stages, dt, time, slopes);
      advance(stages, stages, dt);
      takeRates(stages, time);
      finish(state, state, dt);
      system.constrain?.(state, time + dt);
    },
  };
}
