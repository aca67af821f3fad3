/** Cavities in which a spectral prediction comes true: aliasing (Yu et al.) and the limit on Pe (Sagaut et al.). */
import type { Preset } from "../../problem.ts";
import type { Params } from "./params.ts";

export const aliasingCavity: Preset<Params> = {
  id: "aliasing",
  name: "Aliasing under the lid at Re = 10000: A against B",
  params: { reynolds: 10000, nodes: 97, endTime: 10 },
  compare: ["ccd-b"],
  view: "spectrum",
};

/** 4000 steps of RK4 and NCCD, whose limit is Pe = 0.14507 without walls and 0.14546 on this grid. */
function nearLimit(
  id: string,
  name: string,
  diffusionNumber: number,
  more: Partial<Params> = {},
): Preset<Params> {
  const [reynolds, nodes] = [100, 65];
  const endTime = Number(((4000 * diffusionNumber * reynolds) / (nodes - 1) ** 2).toPrecision(12));
  return {
    id,
    name,
    params: { reynolds, nodes, diffusionNumber, endTime, ...more },
    scheme: "nccd",
    view: "vorticity",
  };
}

export const cavityBelowLimit: Preset<Params> = nearLimit(
  "below-limit",
  "Pe = 0.1445: just inside the predicted limit",
  0.1445,
);
export const cavityPastLimit: Preset<Params> = nearLimit(
  "past-limit",
  "Pe = 0.146: just past it, and a checkerboard blows up",
  0.146,
);
export const filteredCavity: Preset<Params> = nearLimit(
  "filtered",
  "Pe = 0.146, cured by the filter",
  0.146,
  { filter: 0.248, filterEvery: 25 },
);

/** The Pe of the paper's 525² run. Under the lid of this grid the flow is slower, so N_c is 2 where theirs is 1.5. */
export const lidPacket: Preset<Params> = {
  id: "lid-packet",
  name: "Anti-diffusion: a wave packet under the lid",
  params: { reynolds: 1630, nodes: 65, diffusionNumber: 0.0786, endTime: 40 },
  scheme: "nccd",
  view: "spectrum",
};

export const instabilityPresets: readonly Preset<Params>[] = [
  aliasingCavity,
  cavityBelowLimit,
  cavityPastLimit,
  filteredCavity,
  lidPacket,
];
