/** A shock, a contact or a species interface at rest in the middle of the line. */
import { formatNumber } from "../../../figures/notation.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { withinShock } from "../normal-shock.ts";
import { blend, type LineState, type Moment, rightShare } from "./line-case.ts";
import { measureFront } from "./measures.ts";
import type { FrontParams } from "./problems.ts";
import { simulateLine } from "./simulation.ts";

/** The state at a share of the way through the front. A shock keeps its mass flux and total enthalpy throughout. */
function structureOf(params: FrontParams): (share: number) => LineState {
  const { front, density, pressure, gamma } = params;
  const still = { density, velocity: 0, pressure };
  if (front === "interface") return (species) => ({ ...still, species });
  if (front === "contact")
    return (share) => blend(still, { ...still, density: density / params.densityRatio }, share);
  const speed = params.mach * Math.sqrt((gamma * pressure) / density);
  return (share) => withinShock({ ...still, velocity: speed }, gamma, share);
}

function measure({ x, computed, exact }: Moment): Record<string, number> {
  const [density, velocity, pressure, temperature, species] = (
    ["density", "velocity", "pressure", "temperature", "species"] as const
  ).map((name) => {
    const [field, sharp] = [computed[name], exact[name]];
    return field && sharp && measureFront(x, field, [sharp[0], sharp[x.length - 1]]);
  });
  const marker = species ?? density;
  return {
    thickness: marker?.thickness ?? NaN,
    wiggle: marker?.wiggle ?? NaN,
    velocityThickness: velocity?.steepestThickness ?? NaN,
    pressureThickness: pressure?.thickness ?? NaN,
    pressureWiggle: pressure?.wiggle ?? NaN,
    pressureOvershoot: pressure?.rightWiggle ?? NaN,
    temperatureThickness: temperature?.thickness ?? NaN,
    temperatureWiggle: temperature?.wiggle ?? NaN,
  };
}

const OWN_COLUMNS: Record<FrontParams["front"], Record<string, string>> = {
  shock: { pressureWiggle: "Wiggle of $p$, %" },
  contact: { temperatureWiggle: "Wiggle of $T$, %" },
  interface: {},
};

export function start(setup: Setup<FrontParams>): Promise<Simulation> {
  const { params } = setup;
  const { domain, front, nodes, smoothing } = params;
  const middle = (domain[0] + domain[1]) / 2;
  const stateAt = structureOf(params);
  return simulateLine(setup, {
    domain,
    periodic: false,
    initial: (x, spacing) => stateAt(rightShare(x - middle, spacing, smoothing)),
    exact: () => (x) => stateAt(rightShare(x - middle, (domain[1] - domain[0]) / nodes, 0)),
    measure,
    columns: { thickness: "Thickness, cells", wiggle: "Wiggle, %", ...OWN_COLUMNS[front] },
    summary: ({ thickness, wiggle }) =>
      `The ${front} is ${formatNumber(thickness, 3)} cells thick, and wiggles by ${formatNumber(wiggle, 2)}% of its jump.`,
  });
}
