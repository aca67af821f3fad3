/** Marches a case by a method. Between steps the gas's fields, coefficients included, are those of the present time. */
import { InputError } from "../../../input/errors.ts";
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { div, max, norm } from "../../../numerics/pointwise/terms.ts";
import { numbersIn, resumable, type Resumable, type Saved } from "../../../numerics/saved.ts";
import { fieldFilter } from "../../../schemes/filter.ts";
import { createStepper, type Stepper, type System } from "../../../time/stepper.ts";
import { AdaptiveClock, FixedClock } from "../../clock.ts";
import { Divergence } from "../../simulation.ts";
import { facesOf, overwriteEnds } from "./faces.ts";
import { stateCheck } from "./failure.ts";
import { Gas } from "./gas.ts";
import type { Coefficients, GasCase, Method, Task } from "./parts.ts";
import { rateOf } from "./rate.ts";
import { inTurn } from "./tasks.ts";
import { TimeStep } from "./time-step.ts";
import { sumOfCoefficients } from "./viscous.ts";

function filterOf(gas: Gas): Task {
  const { filter } = gas.method;
  if (!filter) return () => {};
  const apply =
    typeof filter === "function" ? filter(gas) : fieldFilter(filter, gas.workspace, gas.boundaries, true);
  return () => gas.conserved.forEach((field) => apply(field));
}

/** Every method has these names, so that methods can share a plot. A part may have given one a field of its own. */
function show(
  gas: Gas,
  { shear = 0, bulk = 0, conductivity = 0, mass = 0, species = [] }: Coefficients,
): void {
  const { density, pressure, temperature, velocity } = gas;
  const [u, v = 0, w = 0] = velocity;
  Object.assign(gas.shown, {
    ...{ density, pressure, temperature, u, v, w, velocity: u, energy: gas.energy },
    mach: div(norm(velocity), gas.soundSpeed),
    artificialShear: shear,
    artificialBulk: bulk,
    artificialConductivity: conductivity,
    artificialMass: mass,
    artificialSpecies: max(0, ...species),
    sensor: 0,
    ...Object.fromEntries((gas.case.scalars ?? []).map(({ name }, k) => [name, gas.scalars[k]])),
    ...gas.shown,
  });
}

export class GasSolver implements Resumable {
  readonly gas: Gas;
  readonly pace: AdaptiveClock | FixedClock;
  /** How many rates have been evaluated. */
  stages: number = 0;
  /** The state at the present time, and the one being advanced. */
  private readonly accepted: Float64Array;
  private readonly advanced: Float64Array;
  private readonly timeStep: TimeStep;
  private readonly stepper: Stepper;
  private readonly checkState: Task;
  private readonly afterStep: Task;
  private readonly parts: Resumable;
  /** Whether the gas's fields are still those of the accepted state, so that the first stage need not find them. */
  private fresh: boolean = false;

  constructor(gasCase: GasCase, method: Method, simd: boolean = true) {
    const gas = (this.gas = new Gas(gasCase, method, simd));
    try {
      for (let node = 0; node < gas.size; node++) {
        gas.write(
          node,
          gasCase.initial(
            gas.mesh.positions.map((values) => values[node]),
            node,
          ),
        );
      }
      // The equation of state registers its work before any other part.
      gas.findPrimitives();
      this.checkState = stateCheck(gas);
      const physical = (gasCase.transport ?? []).map((part) => part(gas));
      const artificial = method.diffusivity?.(gas) ?? {};
      gas.coefficients = sumOfCoefficients(gas, [...physical, artificial]);
      const findRate = rateOf(gas);
      show(gas, artificial);
      const overwrites =
        (method.overwritesEnds ?? !gas.mesh.cellCentred) && gas.boundaries.includes("bounded");
      const ends = [
        ...facesOf(gas).flatMap((face) => face.condition.constrain?.(gas, face) ?? []),
        ...(overwrites ? [overwriteEnds(gas)] : []),
      ];
      const corrections = [...(gasCase.corrections ?? []).map((part) => part(gas)), ...ends];
      this.afterStep = inTurn([...ends, filterOf(gas), ...corrections]);
      const system = this.systemOf(findRate, method.filterEvery === "stage" ? [this.afterStep] : corrections);
      this.accepted = gas.workspace.field(gas.conserved.length);
      this.advanced = gas.workspace.field(gas.conserved.length);
      this.stepper =
        method.stepper?.(gas, system) ??
        createStepper(method.integrator, system, { workspace: gas.workspace });
      this.timeStep = new TimeStep(gas);
      inTurn(ends)();
      this.accepted.set(gas.state);
      this.pace = this.start();
    } catch (error) {
      this.dispose();
      throw error;
    }
    const { accepted: state, pace, stepper, timeStep } = this;
    const counts = { timeStep: numbersIn(timeStep, "previous", "longest"), work: numbersIn(this, "stages") };
    this.parts = resumable({ state, pace, stepper, ...counts, ...gas.kept }, () => this.settle(pace.time));
  }

