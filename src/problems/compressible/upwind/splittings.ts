/** Euler's flux at the points of a line, and its splittings after Lax and Friedrichs and after Van Leer. */
import { COMPONENTS, type GasLine, type Splitting } from "./line.ts";

/** Writes the conserved variables at one point, and their flux along the line. Returns the fastest wave's speed. */
export function eulerAt(line: GasLine, point: number, state: Float64Array, flux: Float64Array): number {
  const { gamma, u, v, w, nx, ny, nz } = line;
  const at = point * COMPONENTS;
  const density = line.density[point];
  const area = line.area[point];
  const pressure = line.pressure[point];
  const normal = area * (u[point] * nx[point] + v[point] * ny[point] + w[point] * nz[point]);
  const kinetic = (u[point] * u[point] + v[point] * v[point] + w[point] * w[point]) / 2;
  state[at] = density;
  state[at + 1] = density * u[point];
  state[at + 2] = density * v[point];
  state[at + 3] = density * w[point];
  state[at + 4] = density * kinetic + pressure / (gamma - 1);
  flux[at] = density * normal;
  flux[at + 1] = state[at + 1] * normal + area * pressure * nx[point];
  flux[at + 2] = state[at + 2] * normal + area * pressure * ny[point];
  flux[at + 3] = state[at + 3] * normal + area * pressure * nz[point];
  flux[at + 4] = (state[at + 4] + pressure) * normal;
  return Math.abs(normal) + area * Math.sqrt((gamma * pressure) / density);
}

/** F± = (F ± |λ| Q)/2, with the fastest wave speed |λ| of each point: Park et al., eq. 17. */
export const localLaxFriedrichs: Splitting = (line, forward, backward) => {
  for (let point = 0; point < line.points; point++) {
    const speed = eulerAt(line, point, backward, forward);
    for (let at = point * COMPONENTS; at < (point + 1) * COMPONENTS; at++) {
      const flux = forward[at];
      const shift = speed * backward[at];
      forward[at] = (flux + shift) / 2;
      backward[at] = (flux - shift) / 2;
    }
  }
};

/** Van Leer's forward flux at one point, given the whole flux there. */
export function vanLeerAt(line: GasLine, point: number, whole: Float64Array, forward: Float64Array): void {
  const { gamma, density, u, v, w, nx, ny, nz } = line;
  const at = point * COMPONENTS;
  const normal = u[point] * nx[point] + v[point] * ny[point] + w[point] * nz[point];
  const sound = Math.sqrt((gamma * line.pressure[point]) / density[point]);
  if (Math.abs(normal) >= sound) {
    for (let k = at; k < at + COMPONENTS; k++) forward[k] = normal > 0 ? whole[k] : 0;
    return;
  }
  const mass = (line.area[point] * density[point] * (normal + sound) ** 2) / (4 * sound);
  const carried = (gamma - 1) * normal + 2 * sound;
  const push = carried / gamma - normal;
  const tangential = u[point] * u[point] + v[point] * v[point] + w[point] * w[point] - normal * normal;
  forward[at] = mass;
  forward[at + 1] = mass * (u[point] + push * nx[point]);
  forward[at + 2] = mass * (v[point] + push * ny[point]);
  forward[at + 3] = mass * (w[point] + push * nz[point]);
  forward[at + 4] = (mass * ((carried * carried) / (gamma * gamma - 1) + tangential)) / 2;
}

export const vanLeer: Splitting = (line, forward, backward) => {
  for (let point = 0; point < line.points; point++) {
    eulerAt(line, point, forward, backward);
    vanLeerAt(line, point, backward, forward);
  }
  for (let at = 0; at < line.points * COMPONENTS; at++) backward[at] -= forward[at];
};
