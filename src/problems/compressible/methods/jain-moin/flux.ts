/** Jain and Moin's face fluxes, eqs. 5.1-5.7. {q} is the mean of a face's two cells, and [q] their difference. */
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import { div, dot, sub } from "../../../../numerics/pointwise/terms.ts";
import type { Gas } from "../../solver/gas.ts";
import { type Line, lineFlux } from "../../solver/line-flux.ts";
import type { Flux, Task } from "../../solver/parts.ts";
import type { Artificial } from "./coefficients.ts";

/** Further fluxes on the same lines. Its task runs last, and finds its `carried` fields at the end of the line's. */
export interface Extension {
  carried: readonly Float64Array[];
  /** Runs before the lines of an axis are swept. */
  turnTo(axis: number): void;
  prepare(line: Line, faces: Faces): Task;
}

/** What the flux has found at each face of the present line. */
export interface Faces {
  /** The volume flux, {u}·area. */
  flow: Float64Array;
  /** Turns a diffusivity times [q] into a flux: |area|²/J. */
  conductance: Float64Array;
  /** D* times that. */
  mixing: Float64Array;
  /** u_L·u_R/2, the kinetic energy that a flux of mass takes along. */
  kinetic: Float64Array;
}

/** ρe is found from the ghost cells' state too, so it cannot be carried. */
function findInternalEnergy({ conserved, velocity }: Line, out: Float64Array): void {
  out.set(conserved[velocity.length + 1]);
  for (let j = 0; j < velocity.length; j++) {
    const speed = velocity[j];
    const momentum = conserved[1 + j];
    for (let cell = 0; cell < out.length; cell++) out[cell] -= 0.5 * momentum[cell] * speed[cell];
  }
}

/** With one ghost cell, a face has the number of the entry on its left. */
function findFluxes(line: Line, faces: Faces, internal: Float64Array): void {
  const { density, velocity, pressure, soundSpeed, area, flux, carried } = line;
  const dimensions = velocity.length;
  const bulk = carried[0];
  const mixingLength = carried[1];
  const sideways = carried[2];
  const inverseJacobian = carried[3];
  for (let left = 0, right = 1; left <= line.nodes; left++, right++) {
    let flowLeft = 0;
    let flowRight = 0;
    let areaSquared = 0;
    let kinetic = 0;
    for (let j = 0; j < dimensions; j++) {
      const component = area[j][left];
      flowLeft += component * velocity[j][left];
      flowRight += component * velocity[j][right];
      areaSquared += component * component;
      kinetic += 0.5 * velocity[j][left] * velocity[j][right];
    }
    const flow = 0.5 * (flowLeft + flowRight);
    const perVolume = 0.5 * (inverseJacobian[left] + inverseJacobian[right]);
    const size = Math.sqrt(areaSquared);
    const fastest = Math.abs(flow) + 0.5 * size * (soundSpeed[left] + soundSpeed[right]);
    const mixing = 0.5 * (mixingLength[left] + mixingLength[right]) * fastest * size * perVolume;
    const dilatation = (flowRight - flowLeft) * perVolume + 0.5 * (sideways[left] + sideways[right]);
    const stress = 0.5 * (bulk[left] + bulk[right]) * dilatation;
    const mass = 0.5 * (density[left] + density[right]) * flow - mixing * (density[right] - density[left]);
    const push = 0.5 * (pressure[left] + pressure[right]) - stress;
    flux[0][left] = mass;
    for (let j = 0; j < dimensions; j++) {
      flux[1 + j][left] = mass * 0.5 * (velocity[j][left] + velocity[j][right]) + push * area[j][left];
    }
    flux[dimensions + 1][left] =
      mass * kinetic +
      (0.5 * (internal[left] + internal[right]) - stress) * flow +
      0.5 * (flowLeft * pressure[right] + flowRight * pressure[left]) -
      mixing * (internal[right] - internal[left]);
    faces.flow[left] = flow;
    faces.conductance[left] = areaSquared * perVolume;
    faces.mixing[left] = mixing;
    faces.kinetic[left] = kinetic;
  }
}

/** The flux of an amount per volume that moves and diffuses as the density does. */
export function carry(amount: Float64Array, { flow, mixing }: Faces, flux: Float64Array): void {
  for (let left = 0, right = 1; left < flux.length; left++, right++) {
    flux[left] =
      0.5 * (amount[left] + amount[right]) * flow[left] - mixing[left] * (amount[right] - amount[left]);
  }
}

export function consistentFlux(gas: Gas, artificial: Artificial, extension?: Extension): ReturnType<Flux> {
  const { mesh, dimensions, velocity } = gas;
  const [sideways, inverseJacobian] = gas.fields(2);
  pointwise([inverseJacobian, div(1, mesh.jacobian)])();
  // The dilatation at a face is its own difference across it, and the cells' mean for the other axes.
  const findSideways = mesh.normals.map((normal, axis) => {
    const lengthwise = velocity.map((component) => gas.slopesOf(component)[axis]);
    return pointwise([sideways, dimensions === 1 ? 0 : sub(artificial.dilatation, dot(normal, lengthwise))]);
  });
  const moving = (gas.case.scalars ?? []).flatMap(({ bare }, k) => (bare ? [] : [dimensions + 2 + k]));
  const sweep = lineFlux(gas, {
    ghosts: 1,
    carried: [
      artificial.bulk,
      artificial.mixingLength,
      sideways,
      inverseJacobian,
      ...(extension?.carried ?? []),
    ],
    prepare(line) {
      const [flow, conductance, mixing, kinetic] = Array.from(
        { length: 4 },
        () => new Float64Array(line.nodes + 1),
      );
      const faces = { flow, conductance, mixing, kinetic };
      const internal = new Float64Array(line.density.length);
      const extend = extension?.prepare(line, faces);
      return () => {
        findInternalEnergy(line, internal);
        findFluxes(line, faces, internal);
        for (const k of moving) carry(line.conserved[k], faces, line.flux[k]);
        extend?.();
      };
    },
  });
  return (axis, rate) => {
    findSideways[axis]();
    extension?.turnTo(axis);
    sweep(axis, rate);
  };
}
