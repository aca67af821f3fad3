/** Measures a packet as an experimenter would, from the solution alone: how fast it moves, and how fast it fades. */
import type { Line } from "../../line.ts";
import { maxNorm } from "../../norms.ts";

/** Below this share of its first size, what remains is the fringe of the packet's spectrum, not its carrier. */
const FADED = 1e-3;
/** The length of the mean of exp(iθ) under u² is 1 for a point and 0 for a plain sine, which has no centre. */
const LEAST_CONCENTRATION = 0.1;
/** A packet with this share of its height at an end of a bounded line is entering or leaving. */
const TOUCHING = 1e-2;

export class PacketMeter {
  /** The first centroid of u², or NaN if the profile is no packet. */
  readonly origin: number;
  /** The mean speed of the centroid so far, or NaN. */
  speed: number = NaN;
  /** The mean factor by which a step has multiplied the L2 norm, or NaN. */
  absG: number = NaN;
  /** The number of steps behind those means. They stand still once the packet can no longer be made out. */
  steps: number = 0;

  private readonly line: Line;
  private readonly scale: number;
  /** The two coordinates whose means under u² locate the centroid: on a circle if the line is periodic. */
  private readonly along: Float64Array;
  private readonly across: Float64Array;
  private readonly firstNorm: number;
  private horizon: number;
  private centre: number;

  /** `horizon` is the last step at which the packet can be trusted to stand above amplified round-off. */
  constructor(line: Line, initial: Float64Array, horizon: number) {
    const angles = line.x.map((_, node) => (2 * Math.PI * node) / line.x.length);
    this.line = line;
    this.scale = 1 / maxNorm(initial);
    this.along = line.periodic ? angles.map(Math.cos) : line.x;
    this.across = angles.map(Math.sin);
    const { norm, centre } = this.read(initial);
    this.firstNorm = norm;
    this.horizon = Number.isNaN(norm) ? 0 : horizon;
    this.origin = this.centre = this.horizon > 0 ? centre : NaN;
  }

  /** Call it after every step, so that the centroid is followed round a periodic line. */
  observe(u: Float64Array, step: number, time: number): void {
    if (step > this.horizon) return;
    const { norm, centre } = this.read(u);
    // One step is always measured, so that a packet which dies at once still shows its factor.
    const faded = norm < FADED * this.firstNorm;
    if (faded || Number.isNaN(norm)) this.horizon = 0;
    if (Number.isNaN(norm) || (faded && step > 1)) return;
    this.steps = step;
    this.absG = (norm / this.firstNorm) ** (1 / step);
    const [from, to] = this.line.domain;
    const turns = this.line.periodic ? Math.round((centre - this.centre) / (to - from)) : 0;
    this.centre = faded ? NaN : centre - turns * (to - from);
    if (!Number.isNaN(this.centre)) this.speed = (this.centre - this.origin) / time;
  }

  private read(u: Float64Array): { norm: number; centre: number } {
    const { along, across, scale, line } = this;
    let energy = 0;
    let sumAlong = 0;
    let sumAcross = 0;
    for (let node = 0; node < u.length; node++) {
      const weight = (u[node] * scale) ** 2;
      energy += weight;
      sumAlong += weight * along[node];
      sumAcross += weight * across[node];
    }
    const norm = Math.sqrt(energy);
    if (!line.periodic) {
      // Two nodes at each end, because one may sit on a zero of the carrier.
      const rim = Math.max(Math.hypot(u[0], u[1]), Math.hypot(u[u.length - 2], u[u.length - 1]));
      return rim > TOUCHING * maxNorm(u) ? { norm: NaN, centre: NaN } : { norm, centre: sumAlong / energy };
    }
    if (Math.hypot(sumAlong, sumAcross) < LEAST_CONCENTRATION * energy) return { norm, centre: NaN };
    const [from, to] = line.domain;
    return { norm, centre: from + ((to - from) * Math.atan2(sumAcross, sumAlong)) / (2 * Math.PI) };
  }
}
