/** Centred differences with the artificial viscosity of Nicoud's notes. */
import { add, max, min, mul, norm } from "../../../../numerics/pointwise/terms.ts";
import type { ShockSensor } from "../../../../numerics/shock-sensors.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import type { Gas } from "../../solver/gas.ts";
import { lineStarts } from "../../solver/mesh.ts";
import type { Coefficients, Method } from "../../solver/parts.ts";
import { SENSORS, switchedViscosity } from "./dissipation.ts";
import type { NicoudConstants } from "./entry.ts";

/** A sensor's largest value at each node, over the cells that meet there, at the start of each step. */
function atNodes(gas: Gas, sensor: ShockSensor, sensed: Float64Array): Float64Array {
  const { mesh } = gas;
  const field = gas.field();
  const starts = mesh.shape.map((_, axis) => lineStarts(mesh, axis));
  gas.onStep(() => {
    field.fill(0);
    for (let axis = 0; axis < starts.length; axis++) {
      const last = mesh.shape[axis] - 1;
      const stride = mesh.strides[axis];
      const skipped = mesh.periodic[axis] ? 0 : 1;
      for (const start of starts[axis]) {
        for (let i = skipped; i <= last - skipped; i++) {
          const node = start + i * stride;
          const behind = sensed[i === 0 ? start + last * stride : node - stride];
          const ahead = sensed[i === last ? start : node + stride];
          field[node] = Math.max(
            field[node],
            sensor(behind, sensed[node], ahead),
            sensor(ahead, sensed[node], behind),
          );
        }
      }
    }
  });
  return field;
}

/** Shows the sensor and the second-order diffusivity, and lets both viscosities limit the step. */
function watch(gas: Gas, { sensor, sensed, second, fourth }: NicoudConstants): Coefficients {
  const [spacing, ...others] = gas.mesh.spacings;
  const scale = mul(add(norm(gas.velocity), gas.soundSpeed), min(spacing, ...others));
  const switched = atNodes(gas, SENSORS[sensor], gas[sensed]);
  Object.assign(gas.shown, { sensor: switched, artificialMass: mul(second, switched, scale) });
  // On a line it costs little to show the idle sensor beside the one at work.
  if (gas.dimensions === 1) {
    for (const [name, each] of Object.entries(SENSORS))
      gas.shown[`${name}Sensor`] = name === sensor ? switched : atNodes(gas, each, gas[sensed]);
  }
  // At the shortest wave δ⁴ is four times δ².
  return { stiffness: mul(max(mul(second, switched), 4 * fourth), scale) };
}

export function build(constants: NicoudConstants): Method {
  return {
    scheme: resolveScheme("cd2"),
    integrator: resolveIntegrator("rk3"),
    diffusivity: (gas) => watch(gas, constants),
    evolvesWalls: true,
    sources: [switchedViscosity(constants)],
  };
}
