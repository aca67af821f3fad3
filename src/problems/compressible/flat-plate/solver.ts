/** Fico, Emerson and Reese, section IV.D. The free stream's speed of sound, pressure and temperature are 1. */
import type { ProfileView } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import type { Showing } from "../plane/simulation.ts";
import { simulateWithLines } from "../plane/with-lines.ts";
import { either, held, noSlipWall, outflow, slipWall } from "../solver/boundaries.ts";
import type { Gas } from "../solver/gas.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import { molecular, sutherland } from "../solver/transport.ts";
import type { Params } from "./problem.ts";
import { type Similarity, similarityOf } from "./similarity.ts";

const GAMMA = 1.4;
const SUTHERLAND = 110.4;
const [LENGTH, HEIGHT, STATION] = [1.7, 1.2, 1.4];

/** Linear, and level beyond the ends. */
function interpolate(xs: Float64Array, ys: (index: number) => number, x: number): number {
  const next = xs.findIndex((value) => value > x);
  if (next <= 0) return ys(next === 0 ? 0 : xs.length - 1);
  return ys(next - 1) + ((ys(next) - ys(next - 1)) * (x - xs[next - 1])) / (xs[next] - xs[next - 1]);
}

/** y = HEIGHT sinh(rate s)/sinh(rate), with the slope at the wall that gives the first cell. */
function stretching(firstCell: number, cells: number): (share: number) => number {
  const ratio = HEIGHT / (firstCell * cells);
  if (ratio < 1.001) return (share) => HEIGHT * share;
  let rate = 20;
  for (let iteration = 0; iteration < 200; iteration++) rate = Math.asinh(ratio * rate);
  return (share) => (HEIGHT * Math.sinh(rate * share)) / Math.sinh(rate);
}

function caseOf(
  { mach, reynolds, nodes, firstCell, prandtl, temperature, endTime }: Params,
  thickness: number,
): GasCase {
  // A whole number of cells lies ahead of the plate, so that its edge falls on a face.
  const ahead = Math.max(2, Math.round(nodes[0] / 18));
  const heightAt = stretching(firstCell ?? (1.6 * thickness) / nodes[1], nodes[1]);
  return {
    nodes,
    domain: [
      [(-LENGTH * ahead) / (nodes[0] - ahead), LENGTH],
      [0, 1],
    ],
    map: ([x, share]) => [x, heightAt(share)],
    boundaries: [
      [held, outflow],
      [either(([x]) => x > 0, noSlipWall(), slipWall), outflow],
    ],
    equationOfState: idealGas(GAMMA, 1 / GAMMA),
    transport: [molecular(sutherland((GAMMA * mach) / reynolds, 1, SUTHERLAND / temperature), { prandtl })],
    initial: () => ({ density: GAMMA, velocity: [mach, 0], pressure: 1 }),
    endTime,
  };
}

type Profiles = Record<"height" | "velocityProfile" | "temperatureProfile", Float64Array>;

function profilesOf({ mesh, velocity, temperature }: Gas, { mach, reynolds }: Params): Profiles {
  const [across, up] = mesh.shape;
  const column = (field: Float64Array, scale: number): Float64Array =>
    Float64Array.from(
      { length: up },
      (_, j) => scale * interpolate(mesh.axes[0], (i) => field[i + j * across], STATION),
    );
  return {
    height: column(mesh.positions[1], Math.sqrt(reynolds / STATION)),
    velocityProfile: column(velocity[0], 1 / mach),
    temperatureProfile: column(temperature, 1),
  };
}

/** At the wall, from the first two points off it: u = a y + b y², and T = T_w + c y². */
function measure(
  profiles: Profiles,
  exact: Similarity,
  viscosity: (t: number) => number,
): Record<string, number> {
  const { height, velocityProfile: u, temperatureProfile: t } = profiles;
  const first = height[0] > 0 ? 0 : 1;
  const [near, far] = [height[first], height[first + 1]];
  const slope = ((u[first] * far) / near - (u[first + 1] * near) / far) / (far - near);
  const wallTemperature = (t[first] * far ** 2 - t[first + 1] * near ** 2) / (far ** 2 - near ** 2);
  const errors = u.map((value, j) =>
    Math.abs(value - interpolate(exact.height, (at) => exact.velocity[at], height[j])),
  );
  return {
    friction: 2 * viscosity(wallTemperature) * slope,
    similarFriction: exact.friction,
    wallTemperature,
    similarWallTemperature: exact.temperature[0],
    profileDifference: errors.reduce((most, error) => Math.max(most, error)),
  };
}

/** These scale one bulk viscosity by a cell's longer side too. On the plate's flat cells it would ask for a million steps. */
const TOO_STIFF = ["kawai-lele", "fiorina-lele"];

function requireAffordable({ method }: Params): void {
  if (!TOO_STIFF.includes(method)) return;
  throw new InputError(
    `On the plate's flat cells the artificial viscosity of ${method} cuts the time step a thousandfold. Try the method fico, fernandez or weno5.`,
  );
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  requireAffordable(setup.params);
  const { params } = setup;
  const constant = SUTHERLAND / params.temperature;
  const viscosity = (t: number): number => (t ** 1.5 * (1 + constant)) / (t + constant);
  const exact = similarityOf({ ...params, gamma: GAMMA, viscosity });
  const edge = exact.height[exact.velocity.findIndex((value) => value > 0.99)];
  const profile = (name: "velocity" | "temperature", title: string, label: string): ProfileView => ({
    kind: "profile",
    id: `${name}-profile`,
    title,
    coordinate: "height",
    x: { label: "$(y/x) √Re_x$ at $x = 1.4$", range: [0, 1.5 * edge] },
    y: { label, range: name === "velocity" ? [0, 1.1] : [0.9, 1.05 * exact.temperature[0]] },
    curves: [{ name: `${name}Profile` }],
    overlays: [
      {
        key: "similarity",
        label: "Similarity solution",
        style: "exact",
        x: exact.height.slice(),
        y: exact[name].slice(),
      },
    ],
  });
  const showing: Showing = {
    leading: ["temperature"],
    measure: ({ gas }) => measure(profilesOf(gas, params), exact, viscosity),
    columns: {
      friction: "$C_f √Re_x$",
      similarFriction: "Theory",
      wallTemperature: "$T_w/T_∞$",
      similarWallTemperature: "Theory",
    },
    summary: ({ friction, wallTemperature }) =>
      `The friction $C_f √Re_x$ is ${formatNumber(friction, 3)}, and the wall is ${formatNumber(wallTemperature, 4)} times as hot as the stream. ` +
      `The similarity solution, which holds as $Re_x$ grows, gives ${formatNumber(exact.friction, 3)} and ${formatNumber(exact.temperature[0], 4)}.`,
  };
  return simulateWithLines(setup, caseOf(params, edge * Math.sqrt(STATION / params.reynolds)), showing, {
    views: [
      profile("velocity", "Velocity profile", "$u/U$"),
      profile("temperature", "Temperature profile", "$T/T_∞$"),
    ],
    of: (gas) => profilesOf(gas, params),
  });
}
