/** Vortices in radial equilibrium at uniform entropy. Speeds are in units of the ambient speed of sound. */

export interface Swirl {
  /** Counter-clockwise. */
  speed: number;
  /** Over the ambient temperature. */
  temperature: number;
}

export type Vortex = (radius: number) => Swirl;

/** Solid rotation out to `core`, and at rest beyond `edge` (Fernandez et al., section 5.1). */
export function compactVortex(mach: number, core: number, edge: number, gamma: number): Vortex {
  const strength = (mach * core) / (core * core - edge * edge);
  /** The integral of v²/r from r to the edge. */
  const outerWork = (r: number): number =>
    strength ** 2 *
    ((edge ** 2 - r * r) / 2 - 2 * edge ** 2 * Math.log(edge / r) + (edge ** 4 / r ** 2 - edge ** 2) / 2);
  return (r) => {
    if (r >= edge) return { speed: 0, temperature: 1 };
    const speed = r <= core ? (mach * r) / core : strength * (r - (edge * edge) / r);
    const work = r <= core ? outerWork(core) + (mach * mach - speed * speed) / 2 : outerWork(r);
    return { speed, temperature: 1 - (gamma - 1) * work };
  };
}

/** Taylor's vortex, fastest at the radius `core` (Jain and Moin, section 6.3). */
export function taylorVortex(mach: number, core: number, gamma: number): Vortex {
  return (radius) => {
    const r = radius / core;
    const envelope = mach * Math.exp((1 - r * r) / 2);
    return { speed: r * envelope, temperature: 1 - ((gamma - 1) / 2) * envelope * envelope };
  };
}
