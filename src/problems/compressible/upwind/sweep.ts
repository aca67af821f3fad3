/** Runs an upwind scheme along every line of a mesh. */
import { InputError } from "../../../input/errors.ts";
import type { Gas } from "../solver/gas.ts";
import { lineFlux, type Line } from "../solver/line-flux.ts";
import type { Flux, GasCase, Task } from "../solver/parts.ts";
import { COMPONENTS, GasLine, GHOSTS, type LineEnd, type LineSides, type UpwindScheme } from "./line.ts";
import { wallsOf } from "./walls.ts";

export function requirePerfectGas({ equationOfState }: GasCase, name: string): void {
  if (equationOfState.ideal) return;
  throw new InputError(
    `${name} splits the flux of one perfect gas into its waves, and this case has another equation of state. Choose a central method, such as kawai-lele.`,
  );
}

function setMetric(line: GasLine, point: number, x: number, y: number, z: number): void {
  const area = Math.sqrt(x * x + y * y + z * z);
  line.area[point] = area;
  line.nx[point] = x / area;
  line.ny[point] = y / area;
  line.nz[point] = z / area;
}

/** Beyond an end the faces are the mirror images of those inside, which is also how a curved line would go on. */
function metricsOf({ area, nodes, periodic }: Line, centre: GasLine, { low, high }: LineSides): Task {
  const faces = [0, 1, 2].map(() => new Float64Array(nodes + 1 + 2 * GHOSTS));
  const [x, y, z] = faces;
  const extend = (end: number, outward: number): void => {
    for (let depth = 1; depth <= GHOSTS; depth++) {
      const ghost = end + outward * depth;
      const image = periodic ? ghost - outward * nodes : end - outward * depth;
      const along =
        (x[image] * x[end] + y[image] * y[end] + z[image] * z[end]) /
        (x[end] ** 2 + y[end] ** 2 + z[end] ** 2);
      for (const part of faces) part[ghost] = periodic ? part[image] : 2 * along * part[end] - part[image];
    }
  };
  return () => {
    for (let j = 0; j < area.length; j++) faces[j].set(area[j], GHOSTS);
    extend(GHOSTS, -1);
    extend(GHOSTS + nodes, 1);
    for (let at = 0, next = 1; at < centre.points; at++, next++) {
      setMetric(low, at, x[at], y[at], z[at]);
      setMetric(high, at, x[next], y[next], z[next]);
      setMetric(centre, at, (x[at] + x[next]) / 2, (y[at] + y[next]) / 2, (z[at] + z[next]) / 2);
    }
  };
}

/** A scalar rides on the mass flux, with Koren's limited third-order value from upstream. It thus stays in bounds. */
function carry({ density, nodes, flux: [mass] }: Line, held: Float64Array, out: Float64Array): void {
  for (let face = 0; face <= nodes; face++) {
    const way = mass[face] > 0 ? 1 : -1;
    const from = face + GHOSTS - (way + 1) / 2;
    const own = held[from] / density[from];
    const across = held[from + way] / density[from + way] - own;
    const before = own - held[from - way] / density[from - way];
    const least = Math.min(Math.abs(across), Math.abs(before), Math.abs(2 * across + before) / 6);
    out[face] = mass[face] * (across * before > 0 ? own + Math.sign(across) * least : own);
  }
}

/** `scheme` is asked once for each axis, and is shown the solver's line with the fields `carried`. */
export function upwindFlux(
  gas: Gas,
  scheme: (line: Line) => UpwindScheme,
  carried: readonly Float64Array[] = [],
): ReturnType<Flux> {
  const { dimensions, mesh, equationOfState } = gas;
  const prepare = (line: Line): Task => {
    const { nodes, flux } = line;
    const [first, last] = wallsOf(gas, line.axis).map((walls): LineEnd =>
      line.periodic ? "periodic" : walls.size > 0 ? "wall" : "open",
    );
    const findFaces = scheme(line)(nodes, [first, last]);
    const centre = new GasLine(nodes + 2 * GHOSTS, equationOfState.gamma);
    const side = (): GasLine =>
      mesh.curvilinear ? new GasLine(centre.points, centre.gamma, centre) : centre;
    const sides = { low: side(), high: side() };
    const findMetrics = metricsOf(line, centre, sides);
    const velocity = [centre.u, centre.v, centre.w];
    const faces = new Float64Array(centre.points * COMPONENTS);
    let hasMetrics = false;
    return () => {
      if (mesh.curvilinear || !hasMetrics) findMetrics();
      hasMetrics = true;
      centre.density.set(line.density);
      centre.pressure.set(line.pressure);
      for (let j = 0; j < dimensions; j++) velocity[j].set(line.velocity[j]);
      findFaces(centre, faces, sides);
      for (let k = 0; k < dimensions + 2; k++) {
        const out = flux[k];
        const component = k > dimensions ? COMPONENTS - 1 : k;
        for (let face = 0; face <= nodes; face++) out[face] = faces[face * COMPONENTS + component];
      }
      for (let k = dimensions + 2; k < flux.length; k++) {
        if (!gas.case.scalars?.[k - dimensions - 2].bare) carry(line, line.conserved[k], flux[k]);
      }
    };
  };
  return lineFlux(gas, { ghosts: GHOSTS, carried, prepare });
}
