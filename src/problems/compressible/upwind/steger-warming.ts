/** Steger and Warming's splitting: each of the three kinds of wave goes the way of its speed. */
import { COMPONENTS, type GasLine } from "./line.ts";

function splitOneWay(line: GasLine, sign: number, flux: Float64Array): void {
  const { gamma, density, pressure, u, v, w, nx, ny, nz, area } = line;
  for (let point = 0, at = 0; point < line.points; point++, at += COMPONENTS) {
    const normal = u[point] * nx[point] + v[point] * ny[point] + w[point] * nz[point];
    const squared = (gamma * pressure[point]) / density[point];
    const sound = Math.sqrt(squared);
    const weight = (area[point] * density[point]) / (4 * gamma);
    const slow = weight * (normal - sound + sign * Math.abs(normal - sound));
    const fast = weight * (normal + sound + sign * Math.abs(normal + sound));
    const mass = slow + fast + 2 * (gamma - 1) * weight * (normal + sign * Math.abs(normal));
    const push = sound * (fast - slow);
    const kinetic = (u[point] * u[point] + v[point] * v[point] + w[point] * w[point]) / 2;
    flux[at] = mass;
    flux[at + 1] = mass * u[point] + push * nx[point];
    flux[at + 2] = mass * v[point] + push * ny[point];
    flux[at + 3] = mass * w[point] + push * nz[point];
    flux[at + 4] = mass * kinetic + push * normal + ((slow + fast) * squared) / (gamma - 1);
  }
}

export function stegerWarming(line: GasLine, forward: Float64Array, backward: Float64Array): void {
  splitOneWay(line, 1, forward);
  splitOneWay(line, -1, backward);
}
