/** A fine run that stands in for an exact solution. It goes only as far as it is asked, and remembers the way. */
import type { GasSolver } from "../solver/solver.ts";
import { type LineState, type Profile, profileOf } from "./line-case.ts";

/** Moments kept of the whole run. */
const MOMENTS = 400;

export class Reference {
  private readonly solver: GasSolver;
  private readonly moments: { time: number; profile: Profile }[];

  constructor(solver: GasSolver) {
    // Nobody is told when a cached run is dropped, so it keeps no helper threads.
    solver.dispose();
    this.solver = solver;
    this.moments = [{ time: 0, profile: profileOf(solver) }];
  }

  reach(time: number): void {
    const { solver, moments } = this;
    const { pace } = solver;
    while (!pace.finished && moments[moments.length - 1].time < time) {
      solver.step();
      if (pace.finished || pace.progress * MOMENTS >= moments.length)
        moments.push({ time: pace.time, profile: profileOf(solver) });
    }
  }

  /** Of the first moment kept at or after `time`, which at the end is that very time. Linear between nodes. */
  at(time: number): (x: number) => LineState {
    this.reach(time);
    const { moments } = this;
    const { profile } = moments.find((moment) => moment.time >= time) ?? moments[moments.length - 1];
    const { axes, steps, size } = this.solver.gas.mesh;
    return (x) => {
      const place = (x - axes[0][0]) / steps[0];
      const node = Math.max(0, Math.min(Math.floor(place), size - 2));
      const read = (field: Float64Array): number =>
        field[node] + (place - node) * (field[node + 1] - field[node]);
      return {
        density: read(profile.density),
        velocity: read(profile.velocity),
        pressure: read(profile.pressure),
      };
    };
  }
}
