/** Lodato et al., section 4.5. The nozzle's width, the jet's speed, and the ambient density and temperature are 1. */
import { InputError } from "../../../input/errors.ts";
import { openFace } from "../open/face.ts";
import type { FaceSpec, Target } from "../open/kinds.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase, Sides } from "../solver/parts.ts";
import { molecular, subgrid, sutherland } from "../solver/transport.ts";
import { inflowNoise } from "./noise.ts";
import type { Params } from "./problems.ts";

/** What the jet meets at the far end of the box. */
export type End = "outflow" | "no-slip-wall";

/** Their table 2, at 300 K. */
const [GAMMA, SUTHERLAND] = [1.4, 120 / 300];
const MOLECULAR = { prandtl: 0.72, schmidt: 0.72 };
const TURBULENT = { prandtl: 0.9, schmidt: 0.9 };
/** n in their profiles (1 - 2r)^(1/n). */
const PIPE_EXPONENT: Readonly<Record<End, number>> = { outflow: 7.4, "no-slip-wall": 7.215 };
/** The half-thickness of the smooth profile's edge. */
const LIP = 0.15;
/** Where the jet is slower than this, it has no noise worth the work. */
const STILL = 1e-6;

export const ambientPressure = ({ mach }: Params): number => 1 / (GAMMA * mach ** 2);

export function profileOf(
  { profile, nodes }: Pick<Params, "profile" | "nodes">,
  end: End,
): (radius: number) => number {
  if (profile === "smooth") return (radius) => 0.5 * (1 - Math.tanh((radius - 0.25 / radius) / (2 * LIP)));
  const power = 1 / PIPE_EXPONENT[end];
  const peak = nodes.length === 2 ? 1 + power : ((1 + power) * (2 + power)) / 2;
  return (radius) => peak * Math.max(0, 1 - 2 * radius) ** power;
}

function inflowOf(params: Params, end: End): FaceSpec {
  const { coflow, noise, seed, nodes, eta } = params;
  const profile = profileOf(params, end);
  const shape = ([, y, z = 0]: readonly number[]): number => profile(Math.sqrt(y * y + z * z));
  const [u, v, w] = inflowNoise(seed, nodes.length).map((signal, component): Target => {
    const mean = (share: number): number => (component === 0 ? coflow + (1 - coflow) * share : 0);
    if (noise === 0) return (position) => mean(shape(position));
    return (position, time) => {
      const share = shape(position);
      return mean(share) + (share < STILL ? 0 : noise * share * signal(position[1], position[2] ?? 0, time));
    };
  });
  const fraction = (position: readonly number[]): number => Math.min(1, shape(position));
  return { kind: "inflow", eta, u, v, w, scalars: [fraction] };
}

export function jetCase(params: Params, end: End): GasCase {
  const { nodes, length, width, model, coflow } = params;
  const across = nodes.slice(1);
  if (across.some((count) => width / (count - 1) > 0.5)) {
    throw new InputError(
      `The nozzle is less than two cells wide. Use at least ${Math.ceil(2 * width) + 1} nodes across the jet, or a narrower box.`,
    );
  }
  const pressure = ambientPressure(params);
  const beta = params.condition === "nscbc" ? 1 : params.beta;
  const outflow = openFace({ kind: "outflow", beta, sigma: params.sigma });
  return {
    nodes,
    domain: nodes.map((_, axis) => (axis === 0 ? [0, length] : [-width / 2, width / 2])),
    boundaries: [
      [openFace(inflowOf(params, end)), end === "outflow" ? outflow : openFace({ kind: end })],
      ...across.map((): Sides => [outflow, outflow]),
    ],
    equationOfState: idealGas(GAMMA, pressure),
    scalars: [{ name: "species" }],
    transport: [
      molecular(sutherland(1 / params.reynolds, 1, SUTHERLAND), MOLECULAR),
      ...(model === "none" ? [] : [subgrid(model, TURBULENT)]),
    ],
    // Before a wall the coflow has nowhere to go, so it starts with the jet.
    initial: () => ({ density: 1, velocity: [end === "outflow" ? coflow : 0], pressure }),
    endTime: params.endTime,
  };
}
