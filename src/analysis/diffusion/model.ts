/** A method for u_t + c·∇u = α ∇²u + B u on a line or a plane, as its analysis needs it; Sagaut et al., (119)-(146). */
import { InputError } from "../../input/errors.ts";
import { resolveFilter, type FilterChoice } from "../../schemes/filter.ts";
import { planeTransfer, type PlaneTransfer } from "../../schemes/plane-filter.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { transferOf, type SymbolOptions } from "../../schemes/symbol.ts";
import { resolveIntegrator } from "../../time/catalogue.ts";
import type { Integrator } from "../../time/integrator.ts";
import { pairOf, type Pair } from "../pair.ts";

/** The method of lines, or Lax and Wendroff's with the second-order term of convection alone, or of the whole. */
export type Marching = "lines" | "lax-wendroff" | "lax-wendroff-full";

export interface Method {
  scheme: Scheme;
  integrator: Integrator;
  method: Marching;
  /** Along each axis in turn. */
  filter?: FilterChoice;
  /** g of the five-point filter. */
  planeFilter?: number | null;
  filterEvery?: number;
}

/** What one step depends on. A line has zeros for y. */
export interface Numbers {
  /** c dt/h along x and y. */
  cfls: readonly number[];
  /** α dt/h² along x and y. */
  diffusionNumbers: readonly number[];
  /** B_0 dt, which is Da N_c. */
  reaction: number;
}

export interface Model {
  method: Marching;
  /** One for each axis. They share their roots. */
  axes: Pair[];
  /** k_c h of the source. */
  cutoff: number;
  /** The filters' share of one step, |TF|^(1/n). */
  damping?: PlaneTransfer;
}

export interface Site {
  dimensions: 1 | 2;
  /** The node along each axis. Without them the grid is periodic. */
  places?: NonNullable<SymbolOptions["line"]>[];
  cutoff?: number;
}

/** A transfer function below this is a zero, whose n-th root would otherwise make much of its round-off. */
const REMOVED = 1e-13;

/** Lax-Wendroff is one Euler step with a corrected right side. */
export function steppingOf({ method, integrator }: Method): Integrator {
  return method === "lines" ? integrator : resolveIntegrator("euler");
}

/** τ of the source B = B_0 τ, which spares the longest waves; Sagaut et al., (200). */
export function sourceShare(kh: number, cutoff: number): number {
  return cutoff === 0 ? 1 : Math.abs(kh) / Math.hypot(kh, cutoff);
}

function dampingOf(
  { filter, planeFilter, filterEvery = 1 }: Method,
  { dimensions, places }: Site,
): Model["damping"] {
  const record = filter && filter.id !== "none" ? resolveFilter(filter) : undefined;
  const plane = typeof planeFilter === "number" ? planeTransfer(planeFilter, places) : undefined;
  if (!record && !plane) return undefined;
  const lines = [0, 1].map((axis) => record && axis < dimensions && transferOf(record, places?.[axis]));
  const perStep = (modulus: number): number =>
    modulus < REMOVED ? 0 : Math.exp(Math.log(modulus) / filterEvery);
  return (xs, ys) => {
    const [alongX, alongY] = [xs, ys].map((khs, axis) =>
      khs.map((kh) => {
        const { re = 1, im = 0 } = lines[axis] ? lines[axis](kh) : {};
        return perStep(Math.hypot(re, im));
      }),
    );
    const damping = plane?.(xs, ys) ?? new Float64Array(xs.length * ys.length);
    for (let j = 0, at = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++, at++)
        damping[at] = (plane ? perStep(damping[at]) : 1) * alongX[i] * alongY[j];
    }
    return damping;
  };
}

export function modelOf(method: Method, site: Site): Model {
  const { dimensions, places, cutoff = 0 } = site;
  if (places && method.method === "lax-wendroff-full") {
    throw new InputError(
      'The full Lax-Wendroff method is analysed on periodic grids only. Clear the nodes, or choose "lax-wendroff".',
    );
  }
  const pairAt = (axis: number): Pair =>
    pairOf(method.scheme, steppingOf(method), { line: places?.[axis], diffusionNumber: 1 });
  const first = pairAt(0);
  const axes = dimensions === 1 ? [first] : [first, places ? pairAt(1) : first];
  return { method: method.method, axes, cutoff, damping: dampingOf(method, site) };
}

export interface Flow {
  /** √(N_cx² + N_cy²) */
  cfl: number;
  /** Along x. */
  diffusionNumber: number;
  /** Of the velocity, in degrees from the x axis. A line has none. */
  angle?: number;
  /** h_y/h_x */
  aspectRatio?: number;
  /** B_0 h/c */
  damkohler?: number;
}

/** The cosine and sine of an angle in degrees, with exact zeros along the axes. */
export function directionOf(angle: number): number[] {
  return [90 - angle, angle].map((degrees) => Math.sin((degrees * Math.PI) / 180));
}

export function numbersOf({ cfl, diffusionNumber, angle, aspectRatio = 1, damkohler = 0 }: Flow): Numbers {
  const reaction = damkohler * cfl;
  if (angle === undefined) return { cfls: [cfl, 0], diffusionNumbers: [diffusionNumber, 0], reaction };
  const [cosine, sine] = directionOf(angle);
  const scale = cfl / Math.hypot(cosine, sine / aspectRatio);
  return {
    cfls: [scale * cosine, (scale * sine) / aspectRatio],
    diffusionNumbers: [diffusionNumber, diffusionNumber / aspectRatio ** 2],
    reaction,
  };
}
