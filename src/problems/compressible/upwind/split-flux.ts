/** The flux at the nodes, split in two, and each half differentiated by an upwind scheme from its own side. */
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import type { Conserved, FluxScheme } from "../../../schemes/nonlinear/flux-scheme.ts";
import { inviscidFlux } from "../solver/central-flux.ts";
import { metricAt } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import { lineStarts } from "../solver/mesh.ts";
import type { Flux, Primitive } from "../solver/parts.ts";
import { LadenLine } from "./laden-line.ts";
import { COMPONENTS, type Splitting } from "./line.ts";

type Flow = Pick<Gas, "conserved" | "velocity" | "pressure" | "soundSpeed">;

/** The mean of each primitive variable at the start. */
function meanState(gas: Gas): Primitive {
  const state = gas.point();
  const sums = new Float64Array(gas.conserved.length);
  for (let node = 0; node < gas.size; node++) {
    gas.read(node, state);
    [state.density, state.pressure, ...state.velocity, ...state.scalars].forEach(
      (value, k) => (sums[k] += value),
    );
  }
  const [density, pressure, ...rest] = sums.map((sum) => sum / gas.size);
  return { density, pressure, velocity: rest.slice(0, gas.dimensions), scalars: rest.slice(gas.dimensions) };
}

function uniformFlow(gas: Gas, state: Primitive): Flow {
  const filled = (value: number): Float64Array => new Float64Array(gas.size).fill(value);
  const point = gas.conserved.map(() => new Float64Array(1));
  gas.write(0, state, point);
  return {
    conserved: point.map(([value]) => filled(value)),
    velocity: state.velocity.map(filled),
    pressure: filled(state.pressure),
    soundSpeed: filled(gas.equationOfState.soundSpeed(state)),
  };
}

/** For each conserved variable, the size of its flux: ρc for a mass, ρc² for momentum and ρc³ for energy. */
function fluxUnits({ conserved, dimensions, equationOfState }: Gas, state: Primitive): number[] {
  const power = (k: number): number => (k === dimensions + 1 ? 3 : k > 0 && k <= dimensions ? 2 : 1);
  return conserved.map((_, k) => state.density * equationOfState.soundSpeed(state) ** power(k));
}

/** Gives the line its metrics, and returns its mean area. */
function orient(gas: Gas, axis: number, { line }: LadenLine, start: number): number {
  const [x, y = 0, z = 0] = gas.mesh.areas[axis];
  const stride = gas.mesh.strides[axis];
  let sum = 0;
  for (let point = 0, node = start; point < line.points; point++, node += stride) {
    const alongX = metricAt(x, node);
    const alongY = metricAt(y, node);
    const alongZ = metricAt(z, node);
    const area = (line.area[point] = Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ));
    line.nx[point] = alongX / area;
    line.ny[point] = alongY / area;
    line.nz[point] = alongZ / area;
    sum += area;
  }
  return sum / line.points;
}

function sweepOf(
  gas: Gas,
  axis: number,
  scheme: FluxScheme,
  split: Splitting,
  units: readonly number[],
): (flow: Flow, rate: readonly Float64Array[]) => void {
  const { mesh, conserved } = gas;
  const [nodes, stride] = [mesh.shape[axis], mesh.strides[axis]];
  const laden = new LadenLine(gas, nodes);
  const { line, components, riders } = laden;
  const starts = lineStarts(mesh, axis);
  const operators = [false, true].map((mirrored) =>
    scheme.operator({ nodes, boundary: gas.boundaries[axis], spacing: 1, allowShort: true, mirrored }),
  );
  const halves = operators.map(() => new Float64Array(nodes * COMPONENTS));
  const [state, flux, speed, slope] = [0, 1, 2, 3].map(() => new Float64Array(nodes));
  const half: Conserved = { state, flux, speed };
  const loads = conserved.map((_, k) => riders.find(({ variable }) => variable === k)?.values);
  const uniformArea = orient(gas, axis, laden, 0);

  /** The scheme sees the flux in its own unit, so that a threshold in it has no dimension. */
  const subtract = (
    k: number,
    variable: Float64Array,
    start: number,
    unit: number,
    rate: Float64Array,
  ): void => {
    const scale = 1 / unit;
    const load = loads[k];
    for (let point = 0; point < nodes; point++) state[point] = scale * variable[start + point * stride];
    for (let side = 0; side < 2; side++) {
      const parts = halves[side];
      if (k < components.length) {
        const component = components[k];
        for (let point = 0; point < nodes; point++)
          flux[point] = scale * parts[point * COMPONENTS + component];
      } else flux.fill(0);
      for (let point = 0; load && point < nodes; point++) {
        flux[point] += scale * load[point] * parts[point * COMPONENTS];
      }
      operators[side](half, slope);
      for (let point = 0; point < nodes; point++) rate[start + point * stride] -= unit * slope[point];
    }
  };

  return (flow, rate) => {
    const { soundSpeed } = flow;
    const { u, v, w, nx, ny, nz, area } = line;
    for (const start of starts) {
      const meanArea = mesh.curvilinear ? orient(gas, axis, laden, start) : uniformArea;
      laden.load(flow, start, stride);
      split(line, halves[0], halves[1]);
      for (let point = 0; point < nodes; point++) {
        const normal = u[point] * nx[point] + v[point] * ny[point] + w[point] * nz[point];
        speed[point] = area[point] * (Math.abs(normal) + soundSpeed[start + point * stride]);
      }
      for (let k = 0; k < rate.length; k++) {
        if (k < components.length || loads[k])
          subtract(k, flow.conserved[k], start, meanArea * units[k], rate[k]);
      }
    }
  };
}

/** Of a uniform flow's flux along one axis. They cancel over the axes, and are each axis's rightful share. */
function centralDifferences(gas: Gas, stream: Flow, axis: number): Float64Array[] {
  return inviscidFlux(gas, axis, stream).map((flux) => {
    const difference = new Float64Array(gas.size);
    gas.along[axis].apply(valuesOf(flux, gas.size), difference);
    return difference;
  });
}

/**
 * Upwind differences of a curvilinear mesh's metrics do not cancel as the central ones do. What they would do to a
 * uniform flow in the mean initial state is found once and taken off, which keeps that free stream.
 */
export function splitFlux(scheme: FluxScheme, split: Splitting): Flux {
  return (gas) => {
    const mean = meanState(gas);
    const sweeps = gas.along.map((_, axis) => sweepOf(gas, axis, scheme, split, fluxUnits(gas, mean)));
    if (!gas.mesh.curvilinear) return (axis, rate) => sweeps[axis](gas, rate);
    const stream = uniformFlow(gas, mean);
    const drifts = sweeps.map((sweep, axis) => {
      const drift = centralDifferences(gas, stream, axis);
      sweep(stream, drift);
      return drift;
    });
    return (axis, rate) => {
      sweeps[axis](gas, rate);
      drifts[axis].forEach((drift, k) => {
        const field = rate[k];
        for (let node = 0; node < drift.length; node++) field[node] -= drift[node];
      });
    };
  };
}
