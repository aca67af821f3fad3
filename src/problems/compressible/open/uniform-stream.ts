/** A uniform stream at its faces' targets, which no choice of faces may disturb. */
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase, Method } from "../solver/parts.ts";
import { GasSolver } from "../solver/solver.ts";
import { openFace } from "./face.ts";
import { KINDS, type FaceSpec } from "./kinds.ts";

const NODES = 8;
const VELOCITY = [0.3, -0.2, 0.1];

/** `faces` are left, right, bottom and so on. The stream is oblique, but runs along any wall and stops for a no-slip one. */
export function uniformCase(faces: readonly FaceSpec[]): GasCase {
  const isStill = faces.some(({ kind }) => kind === "no-slip-wall");
  const pairs = VELOCITY.slice(0, faces.length / 2).map((_, axis) => faces.slice(2 * axis, 2 * axis + 2));
  const velocity = pairs.map((pair, axis) =>
    isStill || pair.some(({ kind }) => KINDS[kind].role === "wall") ? 0 : VELOCITY[axis],
  );
  return {
    nodes: pairs.map(() => NODES),
    domain: pairs.map((_, axis) => [0, 1 + axis / 4]),
    boundaries: pairs.map(([low, high]) => [openFace(low, false), openFace(high, false)]),
    equationOfState: idealGas(1.4),
    scalars: [{ name: "species" }],
    initial: () => ({ density: 1.2, velocity, pressure: 0.9, scalars: [0.4] }),
    endTime: 0.05,
  };
}

/** The largest change of a conserved variable over the run. */
export function driftOf(gasCase: GasCase, method: Method): number {
  const solver = new GasSolver(gasCase, { ...method, step: { ramp: false } }, false);
  try {
    const start = solver.gas.state.slice();
    return solver.run().gas.state.reduce((most, value, k) => Math.max(most, Math.abs(value - start[k])), 0);
  } finally {
    solver.dispose();
  }
}

/** Every way to give each of `count` faces one of `choices`. */
export function combinations<T>(choices: readonly T[], count: number): T[][] {
  if (count === 0) return [[]];
  return combinations(choices, count - 1).flatMap((rest) => choices.map((choice) => [...rest, choice]));
}
