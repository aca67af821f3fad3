/** Measures what a bounded line does to one wave at one node, beside what the analysis of that node predicts. */
import { modelOf, numbersOf, steppingOf, type Flow, type Method } from "../../../analysis/diffusion/model.ts";
import { propertiesAt } from "../../../analysis/diffusion/properties.ts";
import type { Stepper } from "../../../time/stepper.ts";
import type { StretchedLine } from "../../grids/stretching.ts";
import type { Inlet } from "../inflow.ts";

export interface ProbeSetup {
  method: Method;
  line: StretchedLine;
  /** In the finest cells. */
  flow: Flow;
  dt: number;
  /** Counted from 1. */
  node: number;
  kh: number;
  /** The run's own stepper, for these end values. */
  stepperFor(ends: Inlet): Stepper;
}

/** The numbers of the equation in ξ at one node. By the chain rule, diffusion on a stretched line also convects. */
function localFlow({ finest, spacing, stretch }: StretchedLine, flow: Flow, index: number): Flow {
  const [ratio, slope] = [stretch?.ratio[index] ?? 1, stretch?.slope[index] ?? 0];
  const fineness = finest / (spacing * ratio);
  const diffusionNumber = flow.diffusionNumber * fineness ** 2;
  return { cfl: flow.cfl * fineness + (diffusionNumber * spacing * slope) / ratio, diffusionNumber };
}

/** Marches the real and imaginary parts of exp(i kh j), whose ends follow the equation's own solution. */
export class NodeProbe {
  readonly predictedAbsG: number;
  private measuredAbsG: number = NaN;
  private steps: number = 0;
  private readonly setup: ProbeSetup;
  private readonly decay: number;
  private readonly reaction: number;
  private readonly parts: { wave: Float64Array; stepper: Stepper }[];

  constructor(setup: ProbeSetup) {
    const { method, line, flow, dt, node, kh, stepperFor } = setup;
    const nodes = line.x.length;
    this.setup = setup;
    this.reaction = numbersOf(flow).reaction;
    this.decay = localFlow(line, flow, node - 1).diffusionNumber * kh * kh;

    // Lax-Wendroff is an Euler step with c² dt/2 more diffusivity.
    const diffusionNumber = flow.diffusionNumber + (method.method === "lines" ? 0 : flow.cfl ** 2 / 2);
    const numbers = numbersOf(localFlow(line, { ...flow, diffusionNumber }, node - 1));
    const model = modelOf(
      { scheme: method.scheme, integrator: steppingOf(method), method: "lines" },
      { dimensions: 1, places: [{ nodes, node }] },
    );
    this.predictedAbsG = propertiesAt(model, { ...numbers, reaction: this.reaction }, [kh]).absG;

    this.parts = [0, Math.PI / 2].map((lag) => {
      const at = (index: number, time: number): { value: number; rate: number } => {
        const local = localFlow(line, flow, index);
        const [growth, turn] = [
          (this.reaction - local.diffusionNumber * kh * kh) / dt,
          (local.cfl * kh) / dt,
        ];
        const [size, phase] = [Math.exp(growth * time), kh * (index + 1 - node) - turn * time - lag];
        const value = size * Math.cos(phase);
        return { value, rate: growth * value + turn * size * Math.sin(phase) };
      };
      const stepper = stepperFor({
        nodes: [0, nodes - 1],
        value: (index, time) => at(index, time).value,
        rate: (index, time) => at(index, time).rate,
      });
      return { wave: line.x.map((_, index) => at(index, 0).value), stepper };
    });
  }

  private get amplitude(): number {
    return Math.hypot(...this.parts.map(({ wave }) => wave[this.setup.node - 1]));
  }

  /** Only the first step meets the pure wave that the analysis assumes. A three-level method takes it with RK4. */
  step(): void {
    const { dt, method } = this.setup;
    for (const { wave, stepper } of this.parts) stepper.step(wave, this.steps * dt, dt);
    if (++this.steps === 1 && steppingOf(method).method.form !== "three-level")
      this.measuredAbsG = this.amplitude;
  }

  readings(): Record<string, number> {
    const { predictedAbsG, measuredAbsG, decay, reaction, steps } = this;
    return {
      probeAmplitude: this.amplitude,
      predictedAmplitude: predictedAbsG ** steps,
      exactAmplitude: Math.exp((reaction - decay) * steps),
      predictedAbsG,
      measuredAbsG,
      predictedGrowth: predictedAbsG - 1,
      measuredGrowth: measuredAbsG - 1,
    };
  }
}
