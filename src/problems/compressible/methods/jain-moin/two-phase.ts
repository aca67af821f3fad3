/** Jain and Moin's extension to two phases, eqs. 7.1-7.6: the volume fraction's transport, and the sharpening flux. */
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import { add, div, dot, max, mul, sub, type Term } from "../../../../numerics/pointwise/terms.ts";
import type { Gas } from "../../solver/gas.ts";
import type { Line } from "../../solver/line-flux.ts";
import type { Task } from "../../solver/parts.ts";
import { interfaceNormal } from "../../two-phase/interface.ts";
import { bulkModulus, type Mixture, TRACE } from "../../two-phase/mixture.ts";
import { carry, type Extension, type Faces } from "./flux.ts";

export interface TwoPhaseParts {
  extension: Extension;
  /** Adds (φ + ζ) div u to the volume fraction's rate. */
  compress(): Task;
  /** Γε */
  diffusivity: Term;
}

/** Keeps a phase's density finite where round-off is all that is left of the phase. */
const LEAST_FRACTION = 1e-12;

/** Adds the fluxes that go with a = Γ(ε grad φ - φ(1 - φ) n): each phase's mass, with its momentum and its enthalpy. */
function sharpen(line: Line, faces: Faces, { phases }: Mixture): void {
  const { density, velocity, pressure, conserved, flux, carried } = line;
  const dimensions = velocity.length;
  const firstMass = conserved[dimensions + 2];
  const fraction = conserved[dimensions + 3];
  const diffusivity = carried[carried.length - 2];
  const gathering = carried[carried.length - 1];
  const first = phases[0];
  const second = phases[1];
  for (let left = 0, right = 1; left <= line.nodes; left++, right++) {
    // The ends let no phase through that the flow does not carry.
    if (!line.periodic && (left === 0 || left === line.nodes)) continue;
    const spreading = 0.5 * (diffusivity[left] + diffusivity[right]) * faces.conductance[left];
    const volume =
      0.5 * (gathering[left] + gathering[right]) - spreading * (fraction[right] - fraction[left]);
    const fractions = fraction[left] + fraction[right];
    const masses = firstMass[left] + firstMass[right];
    const firstDensity = masses / Math.max(fractions, LEAST_FRACTION);
    const secondDensity = (density[left] + density[right] - masses) / Math.max(2 - fractions, LEAST_FRACTION);
    const mass = (firstDensity - secondDensity) * volume;
    const meanPressure = 0.5 * (pressure[left] + pressure[right]);
    const enthalpy =
      (first.gamma * (meanPressure + first.stiffness)) / (first.gamma - 1) -
      (second.gamma * (meanPressure + second.stiffness)) / (second.gamma - 1);
    flux[0][left] += mass;
    for (let j = 0; j < dimensions; j++)
      flux[1 + j][left] += mass * 0.5 * (velocity[j][left] + velocity[j][right]);
    flux[dimensions + 1][left] += mass * faces.kinetic[left] + enthalpy * volume;
    flux[dimensions + 2][left] += firstDensity * volume;
    flux[dimensions + 3][left] += volume;
  }
}

/** Γ, the greatest speed at the start of the step, as a field. */
function greatestSpeed(gas: Gas): Float64Array {
  const speed = gas.field();
  const findSquares = pointwise([speed, dot(gas.velocity, gas.velocity)]);
  gas.onStep(() => {
    findSquares();
    let greatest = 0;
    for (let node = 0; node < speed.length; node++) greatest = Math.max(greatest, speed[node]);
    speed.fill(Math.sqrt(greatest));
  });
  return speed;
}

export function twoPhaseParts(gas: Gas, mixture: Mixture): TwoPhaseParts {
  const { mesh, dimensions } = gas;
  const fraction = gas.scalars[1];
  const rest = sub(1, fraction);
  const speed = greatestSpeed(gas);
  const [thickness, ...others] = mesh.spacings;
  const diffusivity = gas.derive(mul(speed, max(thickness, ...others)));
  const normal = interfaceNormal(gas);
  // Sharpening spares the trace of each phase in the other, from which its density is known.
  const mixed = mul(speed, max(0, sub(fraction, TRACE)), max(0, sub(rest, TRACE)));
  const gathering = gas.field();
  const findGathering = mesh.areas.map((area) => pointwise([gathering, mul(mixed, dot(area, normal))]));
  const [first, second] = mixture.phases.map((phase) => bulkModulus(phase, gas.pressure));
  // φ + ζ, with ζ of eq. 7.5.
  const share = div(mul(fraction, second), add(mul(rest, first), mul(fraction, second)));
  // Only the divergence of the faces' own flow leaves a pure phase pure, beside a boundary too.
  const outflow = gas.field();
  const rate = gas.rate[dimensions + 3];
  return {
    diffusivity,
    compress: () => pointwise([rate, add(rate, div(mul(share, outflow), mesh.jacobian))]),
    extension: {
      carried: [diffusivity, gathering],
      turnTo(axis) {
        if (axis === 0) outflow.fill(0);
        findGathering[axis]();
      },
      prepare: (line, faces) => () => {
        carry(line.conserved[dimensions + 3], faces, line.flux[dimensions + 3]);
        sharpen(line, faces, mixture);
        for (let i = 0; i < line.nodes; i++)
          outflow[line.start + i * line.stride] += faces.flow[i + 1] - faces.flow[i];
      },
    },
  };
}
