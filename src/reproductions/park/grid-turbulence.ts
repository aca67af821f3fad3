/** The box against the experiment of Comte-Bellot and Corrsin. */
import {
  dynamicLes,
  implicitLes,
  spectralLes,
  withoutModel,
} from "../../problems/incompressible/box-les/problem.ts";
import { type Check, check, exact, independent, measure, numberAt, presetCell, valueOf } from "../check.ts";

const [modelled, bare] = [spectralLes, withoutModel].map((preset) => presetCell("box-les", preset));
const implicit = presetCell("box-les", implicitLes, { endStation: 98 });
const dynamic = presetCell("box-les", dynamicLes);
const measured = "The reference is Comte-Bellot and Corrsin's spectrum, summed over shells 1 to 15.";

export const gridTurbulenceChecks: readonly Check[] = [
  ...[
    [98, 161.1],
    [171, 85.5],
  ].map(([station, energy]) =>
    check(
      `Dealiased spectral LES on 32³: energy at t U₀/M = ${station}`,
      valueOf(modelled, `energy${station}`),
      independent(energy, 0.15 * energy),
      { note: measured },
    ),
  ),
  check(
    "Dealiased spectral LES on 32³: relative divergence",
    valueOf(modelled, "divergence"),
    exact(1e-14, "at most"),
  ),
  check(
    "Without a model the energy piles up: at t U₀/M = 98",
    valueOf(bare, "energy98"),
    independent(300, "at least"),
    {
      slow: true,
    },
  ),
  check(
    "Implicit LES by CUD3: energy at t U₀/M = 98",
    valueOf(implicit, "energy98"),
    independent(193, 0.15 * 193),
    {
      slow: true,
      note: "The reference comes from another random field, without viscosity.",
    },
  ),
  check(
    "Dynamic Smagorinsky model: C_s² on the first 32³ field",
    measure([dynamic], (result) => numberAt(result, "firstDynamicConstant") ** 2),
    independent(0.016, 0.0005),
    {
      slow: true,
      differs: {
        reason:
          "The constant measures how far the cascade has developed: ours is 0 for random phases, 0.017 after four " +
          "start-up rounds and 0.031 after twelve. The reference most likely comes from a younger field. Ours is " +
          "held to Lilly's (3 C_K/2)^(-3/2)/π² for a developed cascade, with C_K from 1.4 to 1.6.",
        instead: independent(0.03, 0.003),
      },
    },
  ),
];
