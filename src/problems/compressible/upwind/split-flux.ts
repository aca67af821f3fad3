/** The flux at the nodes, split in two, and each half differentiated by an upwind scheme from its own side. */
import type { Conserved, FluxScheme } from "../../../schemes/nonlinear/flux-scheme.ts";
import { metricAt } from "../solver/faces.ts";
import { lessFreeStreamError } from "../solver/free-stream.ts";
import type { Gas } from "../solver/gas.ts";
import { lineStarts } from "../solver/mesh.ts";
import type { Flux } from "../solver/parts.ts";
import { LadenLine } from "./laden-line.ts";
import { COMPONENTS, type Splitting } from "./line.ts";

/** For each conserved variable, the size of its flux: ρc, ρc², …, ρc³, from the mean density and ρc² at the start. */
function fluxUnits(gas: Gas): number[] {
  const state = gas.point();
  let [density, stiffness] = [0, 0];
  for (let node = 0; node < gas.size; node++) {
    gas.read(node, state);
    density += state.density / gas.size;
    stiffness += (state.density * gas.equationOfState.soundSpeed(state) ** 2) / gas.size;
  }
  const sound = Math.sqrt(stiffness / density);
  const power = (k: number): number => (k === gas.dimensions + 1 ? 3 : k > 0 && k <= gas.dimensions ? 2 : 1);
  return gas.conserved.map((_, k) => density * sound ** power(k));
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
): (rate: readonly Float64Array[]) => void {
  const { mesh, conserved, soundSpeed } = gas;
  const [nodes, stride] = [mesh.shape[axis], mesh.strides[axis]];
  const laden = new LadenLine(gas, nodes);
  const { line, components, riders } = laden;
  const starts = lineStarts(mesh, axis);
  const units = fluxUnits(gas);
  const operators = [false, true].map((mirrored) =>
    scheme.operator({ nodes, boundary: gas.boundaries[axis], spacing: 1, allowShort: true, mirrored }),
  );
  const halves = operators.map(() => new Float64Array(nodes * COMPONENTS));
  const [state, flux, speed, slope] = [0, 1, 2, 3].map(() => new Float64Array(nodes));
  const half: Conserved = { state, flux, speed };
  const loads = conserved.map((_, k) => riders.find(({ variable }) => variable === k)?.values);
  const uniformArea = orient(gas, axis, laden, 0);

  /** The scheme sees the flux in its own unit, so that a threshold in it has no dimension. */
  const subtract = (k: number, start: number, unit: number, rate: Float64Array): void => {
    const scale = 1 / unit;
    const load = loads[k];
    const variable = conserved[k];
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

  return (rate) => {
    const { u, v, w, nx, ny, nz, area } = line;
    for (const start of starts) {
      const meanArea = mesh.curvilinear ? orient(gas, axis, laden, start) : uniformArea;
      laden.load(gas, start, stride);
      split(line, halves[0], halves[1]);
      for (let point = 0; point < nodes; point++) {
        const normal = u[point] * nx[point] + v[point] * ny[point] + w[point] * nz[point];
        speed[point] = area[point] * (Math.abs(normal) + soundSpeed[start + point * stride]);
      }
      for (let k = 0; k < rate.length; k++) {
        if (k < components.length || loads[k]) subtract(k, start, meanArea * units[k], rate[k]);
      }
    }
  };
}

export function splitFlux(scheme: FluxScheme, split: Splitting): Flux {
  return lessFreeStreamError((gas) => {
    const sweeps = gas.along.map((_, axis) => sweepOf(gas, axis, scheme, split));
    return (axis, rate) => sweeps[axis](rate);
  });
}
