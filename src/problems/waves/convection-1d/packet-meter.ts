/** Measures a packet as an experimenter would, from the solution alone: how fast it moves, and how fast it fades. */
import type { Line } from "../../line.ts";
import { maxNorm } from "../../norms.ts";

/** Below this share of its first size, what remains is the fringe of the packet's spectrum, not its carrier. */
const FADED = 1e-3;
/** The length of the mean of exp(iθ) under u² is 1 for a point and 0 for a plain sine, which has no centre. */
const LEAST_CONCENTRATION = 0.1;
/** At this share of its first concentration a packet has spread so far that its head meets its tail. */
const DISPERSED = 0.6;
/** A packet with this share of its height at an end of a bounded line is entering or leaving. */
const TOUCHING = 1e-2;

interface Reading {
  /** NaN if the profile touches an end of a bounded line. */
  norm: number;
  centre: number;
  /** Always 1 on a bounded line. */
  concentration: number;
}

export class PacketMeter {
  /** The first centroid of u², or NaN if the profile is no packet. */
  readonly origin: number;
  /** The mean speed of the centroid so far, or NaN. */
  speed: number = NaN;
  /** The mean factor by which a step has multiplied the L2 norm, or NaN. */
  absG: number = NaN;
  /** The number of steps behind those means. They stand still once the packet can no longer be made out. */
  steps: number = 0;
  /** The mean speed of the centroid for as long as there is one, even once its carrier has drifted. */
  centroidSpeed: number = NaN;

  private readonly line: Line;
  private readonly scale: number;
  /** The two coordinates whose means under u² locate the centroid: on a circle if the line is periodic. */
  private readonly along: Float64Array;
  private readonly across: Float64Array;
  private readonly first: Reading;
  private readonly horizon: number;
  private following: boolean;
  private centre: number;

  /**
   * `horizon` is the last step at which the packet can be trusted to be the one that set out. A `single`
   * wave has no centre, though near kh = π its values at the nodes beat as if it had.
   */
  constructor(line: Line, initial: Float64Array, horizon: number, single: boolean = false) {
    const angles = line.x.map((_, node) => (2 * Math.PI * node) / line.x.length);
    this.line = line;
    this.scale = 1 / maxNorm(initial);
    this.along = line.periodic ? angles.map(Math.cos) : line.x;
    this.across = angles.map(Math.sin);
    this.first = this.read(initial);
    this.horizon = horizon;
    this.following = !Number.isNaN(this.first.norm);
    const isPacket = !single && this.following && this.first.concentration >= LEAST_CONCENTRATION;
    this.origin = this.centre = isPacket ? this.first.centre : NaN;
  }

  /** Call it after every step, so that the centroid is followed round a periodic line. */
  observe(u: Float64Array, step: number, time: number): void {
    if (!this.following) return;
    const { first, origin, line } = this;
    const { norm, centre, concentration } = this.read(u);
    const dispersed = !Number.isNaN(origin) && concentration < DISPERSED * first.concentration;
    const lost = dispersed || !(norm >= FADED * first.norm);
    // The first step always counts, so that a packet which dies at once still shows its factor.
    if ((!lost && step <= this.horizon) || step === 1) {
      this.steps = step;
      this.absG = (norm / first.norm) ** (1 / step);
    }
    if (lost) {
      this.following = false;
      return;
    }
    const length = line.domain[1] - line.domain[0];
    if (Number.isNaN(origin)) return;
    this.centre = centre - (line.periodic ? length * Math.round((centre - this.centre) / length) : 0);
    this.centroidSpeed = (this.centre - origin) / time;
    if (step <= this.horizon) this.speed = this.centroidSpeed;
  }

  private read(u: Float64Array): Reading {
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
      return { norm: rim > TOUCHING * maxNorm(u) ? NaN : norm, centre: sumAlong / energy, concentration: 1 };
    }
    const [from, to] = line.domain;
    const centre = from + ((to - from) * Math.atan2(sumAcross, sumAlong)) / (2 * Math.PI);
    return { norm, centre, concentration: Math.hypot(sumAlong, sumAcross) / energy };
  }
}
