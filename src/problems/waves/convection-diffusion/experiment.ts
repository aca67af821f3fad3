/** Sets the analysis beside a run, for the main wave of its data and for the wave that threatens it. */
import type { Model, Numbers } from "../../../analysis/diffusion/model.ts";
import { propertiesAt, type Point } from "../../../analysis/diffusion/properties.ts";
import { Waves } from "../../../analysis/diffusion/waves.ts";
import { UNSTABLE } from "../../../analysis/stability.ts";
import { ModeMeter, type Modes } from "./modes.ts";

/** Steps in which the weaker root of a three-level integrator dies away before a measurement starts. */
const SETTLING_STEPS = 20;

export interface Schedule {
  /** Measurements span whole numbers of these steps, from one filtering to another. */
  period: number;
  steps: number;
}

export class Experiment {
  /** k_x h_x and k_y h_y of the main wave. */
  readonly wave: number[];
  readonly unstable: boolean;
  private readonly numbers: Numbers;
  private readonly period: number;
  private readonly firstStep: number;
  private readonly predicted: Point;
  private readonly predictedGrowth: number;
  private readonly meters: ModeMeter[];

  constructor(model: Model, numbers: Numbers, modes: Modes, { period, steps }: Schedule) {
    const [xs, ys] = modes.khs;
    const waves = new Waves(model, xs, ys);
    const moduli = waves.moduli({ ...numbers, reaction: 0 });
    const fastest = moduli.reduce((best, absG, mode) => (absG > moduli[best] ? mode : best), 0);
    this.unstable = moduli[fastest] > UNSTABLE;
    const short = this.unstable ? fastest : (xs.length >> 1) + xs.length * (ys.length >> 1);
    this.wave = modes.waveOf(modes.leading);
    this.numbers = numbers;
    this.period = period;
    this.firstStep = model.axes[0].roots.length > 1 ? Math.min(SETTLING_STEPS, steps / 2) : 0;
    this.predicted = propertiesAt(model, numbers, this.wave);
    this.predictedGrowth = waves.moduli(numbers)[short] - 1;
    this.meters = [this.wave, modes.waveOf(short)].map((wave) => new ModeMeter(wave, [xs.length, ys.length]));
  }

  observe(u: Float64Array, magnitude: number, step: number): void {
    const marked = step >= this.firstStep && step % this.period === 0;
    for (const meter of this.meters) meter.observe(u, magnitude, step, marked);
  }

  readings(): Record<string, number> {
    const { predicted, predictedGrowth } = this;
    const { cfls, diffusionNumbers } = this.numbers;
    const [[main, short], [x, y]] = [this.meters, this.wave];
    const decay = diffusionNumbers[0] * x * x + diffusionNumbers[1] * y * y;
    const turn = cfls[0] * x + cfls[1] * y;
    return {
      mainAmplitude: main.amplitude,
      shortAmplitude: short.amplitude,
      predictedAbsG: predicted.absG,
      measuredAbsG: main.absG,
      predictedDiffusivity: predicted.diffusivityRatio,
      // A run cannot tell diffusion from the source, so the source's share is taken from the analysis.
      measuredDiffusivity: predicted.diffusivityRatio + Math.log(predicted.absG / main.absG) / decay,
      predictedSpeed: turn === 0 ? NaN : predicted.phaseSpeed,
      measuredSpeed: turn === 0 ? NaN : main.lag / turn,
      predictedGrowth,
      measuredGrowth: short.absG - 1,
    };
  }
}
