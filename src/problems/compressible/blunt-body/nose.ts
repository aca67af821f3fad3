/** What theory says of the nose of a blunt body, and what a run finds there. The free stream's pressure is 1. */
import { behindShock } from "../normal-shock.ts";
import type { Gas } from "../solver/gas.ts";

/** The pressure behind a normal shock, and once that gas has been brought to rest, over the free stream's. */
export function pitot(mach: number, gamma: number): { shocked: number; stagnation: number } {
  const { density, velocity, pressure } = behindShock({ density: gamma, velocity: mach, pressure: 1 }, gamma);
  const heating = 1 + ((gamma - 1) * density * velocity ** 2) / (2 * gamma * pressure);
  return { shocked: pressure, stagnation: pressure * heating ** (gamma / (gamma - 1)) };
}

/** Between the mesh lines `below` and `above` the axis, from the free stream to the nose. The shock is where the pressure has made half its jump. */
export function measureAxis(
  { mesh, pressure }: Gas,
  shocked: number,
  [below, above]: number[],
): Record<string, number> {
  const [around, inward] = mesh.shape;
  const onAxis = (field: Float64Array): number[] =>
    Array.from({ length: inward }, (_, j) => (field[j * around + below] + field[j * around + above]) / 2);
  const [x, p] = [onAxis(mesh.positions[0]), onAxis(pressure)];
  const half = (1 + shocked) / 2;
  const past = p.findIndex((value) => value > half);
  const share = (half - p[past - 1]) / (p[past] - p[past - 1]);
  const steepest = Math.max(...p.slice(2).map((value, j) => (value - p[j]) / 2));
  return {
    stagnationPressure: p[inward - 1],
    standOff: -1 - (x[past - 1] + share * (x[past] - x[past - 1])),
    shockThickness: past > 0 ? (shocked - 1) / steepest : NaN,
  };
}
