import { z } from "zod";
import { option, type Option, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import { endTimeOption } from "../../end-time.ts";
import { domainOption } from "../../line.ts";
import type { Problem } from "../../problem.ts";
import { methodOptions, methodRace, unusedByMethod, methodsOwnNumerics } from "../methods/index.ts";
import { EULER_1D, gammaOption, lineNodesOption, QUICK_NODES, smoothingOption } from "./options.ts";
import { riemannPresets } from "./riemann-presets.ts";

const positive = z.number().min(1e-30).max(1e30);

function stateOption(side: string, state: number[]): Option<number[]> {
  const help = `The density, velocity and pressure on the ${side.toLowerCase()} of the interface.`;
  return option<number[]>(
    { label: `${side} $ρ, u, p$`, help, default: state, common: true },
    { type: "numbers" },
    z.tuple([positive, z.number().min(-1e30).max(1e30), positive]),
    "[density, velocity, pressure], with a density and a pressure between 1e-30 and 1e30",
  );
}

const params = {
  ...methodOptions,
  left: stateOption("Left", [1, 0, 1]),
  right: stateOption("Right", [0.125, 0, 0.1]),
  nodes: lineNodesOption(201),
  gamma: gammaOption,
  domain: domainOption([-0.5, 0.5]),
  interface: optionalNumber({
    label: "Interface",
    help: "Where the two states meet. A node on it takes the left one.",
    unset: "middle",
  }),
  smoothing: smoothingOption,
  endTime: endTimeOption(0.2),
};

export type RiemannParams = ValuesOf<typeof params>;

export const riemann1d: Problem<typeof params> = {
  id: "riemann-1d",
  name: "Shock tube",
  summary:
    "Two uniform gases meet, and part into shocks, fans and a contact. The exact solution judges each method.",
  equation: EULER_1D,
  params,
  presets: riemannPresets,
  ...methodsOwnNumerics,
  race: methodRace,
  unused: unusedByMethod,
  quickNodes: QUICK_NODES,
  refinement: false,
  load: () => import("./riemann.ts"),
};
