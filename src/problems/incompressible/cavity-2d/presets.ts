import type { Preset } from "../../problem.ts";
import { instabilityPresets } from "./instability-presets.ts";
import type { Params } from "./params.ts";

const yuCavity: Preset<Params> = { id: "yu", name: "Re = 1000 with scheme A", params: {} };

export const fourthOrderCavity: Preset<Params> = {
  id: "fourth-order",
  name: "Re = 1000 to fourth order, against Botella and Peyret",
  params: { method: "vorticity4", nodes: 97, tolerance: 1e-5 },
};

const rivalCavities: Preset<Params> = {
  id: "rivals",
  name: "The three methods side by side at Re = 400",
  params: { reynolds: 400, nodes: 41, rivals: { vorticity: false, vorticity4: true, "psi-v": true } },
};

export const presets: readonly Preset<Params>[] = [
  yuCavity,
  fourthOrderCavity,
  {
    id: "ghia",
    name: "Re = 400 against Ghia's table",
    params: { method: "vorticity4", reynolds: 400 },
    view: "u-profile",
  },
  {
    id: "start-up",
    name: "The start from rest at Re = 3200",
    params: { method: "vorticity4", reynolds: 3200, nodes: 97, endTime: 20 },
    view: "vorticity",
  },
  { id: "psi-v", name: "Re = 1000 in streamfunction and velocity", params: { method: "psi-v" } },
  rivalCavities,
  ...instabilityPresets,
];
