/** Steger and Warming's splitting: each of the three kinds of wave goes the way of its speed. */
import { COMPONENTS, type GasLine, type Splitting } from "./line.ts";

/** Twice the part of a speed that goes one way. `blur` rounds the corner at zero. */
function oneWay(speed: number, sign: number, blur: number): number {
  return speed + sign * (blur === 0 ? Math.abs(speed) : Math.sqrt(speed * speed + blur * blur));
}

function splitOneWay(line: GasLine, sign: number, rounding: number, flux: Float64Array): void {
  const { gamma, density, pressure, u, v, w, nx, ny, nz, area } = line;
  for (let point = 0, at = 0; point < line.points; point++, at += COMPONENTS) {
    const normal = u[point] * nx[point] + v[point] * ny[point] + w[point] * nz[point];
    const squared = (gamma * pressure[point]) / density[point];
    const sound = Math.sqrt(squared);
    const weight = (area[point] * density[point]) / (4 * gamma);
    const slow = weight * oneWay(normal - sound, sign, rounding * sound);
    const fast = weight * oneWay(normal + sound, sign, rounding * sound);
    const mass = slow + fast + 2 * (gamma - 1) * weight * oneWay(normal, sign, rounding * sound);
    const push = sound * (fast - slow);
    const kinetic = (u[point] * u[point] + v[point] * v[point] + w[point] * w[point]) / 2;
    flux[at] = mass;
    flux[at + 1] = mass * u[point] + push * nx[point];
    flux[at + 2] = mass * v[point] + push * ny[point];
    flux[at + 3] = mass * w[point] + push * nz[point];
    flux[at + 4] = mass * kinetic + push * normal + ((slow + fast) * squared) / (gamma - 1);
  }
}

/** With |λ| as √(λ² + (rounding c)²), so that the halves are smooth where a speed changes sign. */
export function roundedStegerWarming(rounding: number): Splitting {
  return (line, forward, backward) => {
    splitOneWay(line, 1, rounding, forward);
    splitOneWay(line, -1, rounding, backward);
  };
}

export const stegerWarming: Splitting = roundedStegerWarming(0);
