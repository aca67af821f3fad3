import { exact, holds, states, type LessonChecks, type Grounds } from "./testing/claims.ts";
import { isSet, seen } from "./testing/seen.ts";
import { turbulence as lesson } from "./turbulence.ts";

const KEPT = "100 energy98/energy42";
const modelled = seen(lesson, "Turbulence in a box");
const bare = seen(lesson, "Turbulence in a box", { params: { model: "none" } });
const measured = modelled.grounds("100 measuredEnergy98/measuredEnergy42");
const errors = seen(lesson, "Error against the subgrid force", {
  options: { schemes: ["cd2", "pade4", "fourier"] },
});
const upwind = (scheme: string): Grounds =>
  seen(lesson, "The scheme as the model", { options: { scheme } }).grounds(KEPT);

export const checks: LessonChecks = {
  claims: [
    holds("only 16 nodes", (nodes) => isSet(lesson, "Turbulence in a box", `"nodes":${nodes},`)),
    holds("stations 42 and 98", async (first, last) => {
      const { values } = await modelled.result();
      return `measuredEnergy${first}` in values && `measuredEnergy${last}` in values;
    }),
    holds("piles up in the shortest waves", async () => {
      const spectrum = await bare.samples("spectrum");
      return spectrum.at(-1) === Math.max(...spectrum);
    }),
    states("keep 43%", measured),
    states("keep 97%", bare.grounds(KEPT)),
    // A viscosity is a length squared over a time.
    states("(C_s h)^2", exact(2)),
    states("keep 46%", modelled.grounds(KEPT)),
    states("has 7.4 times", errors.grounds("differencing.0")),
    states("figure is 1.2", errors.grounds("differencing.1")),
    states("0.21, 0.50 and 0.76", ...[0, 1, 2].map((place) => errors.grounds(`aliasing.${place}`))),
    states("tunnel's 43%", measured),
    states("keeps 68%", upwind("ud5")),
    states("only 23%", upwind("ud1")),
  ],
  attempts: {
    share: { right: { answer: "26" }, wrong: { answer: "70" } },
    calibrate: { right: { variables: { Cs: 0.195 } }, wrong: { variables: { Cs: 0.25 } } },
  },
};
