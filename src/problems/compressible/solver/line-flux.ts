/** Fluxes at the faces between nodes, found one grid line at a time with ghost cells. */
import { InputError } from "../../../input/errors.ts";
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { facesOf, siteOf } from "./faces.ts";
import type { Gas } from "./gas.ts";
import { lineStarts } from "./mesh.ts";
import type { Flux, Task } from "./parts.ts";

/** Node i is entry `ghosts + i`. Face f, from 0 to `nodes`, lies between the entries `ghosts + f - 1` and `ghosts + f`. */
export interface Line {
  axis: number;
  nodes: number;
  ghosts: number;
  periodic: boolean;
  /** Where the present line starts in the gas's fields, and how far apart its nodes are there. */
  start: number;
  stride: number;
  conserved: Float64Array[];
  density: Float64Array;
  /** Cartesian components. */
  velocity: Float64Array[];
  pressure: Float64Array;
  soundSpeed: Float64Array;
  /** The further fields that were asked for. Beyond a boundary they are mirrored evenly. */
  carried: Float64Array[];
  /** By component and then by face: its area vector, which on a uniform mesh is 1/h along the axis. A flux through these keeps a free stream. */
  area: Float64Array[];
  /** To be written, by variable and then by face: the flux through `area`. */
  flux: Float64Array[];
}

/**
 * One component of the area vectors at the faces of every line. Their differences are the scheme's derivatives of the
 * nodal areas, which cancel over the axes; their mean is that of the nodal areas.
 */
function faceAreas(gas: Gas, axis: number, component: number): Float64Array[] {
  const { mesh } = gas;
  const [nodes, stride] = [mesh.shape[axis], mesh.strides[axis]];
  const area = valuesOf(mesh.areas[axis][component], gas.size);
  if (!mesh.curvilinear) return [new Float64Array(nodes + 1).fill(area[0])];
  const change = new Float64Array(gas.size);
  gas.along[axis].apply(area, change);
  return Array.from(lineStarts(mesh, axis), (start) => {
    const faces = new Float64Array(nodes + 1);
    let offset = 0;
    for (let i = 0; i < nodes; i++) {
      faces[i + 1] = faces[i] + change[start + i * stride];
      offset += (area[start + i * stride] - (faces[i] + faces[i + 1]) / 2) / nodes;
    }
    return faces.map((value) => value + offset);
  });
}

function emptyLine(gas: Gas, axis: number, ghosts: number, carried: number): Line {
  const { mesh, dimensions } = gas;
  const [nodes, periodic] = [mesh.shape[axis], mesh.periodic[axis]];
  if (!periodic && nodes <= 2 * ghosts) {
    throw new InputError(
      `This method needs more than ${2 * ghosts} nodes on a line, but there are ${nodes}. Use more nodes.`,
    );
  }
  const arrays = (count: number, length: number = nodes + 2 * ghosts): Float64Array[] =>
    Array.from({ length: count }, () => new Float64Array(length));
  const conserved = arrays(gas.conserved.length);
  const [pressure, soundSpeed] = arrays(2);
  return {
    axis,
    nodes,
    ghosts,
    periodic,
    start: 0,
    stride: mesh.strides[axis],
    conserved,
    density: conserved[0],
    velocity: arrays(dimensions),
    pressure,
    soundSpeed,
    carried: arrays(carried),
    area: arrays(dimensions, nodes + 1),
    flux: arrays(conserved.length, nodes + 1),
  };
}

/** For each entry of a line, the node that it copies: itself, its periodic image or its mirror image. */
function imagesOf({ nodes, ghosts, periodic }: Line, cellCentred: boolean): Int32Array {
  return Int32Array.from({ length: nodes + 2 * ghosts }, (_, entry) => {
    const node = entry - ghosts;
    if (periodic) return ((node % nodes) + nodes) % nodes;
    if (node < 0) return -node - Number(cellCentred);
    return node < nodes ? node : 2 * nodes - 2 - node + Number(cellCentred);
  });
}

function gather(field: Float64Array, start: number, offsets: Int32Array, out: Float64Array): void {
  for (let entry = 0; entry < out.length; entry++) out[entry] = field[start + offsets[entry]];
}

function subtractDifferences(flux: Float64Array, { start, stride, nodes }: Line, rate: Float64Array): void {
  for (let i = 0, node = start; i < nodes; i++, node += stride) rate[node] -= flux[i + 1] - flux[i];
}

function sweepOf(
  gas: Gas,
  line: Line,
  carried: readonly Float64Array[],
  findFlux: Task,
): (rate: readonly Float64Array[]) => void {
  const { mesh, equationOfState } = gas;
  const { axis, nodes, ghosts } = line;
  const starts = lineStarts(mesh, axis);
  const offsets = imagesOf(line, mesh.cellCentred).map((node) => node * line.stride);
  const sources = [...gas.conserved, ...gas.velocity, gas.pressure, gas.soundSpeed, ...carried];
  const targets = [...line.conserved, ...line.velocity, line.pressure, line.soundSpeed, ...line.carried];
  const areas = line.area.map((_, component) => faceAreas(gas, axis, component));
  areas.forEach(([first], j) => line.area[j].set(first));
  const faces = facesOf(gas).filter((face) => face.axis === axis);
  const ghostCells = Array.from(starts, (_, index) =>
    faces.flatMap((face) => {
      const area =
        mesh.curvilinear && mesh.cellCentred
          ? areas.map((lines) => lines[index][face.side * nodes])
          : undefined;
      return Array.from({ length: ghosts }, (_, layer) => ({
        condition: face.condition,
        entry: face.side === 0 ? ghosts - 1 - layer : ghosts + nodes + layer,
        site: siteOf(gas, face, face.nodes[index], layer + 1, area),
      }));
    }),
  );
  const state = gas.point();
  return (rate) => {
    for (let index = 0; index < starts.length; index++) {
      line.start = starts[index];
      for (let k = 0; k < sources.length; k++) gather(sources[k], line.start, offsets, targets[k]);
      if (mesh.curvilinear) for (let j = 0; j < areas.length; j++) line.area[j].set(areas[j][index]);
      for (const { condition, entry, site } of ghostCells[index]) {
        gas.read(entry, state, line.conserved);
        condition.ghost(state, site);
        gas.write(entry, state, line.conserved);
        for (let j = 0; j < line.velocity.length; j++) line.velocity[j][entry] = state.velocity[j];
        line.pressure[entry] = state.pressure;
        line.soundSpeed[entry] = equationOfState.soundSpeed(state);
      }
      findFlux();
      for (let k = 0; k < rate.length; k++) subtractDifferences(line.flux[k], line, rate[k]);
    }
  };
}

export interface LineFlux {
  ghosts: number;
  /** Further fields to have on the line, such as `gas.temperature` or a sensor. */
  carried?: readonly Float64Array[];
  /** Called once for each axis. The task is run for every line, and writes `line.flux`. */
  prepare(line: Line): Task;
}

/** As in `flux: (gas) => lineFlux(gas, { ghosts: 3, prepare: (line) => () => … })`. */
export function lineFlux(gas: Gas, { ghosts, carried = [], prepare }: LineFlux): ReturnType<Flux> {
  const sweeps = gas.along.map((_, axis) => {
    const line = emptyLine(gas, axis, ghosts, carried.length);
    return sweepOf(gas, line, carried, prepare(line));
  });
  return (axis, rate) => sweeps[axis](rate);
}
