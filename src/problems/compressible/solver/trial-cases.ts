/** Small cases that tests and benchmarks put to every method. */
import { held } from "./boundaries.ts";
import { idealGas } from "./ideal-gas.ts";
import type { GasCase, Primitive } from "./parts.ts";

const TURN = 2 * Math.PI;

/** On the periodic unit box. */
export function periodicCase(
  nodes: readonly number[],
  initial: GasCase["initial"],
  endTime: number = 1,
): GasCase {
  return {
    nodes,
    domain: nodes.map(() => [0, 1]),
    boundaries: nodes.map(() => "periodic"),
    equationOfState: idealGas(1.4),
    initial,
    endTime,
  };
}

/** Bends the unit box, and repeats with it. */
export function wavy(point: readonly number[]): number[] {
  const waves = point.map((value) => Math.sin(TURN * value));
  return point.map(
    (value, axis) =>
      value + 0.04 * waves[(axis + 1) % point.length] * (1 + 0.3 * waves[(axis + 2) % point.length]),
  );
}

/** A periodic flow with no symmetry, rough enough to wake every sensor. */
export function tangled(position: readonly number[]): Primitive {
  const wave = (shift: number): number =>
    position.reduce(
      (sum, value, axis) => sum + Math.sin(TURN * value + shift * (axis + 1) + Math.cos(TURN * value)),
      0,
    ) / position.length;
  return {
    density: 1 + 0.3 * wave(1),
    velocity: position.map((_, axis) => 0.2 + 0.5 * wave(2 + axis)),
    pressure: 1 + 0.3 * wave(5),
    scalars: [0.5 + 0.5 * wave(6)],
  };
}

export function tubeCase(nodes: number, left: Primitive, right: Primitive, endTime: number): GasCase {
  return {
    nodes: [nodes],
    domain: [[-0.5, 0.5]],
    boundaries: [[held, held]],
    equationOfState: idealGas(1.4),
    initial: ([x]) => (x <= 0 ? left : right),
    endTime,
  };
}

export function sodCase(nodes: number): GasCase {
  return tubeCase(
    nodes,
    { density: 1, velocity: [0], pressure: 1 },
    { density: 0.125, velocity: [0], pressure: 0.1 },
    0.2,
  );
}
