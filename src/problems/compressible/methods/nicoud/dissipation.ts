/** Second- and fourth-order artificial viscosity under a sensor, after Nicoud's eqs. 99-110. It suits any central flux. */
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import { div } from "../../../../numerics/pointwise/terms.ts";
import {
  cellSensor,
  colinSensor,
  jamesonSensor,
  type ShockSensor,
} from "../../../../numerics/shock-sensors.ts";
import { type Line, lineFlux } from "../../solver/line-flux.ts";
import type { Part, Task } from "../../solver/parts.ts";
import type { NicoudConstants } from "./entry.ts";

export const SENSORS: Readonly<Record<NicoudConstants["sensor"], ShockSensor>> = {
  jameson: jamesonSensor,
  colin: colinSensor,
};

/** The flux -(|u| + c)(ε₂ζ δU - max(0, ε₄ - ε₂ζ) δ³U). With two ghost cells, face f has entries f to f + 3 about it. */
function dissipate(line: Line, constants: NicoudConstants, variables: readonly number[]): Task {
  const { second, fourth, fourthOnMomentum } = constants;
  const { nodes, area, velocity, soundSpeed } = line;
  const sensor = SENSORS[constants.sensor];
  const sensed = line[constants.sensed];
  const onMomentum =
    fourthOnMomentum === "by-sensor" ? constants.sensor === "jameson" : fourthOnMomentum === "always";
  const [low, high, none] = Array.from({ length: 3 }, () => new Float64Array(nodes + 1));
  return () => {
    for (let face = 0; face <= nodes; face++) {
      let flow = 0;
      let areaSquared = 0;
      for (let j = 0; j < area.length; j++) {
        flow += area[j][face] * (velocity[j][face + 1] + velocity[j][face + 2]);
        areaSquared += area[j][face] * area[j][face];
      }
      const fastest =
        0.5 * (Math.abs(flow) + Math.sqrt(areaSquared) * (soundSpeed[face + 1] + soundSpeed[face + 2]));
      const switched =
        second * cellSensor(sensor, sensed[face], sensed[face + 1], sensed[face + 2], sensed[face + 3]);
      low[face] = fastest * switched;
      high[face] = fastest * Math.max(0, fourth - switched);
    }
    for (const k of variables) {
      const values = line.conserved[k];
      const flux = line.flux[k];
      const background = onMomentum || k === 0 || k > area.length ? high : none;
      for (let face = 0; face <= nodes; face++) {
        const jump = values[face + 2] - values[face + 1];
        flux[face] = background[face] * (values[face + 3] - values[face] - 3 * jump) - low[face] * jump;
      }
    }
  };
}

/** For `Method.sources`. It is conservative, and leaves bare scalars alone. */
export function switchedViscosity(constants: NicoudConstants): Part {
  return (gas) => {
    const { scalars = [] } = gas.case;
    const variables = gas.conserved.flatMap((_, k) => (scalars[k - gas.dimensions - 2]?.bare ? [] : [k]));
    const sweep = lineFlux(gas, { ghosts: 2, prepare: (line) => dissipate(line, constants, variables) });
    const gains = gas.scratch(gas.conserved.length);
    const clear = pointwise(...gains.map((gain) => [gain, 0] as const));
    const addGains = gas.adding(gains.map((gain) => div(gain, gas.mesh.jacobian)));
    return () => {
      clear();
      for (let axis = 0; axis < gas.dimensions; axis++) sweep(axis, gains);
      addGains();
    };
  };
}
