/** What the steady and the unsteady method share: a flow that is advanced a few milliseconds at a time. */
import type { JsonObject } from "../../../input/json.ts";
import type { Resumable, Saved } from "../../../numerics/saved.ts";
import type { Pace } from "../../simulation.ts";
import type { Work } from "./newton.ts";
import type { Fields, Region } from "./region.ts";

const SLICE_MILLISECONDS = 8;

export interface Flow {
  region: Region;
  /** The boundary values, and the initial state or first guess. */
  fields: Fields;
  reynolds: number;
}

export abstract class FlowRun implements Resumable {
  readonly region: Region;
  /** The last iterate or time level that was accepted. The solver works on a copy. */
  readonly fields: Fields;
  /** That of `fields`. A steady run raises it by stages. */
  reynolds: number;
  /** Newton steps so far. */
  iterations: number = 0;
  abstract readonly pace: Pace;
  private work?: Work;

  constructor({ region, fields, reynolds }: Flow) {
    this.region = region;
    this.fields = fields;
    this.reynolds = reynolds;
  }

  /** Works until the next state is accepted, or for a few milliseconds. Throws `Divergence` if Newton's method fails. */
  step(): void {
    const [before, end] = [this.pace.step, performance.now() + SLICE_MILLISECONDS];
    this.work ??= this.solve();
    while (!this.work.next().done && this.pace.step === before && performance.now() < end);
  }

  vorticity(): Float64Array {
    return this.region.vorticity(this.fields);
  }

  values(): JsonObject {
    return { newtonSteps: this.iterations };
  }

  abstract save(): Saved;
  abstract restore(saved: Saved): void;

  /** The whole run. It yields after each state that it accepts. */
  protected abstract solve(): Work;
}
