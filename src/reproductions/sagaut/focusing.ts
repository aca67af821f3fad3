/** Sections 6, 7 and 11: error dynamics, focusing with SOUCS3, and nonlinear instability. */
import type { JsonObject } from "../../input/json.ts";
import { inflowFocusing, spikeFocusing } from "../../problems/waves/convection-1d/presets.ts";
import { sideBand } from "../../problems/waves/nonlinear-1d/problem.ts";
import { run } from "../cells.ts";
import {
  type Check,
  check,
  exact,
  independent,
  type Measurement,
  measure,
  numberAt,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

function chart(node: number, kh: number): JsonObject {
  return { kind: "node-map", scheme: "oucs3", integrator: "rk4", symmetry: "chart", cfl: 2, node, kh };
}

function lag(cell: JsonObject): Measurement {
  return measure([cell], (result) => 1 - numberAt(result, "phaseSpeed"));
}

const charts = {
  note: "SOUCS3 is cited without formulas. Here nodes j and N + 1 - j share the mean of their OUCS3 symbols.",
};
const runs = {
  note: "SOUCS3 is cited without formulas. Here it is the mean of two opposite sweeps of OUCS3 with η = 0.",
};
/** The paper reads these from its charts, and they are met to 0.4%. */
const near = (value: number): Check["expected"] => printed(value, Number((0.004 * value).toPrecision(2)));

const atInflow = presetCell("convection-1d", inflowFocusing);
const narrower = presetCell("convection-1d", inflowFocusing, {
  initial: "(x > 0) exp(-24 (x - 1)^2) sin(1.45 x/h)",
});
const atSpike = presetCell("convection-1d", spikeFocusing);
const oneMode = (theta: number): JsonObject => ({ kind: "n-mode", theta, cfl: 0.1, resolution: 2 });
const split = run("convection-1d", "oucs3", {
  initial: "exp(-((x - 0.5)/0.05)^2) cos(1.5 x/h)",
  nodes: 128,
  steps: 60,
  sources: "nyquist",
});

export const focusingChecks: readonly Check[] = [
  check(
    "Error dynamics: the error less the sum of its three sources",
    valueOf(split, "remainder"),
    exact(0, 1e-10),
  ),
  check("SOUCS3, node 51, kh = 1.45: |G|", valueOf(chart(51, 1.45), "absG"), near(1.089), charts),
  check("SOUCS3, node 6, kh = 1.45: |G|", valueOf(chart(6, 1.45), "absG"), near(1.022), charts),
  check("SOUCS3, node 6, kh = 1.45: 1 - c_N/c", lag(chart(6, 1.45)), printed(1.55, 0.005), charts),
  check("SOUCS3, node 6, kh = 2.355: |G|", valueOf(chart(6, 2.355), "absG"), printed(13.22, 0.02), charts),
  check("SOUCS3, node 6, kh = 2.355: 1 - c_N/c", lag(chart(6, 2.355)), printed(1.059, 0.002), charts),
  check(
    "SOUCS3, kh = 2.355: the node where |G| is largest",
    valueOf(chart(6, 2.355), "worstNodeAtKh"),
    printed(6, 0),
    charts,
  ),
  check(
    "SOUCS3, node 51: the kh where |G| is largest",
    valueOf(chart(51, 2.411), "peakKh"),
    printed(2.411, 0.002),
    charts,
  ),
  check(
    "SOUCS3, node 51, kh = 2.411: V_gN/c",
    valueOf(chart(51, 2.411), "groupVelocity"),
    near(0.8359),
    charts,
  ),
  check(
    "Focusing at the inflow: kh of the error at step 9",
    valueOf(atInflow, "errorKh"),
    printed(2.355, 0.03),
    runs,
  ),
  check(
    "Focusing at the inflow: node of the largest error",
    valueOf(atInflow, "errorNode"),
    independent(9, 0),
    runs,
  ),
  check(
    "Focusing at the inflow: largest value at step 9",
    valueOf(atInflow, "maxAbs"),
    independent(1300, 50),
    runs,
  ),
  check(
    "No focusing from the narrower packet: largest value at step 9",
    valueOf(narrower, "maxAbs"),
    independent(20.5, 0.05),
    runs,
  ),
  check("Focusing at a spike: kh of the error", valueOf(atSpike, "errorKh"), printed(2.411, 0.03), {
    note: "With η = -2, whose |G| peaks at the paper's kh. With η = 0 the error is at kh = 2.38.",
    reduced: "7 steps, after which the run counts as diverged.",
  }),
  check("One mode, θ = 0: least bounded A/c", valueOf(oneMode(0), "lowerLimit"), exact(-0.5, 1e-3)),
  check("One mode, θ = 0: greatest bounded A/c", valueOf(oneMode(0), "upperLimit"), exact(1, 1e-3)),
  check("One mode, θ = 1: least bounded A/c", valueOf(oneMode(1), "lowerLimit"), exact(-2, 1e-3)),
  check("One mode, θ = 1: greatest bounded A/c", valueOf(oneMode(1), "upperLimit"), exact(1, 1e-3)),
  check(
    "Side-bands N/2 and N/2 - k of leapfrog: measured growth over that of the resonance",
    measure(
      [presetCell("nonlinear-1d", sideBand)],
      (result) => numberAt(result, "measuredRate") / numberAt(result, "predictedRate"),
    ),
    independent(1, 0.01),
    {
      note: "The paper gives the resonance but no rate. Ours is of first order in the base wave's amplitude, 0.02.",
    },
  ),
];
