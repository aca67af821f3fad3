/** Films simulations side by side: takes their frames, and samples their scalars in between. */
import type { Frame } from "../figures/film.ts";
import type { Recording } from "./recording.ts";
import type { Simulation } from "./simulation.ts";
import { Thinning } from "./thinning.ts";

/** More than a plot has pixels. */
export const MAX_SAMPLES: number = 4000;

export class Camera {
  private readonly simulations: readonly Simulation[];
  private readonly recording: Recording;
  private readonly samples: NonNullable<Frame["samples"]>[];
  private thinning?: Thinning;
  private sampled: number = 0;
  private stepsFilmed: number = -1;

  constructor(simulations: readonly Simulation[], recording: Recording) {
    this.simulations = simulations;
    this.recording = recording;
    this.samples = simulations.map(() => []);
  }

  /** A frame of every track. The first one sets the budget for the rest. */
  async capture(): Promise<Frame[]> {
    const frames: Frame[] = [];
    for (const [track, simulation] of this.simulations.entries()) {
      const { time, step } = simulation.pace;
      const samples = this.samples[track].splice(0);
      const snapshot = this.recording.reduce(await simulation.frame());
      frames.push({ time, step, ...snapshot, ...(samples.length > 0 && { samples }) });
    }
    this.thinning ??= new Thinning(frames, this.magnitudes(), this.simulations[0].pace.steps);
    this.stepsFilmed = this.stepsTaken();
    return frames;
  }

  /** To be called after each step. It says whether a frame is due, and otherwise may take a sample. */
  observe(progress: number, milestone: boolean): boolean {
    if (this.stepsTaken() === this.stepsFilmed) return false;
    if (milestone || this.thinning?.wants(progress, this.magnitudes())) return true;
    const interval = Math.floor(Math.min(progress, 1) * MAX_SAMPLES);
    if (interval <= this.sampled) return false;
    this.sampled = interval;
    this.simulations.forEach((simulation, track) => {
      const scalars = simulation.sample?.();
      if (scalars) this.samples[track].push({ time: simulation.pace.time, scalars });
    });
    return false;
  }

  private magnitudes(): number[] {
    return this.simulations.map(({ magnitude }) => magnitude ?? 0);
  }

  private stepsTaken(): number {
    return this.simulations.reduce((sum, { pace }) => sum + pace.step, 0);
  }
}