  /**
   * If the result is no longer a solution, it returns to the last good state and throws `Divergence`. `given` takes the
   * place of the automatic step, to keep pace with another run.
   */
  step(given?: number): void {
    const { gas, pace, advanced } = this;
    const { time } = pace;
    try {
      const dt = (gas.dt = pace instanceof FixedClock ? pace.dt : pace.fit(given ?? this.timeStep.next()));
      const next =
        pace instanceof FixedClock ? pace.nextTime : dt >= pace.endTime - time ? pace.endTime : time + dt;
      advanced.set(this.accepted);
      this.stepper.step(advanced, time, dt);
      gas.state.set(advanced);
      gas.time = next;
      if (gas.method.filterEvery !== "stage" || gas.method.stepper) this.afterStep();
      this.refresh(true);
      this.accepted.set(gas.state);
      pace.tick(dt);
    } catch (error) {
      if (error instanceof Divergence) this.settle(time);
      throw error;
    }
  }

  /** To the end time. */
  run(): this {
    while (!this.pace.finished) this.step();
    return this;
  }

  /** A copy of one of `gas.shown`. */
  field(name: string): Float64Array {
    return valuesOf(this.gas.shown[name], this.gas.size);
  }

  fields(names: readonly string[]): Record<string, Float64Array> {
    return Object.fromEntries(names.map((name) => [name, this.field(name)]));
  }

  save(): Saved {
    return this.parts.save();
  }

  restore(saved: Saved): void {
    this.parts.restore(saved);
  }

  dispose(): void {
    this.gas.workspace.dispose();
  }

  private start(): AdaptiveClock | FixedClock {
    const {
      case: { endTime },
      method,
      size: nodes,
    } = this.gas;
    try {
      this.settle(0);
    } catch (error) {
      if (!(error instanceof Divergence)) throw error;
      throw new InputError(
        `The initial state is not one of a gas. ${error.message.split(". ")[0]}. Choose less extreme values.`,
      );
    }
    const fixed = method.step?.fixed;
    // A fixed clock refuses a run of too many steps, which an adaptive one would only find out on the way.
    const clock = new FixedClock({ dt: fixed ?? this.timeStep.limits().convective, endTime, nodes });
    return fixed === undefined ? new AdaptiveClock(endTime) : clock;
  }

  private settle(time: number): void {
    this.gas.state.set(this.accepted);
    this.gas.time = time;
    this.refresh(true);
  }

  private refresh(startOfStep: boolean): void {
    this.gas.findPrimitives();
    this.checkState();
    this.gas.runTasks(startOfStep);
    this.fresh = startOfStep;
  }

  private systemOf(findRate: Task, corrections: readonly Task[]): System {
    const { gas } = this;
    const afterStage = inTurn(corrections);
    const isAccepted = (state: Float64Array, time: number): boolean =>
      this.fresh && state === this.advanced && time === gas.time && !gas.method.stepper;
    return {
      size: gas.state.length,
      constrain: (state, time) => {
        if (corrections.length === 0 || isAccepted(state, time)) return;
        this.fresh = false;
        gas.time = time;
        gas.state.set(state);
        afterStage();
        state.set(gas.state);
      },
      rate: (state, time, out) => {
        if (!isAccepted(state, time)) {
          gas.time = time;
          gas.state.set(state);
          this.refresh(false);
        }
        this.fresh = false;
        this.stages++;
        findRate();
        out.set(gas.rates);
      },
    };
  }
}
