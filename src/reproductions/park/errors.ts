/** Differencing and aliasing errors: on a frozen field, and in decaying grid turbulence. */
import type { JsonObject } from "../../input/json.ts";
import { cudWith } from "../../schemes/catalogue/zhong.ts";
import { type Check, check, independent, type Measurement, measure, numberAt, valueOf } from "../check.ts";

const frozen = { kind: "les-errors", schemes: ["ud1", "cd2", "pade4", cudWith(0.25), cudWith(1.5)] };
const frozenSkew = { kind: "les-errors", form: "skew-symmetric" };
const PLACES = {
  UD1: [0, 0],
  CD2: [0, 1],
  "COM4 in divergence form": [0, 2],
  CUDZ: [0, 3],
  CUD3: [0, 4],
  "COM4 in skew-symmetric form": [1, 0],
};
type Name = keyof typeof PLACES;

/** Each method has more error than the next. */
function ranking(part: string, names: Name[]): Check[] {
  return names.slice(1).map((lesser, index) =>
    check(
      `Static ${part} power: ${names[index]} over ${lesser}`,
      measure([frozen, frozenSkew], (...results) => {
        const powerOf = ([cell, method]: number[]): number => numberAt(results[cell], `${part}.${method}`);
        return powerOf(PLACES[names[index]]) / powerOf(PLACES[lesser]);
      }),
      independent(1, "at least"),
      { reduced: "32³ nodes cut from 64³, with the peak at k = 2. The paper's size is nodes = 64." },
    ),
  );
}

const running = (options: JsonObject): JsonObject => ({
  kind: "les-errors",
  analysis: "dynamic",
  ...options,
});
const upwind = [
  running({ schemes: [cudWith(0.25), cudWith(1.5)] }),
  running({ schemes: [cudWith(0.25)], splitting: "global" }),
];
const slow = { slow: true };
const SHELL = "Grid turbulence at station 98, shell 14 over the dealiased spectral run's";

function shell14(cells: JsonObject[], method: number = 0): Measurement {
  return measure(cells, ({ data }) => data[`spectrumRatio.${method}`][13]);
}

export const errorChecks: readonly Check[] = [
  ...ranking("differencing", ["UD1", "CD2", "CUDZ", "COM4 in divergence form"]),
  ...ranking("aliasing", ["CUD3", "CUDZ", "COM4 in divergence form", "COM4 in skew-symmetric form"]),
  check(
    "Grid turbulence at station 98: total error of the aliased spectral method in skew-symmetric form",
    valueOf(running({ schemes: ["fourier"], form: "skew-symmetric" }), "total.0"),
    independent(0.025, "at most"),
    slow,
  ),
  check(
    `${SHELL}: COM4 in advective form`,
    shell14([running({ form: "advective" })]),
    independent(1.1, "at least"),
    slow,
  ),
  check(`${SHELL}: CUDZ`, shell14(upwind), independent(0.75, 0.15), slow),
  check(`${SHELL}: CUD3`, shell14(upwind, 1), independent(0.6, "at most"), slow),
  check(
    "Grid turbulence at station 98, shell 14 of CUDZ: global over local Lax–Friedrichs splitting",
    measure(
      upwind,
      (local, global) => global.data["spectrumRatio.0"][13] / local.data["spectrumRatio.0"][13],
    ),
    independent(1, "at most"),
    slow,
  ),
];
