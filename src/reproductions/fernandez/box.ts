/** What the model does to vortices and turbulence. The paper shows figures only, so its words are taken as bounds. */
import type { JsonObject } from "../../input/json.ts";
import { decayingTurbulence, inviscidTaylorGreen } from "../../problems/compressible/box/problem.ts";
import {
  type Check,
  check,
  exact,
  measure,
  type Measurement,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

const vortex = (changes: JsonObject = {}): JsonObject =>
  presetCell("compressible-box", inviscidTaylorGreen, changes);
const turbulence = (fernandez: JsonObject = {}): JsonObject =>
  presetCell("compressible-box", decayingTurbulence, { fernandez });
const atStart = vortex({ nodes: 24, endTime: 0 });

/** A value of the first run over that of the second. */
function ratioOf(name: string, first: JsonObject, second: JsonObject): Measurement {
  return measure([first, second], (a, b) => numberAt(a, name) / numberAt(b, name));
}

const modelled = vortex();
const bare = vortex({ fernandez: { bulk: 0, conductivity: 0, shear: 0 } });
const vortexSize = {
  slow: true,
  reduced: "32³ nodes to t = 3, where the paper has 64³ elements to t = 10.",
  note: "The paper says that the model barely changes it.",
};
const turbulenceSize = { slow: true, reduced: "32³ nodes, where the paper has 32³ elements." };

export const boxChecks: readonly Check[] = [
  check("Taylor-Green vortex: first energy", valueOf(atStart, "energy"), exact(1 / 8, 1e-12)),
  check("Taylor-Green vortex: first enstrophy", valueOf(atStart, "enstrophy"), exact(3 / 4, 1e-6)),
  check(
    "Turbulence: first energy",
    valueOf(presetCell("compressible-box", decayingTurbulence, { nodes: 16, endTime: 0 }), "energy"),
    exact(3 / 8, 1e-12),
  ),
  check(
    "Taylor-Green vortex: enstrophy with the model over that without",
    ratioOf("enstrophy", modelled, bare),
    printed(1, 0.01),
    vortexSize,
  ),
  check(
    "Turbulence: energy with k_κ = k_μ = 0 over that of the whole model",
    ratioOf("energy", turbulence({ conductivity: 0, shear: 0 }), turbulence()),
    printed(1, 0.02),
    {
      ...turbulenceSize,
      note: "The paper says that these two change nothing.",
    },
  ),
  check(
    "Turbulence: variance of temperature with Pr* = 0.9 over that with eq. 19",
    ratioOf("temperatureVariance", turbulence({ prandtlMach: "none" }), turbulence()),
    printed(1, "at most"),
    turbulenceSize,
  ),
];
