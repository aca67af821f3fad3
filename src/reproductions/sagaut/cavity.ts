/** The limits of RK4-NCCD and AB2-NCCD, put to the test in a lid-driven cavity. */
import type { CellResult } from "../../notebook/cell.ts";
import {
  cavityBelowLimit,
  cavityPastLimit,
  filteredCavity,
  lidPacket,
} from "../../problems/incompressible/cavity-2d/instability-presets.ts";
import {
  type Check,
  check,
  divergenceOf,
  independent,
  measure,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

const [below, past, filtered, packet] = [cavityBelowLimit, cavityPastLimit, filteredCavity, lidPacket].map(
  (preset) => presetCell("cavity-2d", preset),
);
/** 8000 steps. */
const [slowAb2, fastAb2] = [0.05, 0.055].map((diffusionNumber) => ({
  ...presetCell("cavity-2d", cavityBelowLimit, {
    diffusionNumber,
    endTime: (8000 * diffusionNumber * 100) / 64 ** 2,
  }),
  integrator: "ab2",
}));
const small = { reduced: "65² nodes at Re = 100. The paper's runs have thousands of nodes a side." };

/** The kh of the strongest wave under the lid among those shorter than four cells. */
function packetWavenumber({ data: { kh, lidSpectrum } }: CellResult): number {
  const short = lidSpectrum.map((amplitude, mode) => (kh[mode] > Math.PI / 2 ? amplitude : 0));
  return kh[short.indexOf(Math.max(...short))];
}

export const cavityChecks: readonly Check[] = [
  check(
    "Cavity at Pe = 0.1445: least ψ after 4000 steps",
    valueOf(below, "psiMin"),
    independent(-0.1031, 5e-4),
    small,
  ),
  check(
    "Cavity at Pe = 0.146: blows up within 4000 steps (1 is yes)",
    divergenceOf(past),
    independent(1, 0),
    small,
  ),
  check(
    "Cavity at Pe = 0.146, filtered: least ψ after 4000 steps",
    valueOf(filtered, "psiMin"),
    independent(-0.1031, 5e-4),
    small,
  ),
  check(
    "Cavity with AB2 at Pe = 0.05: blows up within 8000 steps (1 is yes)",
    divergenceOf(slowAb2),
    independent(0, 0),
    { ...small, slow: true },
  ),
  check(
    "Cavity with AB2 at Pe = 0.055: blows up within 8000 steps (1 is yes)",
    divergenceOf(fastAb2),
    independent(1, 0),
    small,
  ),
  check(
    "Cavity at Pe = 0.0786: kh of the packet under the lid",
    measure([packet], packetWavenumber),
    printed(2.35, 0.15),
    {
      reduced: "65² nodes at Re = 1630, for 525² at Re = 10000.",
      note: "The paper's chart has anti-diffusion for kh between 2.2 and 2.5.",
    },
  ),
];
