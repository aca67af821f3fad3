import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { mul, sub } from "../../../numerics/pointwise/terms.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { withinShock } from "../normal-shock.ts";
import { simulatePlane, type Moment } from "../plane/simulation.ts";
import { held, slipWall } from "../solver/boundaries.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase, Part } from "../solver/parts.ts";
import { rightShare } from "../tube/line-case.ts";
import { encounters, GAMMA, type Encounter } from "./cases.ts";
import type { Params } from "./problem.ts";

/** Draws the gas back to its initial state, at a rate that rises to that at which sound crosses a cell. */
function spongeOf({ domain: [[from, to]], direction, sponge }: Encounter, sound: number): Part {
  return (gas) => {
    const { positions, steps } = gas.mesh;
    const exit = direction > 0 ? to : from;
    const strength = gas.field();
    strength.set(
      positions[0].map((x) => (sound / steps[0]) * Math.max(0, 1 - Math.abs(x - exit) / sponge) ** 2),
    );
    return gas.adding(
      gas.conserved.map((variable) => {
        const initial = gas.field();
        initial.set(variable);
        return mul(strength, sub(initial, variable));
      }),
    );
  };
}

/** The core is the lowest pressure downstream. Shares are of the greatest artificial bulk viscosity anywhere. */
function measure({ gas }: Moment, { shockAt, direction, clearance }: Encounter): Record<string, number> {
  const { pressure } = gas;
  const [x, y] = gas.mesh.positions;
  const bulk = valuesOf(gas.shown.artificialBulk, gas.size);
  let [core, downstream] = [-1, 0];
  for (let node = 0; node < gas.size; node++) {
    if (direction * (x[node] - shockAt) <= clearance) continue;
    if (core < 0 || pressure[node] < pressure[core]) core = node;
    downstream = Math.max(downstream, bulk[node]);
  }
  const peakBulk = extent(bulk)[1];
  return {
    corePressure: pressure[core],
    coreX: x[core],
    coreY: y[core],
    peakBulk,
    coreBulkShare: bulk[core] / peakBulk,
    downstreamBulkShare: downstream / peakBulk,
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { params } = setup;
  const encounter = encounters[params.case];
  const { domain, direction, pressure, shockAt, centre } = encounter;
  const sound = Math.sqrt(GAMMA * pressure);
  const upstream = {
    density: 1,
    velocity: direction * (params.shockMach ?? encounter.shockMach) * sound,
    pressure,
  };
  const vortex = encounter.vortex(params.vortexMach ?? encounter.vortexMach);
  const spacing = (domain[0][1] - domain[0][0]) / (params.nodes[0] - 1);
  const gasCase: GasCase = {
    nodes: params.nodes,
    domain,
    boundaries: [[held, held], encounter.walls ? [slipWall, slipWall] : "periodic"],
    equationOfState: idealGas(GAMMA),
    initial([x, y]) {
      const stream = withinShock(
        upstream,
        GAMMA,
        rightShare(direction * (x - shockAt), spacing, params.smoothing),
      );
      const radius = Math.hypot(x - centre[0], y - centre[1]);
      const { speed, temperature } = vortex(radius);
      const spin = radius > 0 ? (sound * speed) / radius : 0;
      const compression = temperature ** (1 / (GAMMA - 1));
      return {
        density: stream.density * compression,
        velocity: [stream.velocity - spin * (y - centre[1]), spin * (x - centre[0])],
        pressure: stream.pressure * compression * temperature,
      };
    },
    sources: [spongeOf(encounter, sound)],
    endTime: params.endTime ?? encounter.endTime,
  };
  return simulatePlane(setup, gasCase, {
    measure: (moment) => measure(moment, encounter),
    columns: { corePressure: "Core $p$", coreX: "at $x$" },
    summary: ({ corePressure, coreX, coreY }) =>
      `Behind the shock the pressure is lowest, ${formatNumber(corePressure, 3)}, at (${formatNumber(coreX, 3)}, ${formatNumber(coreY, 3)}).`,
  });
}
