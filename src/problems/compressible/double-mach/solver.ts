/** Woodward and Colella's double Mach reflection. */
import { formatNumber } from "../../../figures/notation.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { type Moment, simulatePlane } from "../plane/simulation.ts";
import { either, given, outflow, slipWall } from "../solver/boundaries.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { BoundaryCondition, GasCase, Primitive } from "../solver/parts.ts";
import { blend, rightShare } from "../tube/line-case.ts";
import type { Params } from "./problem.ts";

const LENGTH = 4;
const WEDGE_TIP = 1 / 6;
const SHOCK_SPEED = 10;
/** The shock's normal points 30° into the wall. The velocities of the two states are along it. */
const [NORMAL_X, NORMAL_Y] = [Math.sqrt(3) / 2, -1 / 2];
const BEHIND = { density: 8, velocity: 8.25, pressure: 116.5 };
const AHEAD = { density: 1.4, velocity: 0, pressure: 1 };

const distanceOf = ([x, y]: readonly number[], time: number): number =>
  (x - WEDGE_TIP) * NORMAL_X + y * NORMAL_Y - SHOCK_SPEED * time;

/** The foremost place on the wall at which the density has made half the incident shock's jump. */
function stemFoot({ gas: { mesh, density } }: Moment): number {
  const [x] = mesh.axes;
  const half = (BEHIND.density + AHEAD.density) / 2;
  const last = density.subarray(0, x.length).findLastIndex((value) => value > half);
  return x[last] + ((x[last + 1] - x[last]) * (density[last] - half)) / (density[last] - density[last + 1]);
}

/** How far from the incident shock, in cells, the top follows the computed profile. It is wider than any method's. */
const SHOCK_CELLS = 8;

/**
 * A profile imposed on the top is never quite the one that a central method makes, and the waves of the misfit can
 * turn the pressure ahead of the shock negative. So there the top continues the row below along the shock.
 */
function continuing(imposed: BoundaryCondition, [dx, dy]: readonly number[]): BoundaryCondition {
  const shift = (dy * NORMAL_Y) / NORMAL_X / dx;
  const [cells, share] = [Math.floor(shift), shift - Math.floor(shift)];
  const next: Primitive = { density: 0, velocity: [0, 0], pressure: 0 };
  return {
    ghost: imposed.ghost,
    node(state, site) {
      const { gas, node, inward, position } = site;
      const column = Math.round(position[0] / dx) + cells;
      const inside = column >= 0 && (column + 1) * dx < LENGTH;
      if (!inside || Math.abs(distanceOf(position, gas.time)) > SHOCK_CELLS * dx)
        return imposed.node?.(state, site);
      gas.read(node + inward + cells, state);
      gas.read(node + inward + cells + 1, next);
      state.density += share * (next.density - state.density);
      state.pressure += share * (next.pressure - state.pressure);
      for (const j of [0, 1]) state.velocity[j] += share * (next.velocity[j] - state.velocity[j]);
    },
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { nodes, height, top, smoothing, endTime } = setup.params;
  const spacing = LENGTH / (nodes[0] - 1);
  const incident = (position: readonly number[], time: number): Primitive => {
    const distance = distanceOf(position, time);
    const { density, velocity, pressure } = blend(BEHIND, AHEAD, rightShare(distance, spacing, smoothing));
    return { density, velocity: [velocity * NORMAL_X, velocity * NORMAL_Y], pressure };
  };
  const imposed = given(incident);
  const above = top === "imposed" ? imposed : continuing(imposed, [spacing, height / (nodes[1] - 1)]);
  const gasCase: GasCase = {
    nodes,
    domain: [
      [0, LENGTH],
      [0, height],
    ],
    boundaries: [
      [imposed, outflow],
      [either(([x]) => x < WEDGE_TIP - 1e-9 * spacing, imposed, slipWall), above],
    ],
    equationOfState: idealGas(1.4),
    initial: (position) => incident(position, 0),
    endTime,
  };
  return simulatePlane(setup, gasCase, {
    measure: (moment) => ({ stemFoot: stemFoot(moment) }),
    columns: { stemFoot: "Foot of the Mach stem", maxDensity: "Greatest $ρ$", minPressure: "Least $p$" },
    maps: { cut: [0, 0.2, LENGTH, 0.2] },
    summary: ({ stemFoot: foot }) =>
      Number.isFinite(foot)
        ? `The Mach stem meets the wall at $x$ = ${formatNumber(foot, 3)}.`
        : "The Mach stem has left the domain.",
  });
}
