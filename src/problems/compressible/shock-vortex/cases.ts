/** The two meetings of a vortex and a standing shock, in air. */
import type { Interval } from "../../../input/options.ts";
import { compactVortex, taylorVortex, type Vortex } from "./vortices.ts";

export const GAMMA = 1.4;

export interface Encounter {
  domain: [Interval, Interval];
  /** Slip walls bound y; without them it is periodic. */
  walls: boolean;
  /** Of the stream along x, whose density is 1. */
  direction: 1 | -1;
  pressure: number;
  shockAt: number;
  shockMach: number;
  centre: [number, number];
  vortexMach: number;
  vortex(mach: number): Vortex;
  /** Measures downstream start this far behind the shock. */
  clearance: number;
  /** The length of the layer before the outflow that absorbs waves. */
  sponge: number;
  endTime: number;
}

export const encounters: Readonly<Record<"strong" | "weak", Encounter>> = {
  // Fernandez, Nguyen and Peraire, section 5.1.
  strong: {
    domain: [
      [0, 2],
      [0, 1],
    ],
    walls: true,
    direction: 1,
    pressure: 1,
    shockAt: 0.5,
    shockMach: 1.5,
    centre: [0.25, 0.5],
    vortexMach: 0.9,
    vortex: (mach) => compactVortex(mach, 0.075, 0.175, GAMMA),
    clearance: 0.2,
    sponge: 0.15,
    endTime: 0.7,
  },
  // Jain and Moin, section 6.3.
  weak: {
    domain: [
      [-20, 10],
      [-12, 12],
    ],
    walls: false,
    direction: -1,
    pressure: 1 / GAMMA,
    shockAt: 0,
    shockMach: 1.2,
    centre: [4, 0],
    vortexMach: 0.25,
    vortex: (mach) => taylorVortex(mach, 1, GAMMA),
    clearance: 1.5,
    sponge: 3,
    endTime: 6,
  },
};
