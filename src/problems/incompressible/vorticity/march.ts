/** A plane flow marched in equal steps: its clock, its stability, its guard against blow-up and its saved state. */
import { numbersIn, type Resumable, resumable, type Saved } from "../../../numerics/saved.ts";
import { FixedClock } from "../../clock.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import type { Snapshot } from "../../simulation.ts";
import type { AskedStep } from "../../step-limit.ts";
import { blowUp } from "../../waves/instability.ts";
import { FlowStability } from "../stability.ts";
import type { VorticityFlow } from "./flow.ts";
import type { FlowMethod, FlowModel } from "./model.ts";
import { withDiffusion } from "./transport.ts";

export interface Schedule {
  endTime: number;
  /** Null takes a stable step. */
  dt: number | null;
  /** The velocity foreseen at the fastest node. */
  speeds: readonly number[];
  /** The size that the state may be expected to reach, if that is more than it starts with. */
  size?: number;
  /** The option that sets the step, if it is not Δt. */
  asked?: AskedStep;
}

export function stabilityOf({ box, viscosity, scalars = [] }: FlowModel, method: FlowMethod): FlowStability {
  return new FlowStability({
    scheme: withDiffusion(method.scheme),
    integrator: method.integrator,
    spacings: box.lines.map(({ spacing }) => spacing),
    diffusivities: [viscosity, ...scalars.map(({ diffusivity }) => diffusivity)],
    filtered: method.filter !== undefined,
  });
}

/** Make it once the flow has its initial fields. */
export class FlowMarch implements Resumable {
  readonly flow: VorticityFlow;
  readonly pace: FixedClock;
  readonly warnings: string[];
  readonly guard: GrowthGuard;

  private readonly stability: FlowStability;
  private readonly cause: string;
  private readonly kept: Resumable;

  constructor(flow: VorticityFlow, { endTime, dt, speeds, size = 0, asked }: Schedule) {
    const { state, psi, stepper } = flow;
    flow.settle();
    this.flow = flow;
    this.stability = stabilityOf(flow.model, flow.method);
    this.pace = new FixedClock({
      dt: dt ?? this.stability.automaticStep(speeds),
      endTime,
      nodes: psi.length,
    });
    const { sides } = flow.model;
    const judge = sides.kind === "walls" && sides.lid ? "judgeDriven" : "judge";
    const { warnings, cause } = this.stability[judge](this.pace.dt, speeds, asked);
    this.warnings = warnings;
    this.cause = cause;
    this.guard = new GrowthGuard(state);
    this.guard.allow(size);
    this.kept = resumable(
      { state, psi, stepper, pace: this.pace, guard: this.guard, flow: numbersIn(flow, "steps") },
      () => flow.resume(),
    );
  }

  /** If the flow blows up it is taken back, and `Divergence` is thrown. */
  step(): void {
    this.flow.step(this.pace.dt);
    if (!this.guard.accept()) {
      this.flow.settle();
      throw blowUp(this.cause);
    }
    this.pace.tick();
  }

  /** The fields that `STABILITY_VIEW` draws. */
  cloud(): Snapshot["fields"] {
    return this.stability.cloud(this.pace.dt, [this.flow.u, this.flow.v]);
  }

  save(): Saved {
    return this.kept.save();
  }

  restore(saved: Saved): void {
    this.kept.restore(saved);
  }
}
