/** The lid-driven cavity at Re = 1000, tables 1 and 2. Our ψ and ω have the opposite sign, so magnitudes are compared. */
import type { JsonObject } from "../../input/json.ts";
import { fourthOrderCavity } from "../../problems/incompressible/cavity-2d/presets.ts";
import { run } from "../cells.ts";
import { type Check, check, independent, measure, numberAt, presetCell, printed, valueOf } from "../check.ts";

const cavity = (scheme: string, nodes: number): JsonObject =>
  run("cavity-2d", scheme, { reynolds: 1000, nodes, tolerance: 1e-3 }, { integrator: "rk4" });

const [coarse, fine] = [65, 97].map((nodes) => cavity("ccd-a", nodes));
const fourth = presetCell("cavity-2d", fourthOrderCavity);
const reduced = (nodes: string): { slow: boolean; reduced: string } => ({
  slow: true,
  reduced: `${nodes} nodes, where the paper has 301².`,
});

/** The error is that of the Poisson equation and the wall formula, so it goes as h². */
const atFullSize = measure([coarse, fine], (...results) => {
  const [far, near] = results.map((result) => -numberAt(result, "primaryPsi"));
  return near + ((near - far) * (96 ** -2 - 300 ** -2)) / (64 ** -2 - 96 ** -2);
});

const BOTELLA_PEYRET: [what: string, name: string, unit: number, reference: number, tolerance: number][] = [
  ["primary |ψ|", "primaryPsi", -1, 0.1189366, 0.005 * 0.1189366],
  ["primary centre, x", "primaryX", 1, 0.5308, 0.001],
  ["primary centre, y", "primaryY", 1, 0.5652, 0.001],
  ["primary |ω|", "primaryVorticity", -1, 2.067753, 0.005 * 2.067753],
  ["bottom right |ψ|", "bottomRightPsi", 1, 1.729717e-3, 0.005 * 1.729717e-3],
  ["bottom left |ω|", "bottomLeftVorticity", 1, 0.3522861, 0.02 * 0.3522861],
];

export const cavityChecks: readonly Check[] = [
  check(
    "Cavity at 65², scheme A: primary |ψ|",
    valueOf(coarse, "primaryPsi", -1),
    independent(0.1121, 0.001),
    reduced("65²"),
  ),
  check(
    "Cavity at 65², scheme A: primary centre, x",
    valueOf(coarse, "primaryX"),
    independent(0.531, 0.01),
    reduced("65²"),
  ),
  check(
    "Cavity at 65², scheme A: primary centre, y",
    valueOf(coarse, "primaryY"),
    independent(0.573, 0.01),
    reduced("65²"),
  ),
  check(
    "Cavity at 65², scheme B: primary |ψ|",
    valueOf(cavity("ccd-b", 65), "primaryPsi", -1),
    independent(0.1121, 0.001),
    reduced("65²"),
  ),
  check(
    "Cavity at 97², scheme A: primary |ψ|",
    valueOf(fine, "primaryPsi", -1),
    independent(0.11586, 0.001),
    reduced("97²"),
  ),
  check(
    "Cavity, scheme A: primary |ψ| extrapolated to 301²",
    atFullSize,
    printed(0.118692, 0.0005),
    reduced("65² and 97²"),
  ),
  ...BOTELLA_PEYRET.map(([what, name, unit, reference, tolerance]) =>
    check(
      `Cavity to fourth order at 97², against Botella and Peyret: ${what}`,
      valueOf(fourth, name, unit),
      printed(reference, tolerance),
      {
        slow: true,
        note: "The method is ours; the reference is the spectral solution that the paper quotes.",
      },
    ),
  ),
];
