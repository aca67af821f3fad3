/** Figures 12 to 17: the two modes of AB2. What the paper calls UD3 is `kuwahara3`. */
import type { JsonObject } from "../../input/json.ts";
import type { CellResult } from "../../notebook/cell.ts";
import { gsa, run } from "../cells.ts";
import {
  type Check,
  check,
  type Expectation,
  independent,
  measure,
  type Measurement,
  numberAt,
  printed,
  valueOf,
} from "../check.ts";

const chart = gsa("kuwahara3", "ab2", { cfl: 2.2, kh: 1, start: "euler" });

/** The least N_c at which a chart of one mode passes |G| = 1. That can be at the tip of a thin wedge, hence the fine grid. */
function firstGrowth(options: JsonObject): Measurement {
  return measure([gsa("kuwahara3", "ab2", { start: "euler", resolution: 1001, ...options })], ({ data }) => {
    const grows = (column: number): boolean =>
      data.kh.some((_, row) => data.absG[row * data.cfl.length + column] > 1 + 1e-8);
    return data.cfl.find((_, column) => grows(column)) ?? NaN;
  });
}

/** Equation (75), after one step and after two. */
function packetOver(read: (first: CellResult, second: CellResult) => number): Measurement {
  const params = {
    initial: "exp(-0.01 (x - 250)^2) sin(x/h)",
    domain: [0, 500],
    nodes: 144_000,
    speed: 300,
    cfl: 2.2,
    start: "euler",
  };
  return measure(
    [1, 2].map((steps) => run("convection-1d", "kuwahara3", { ...params, steps }, { integrator: "ab2" })),
    read,
  );
}

const heightOf = (result: CellResult): number => numberAt(result, "maxAbs");
const distanceOf = (result: CellResult): number =>
  300 * numberAt(result, "centroidSpeed") * numberAt(result, "time");

const unweighted = {
  note: "Of the root alone. Equation (72), which weights it, does not give the paper's own number.",
};
const toHalfPercent = (reference: number): Expectation => printed(reference, 0.005 * Math.abs(reference));

export const adamsBashforthChecks: readonly Check[] = [
  check("AB2 with CD8: critical N_c", valueOf(gsa("cd8", "ab2", { cfl: 0.1 }), "criticalCfl"), printed(0, 0)),
  check(
    "AB2 with Lele6: critical N_c",
    valueOf(gsa("lele6", "ab2", { cfl: 0.1 }), "criticalCfl"),
    printed(0, 0),
  ),
  check(
    "AB2 with CD8: largest |G| at N_c = 0.1",
    valueOf(gsa("cd8", "ab2", { cfl: 0.1 }), "maxAbsG"),
    independent(1.00024, 1e-5),
  ),
  check(
    "AB2 with Lele6: largest |G| at N_c = 0.1",
    valueOf(gsa("lele6", "ab2", { cfl: 0.1 }), "maxAbsG"),
    independent(1.00042, 1e-5),
  ),
  check(
    "AB2 with OUCS3: critical N_c",
    valueOf(gsa("oucs3", "ab2"), "criticalCfl"),
    independent(0.2886, 2e-3),
  ),

  check(
    "AB2-UD3: |G_1 M| at kh = 1, N_c = 2.2",
    valueOf(chart, "physical.weightedAbsG"),
    printed(0.020608, 1e-5),
  ),
  check("AB2-UD3: |G_2 N| there", valueOf(chart, "numerical.weightedAbsG"), printed(2.99656, 1e-5)),
  check("AB2-UD3: |G_1| there", valueOf(chart, "physical.absG"), independent(0.34874, 1e-5)),
  check("AB2-UD3: |G_2| there", valueOf(chart, "numerical.absG"), independent(3.13265, 1e-5)),
  check(
    "AB2-UD3: V_gN/c of the physical mode there",
    valueOf(chart, "physical.groupVelocity"),
    printed(-0.10903, 1e-3),
    unweighted,
  ),
  check(
    "AB2-UD3: V_gN/c of the numerical mode there",
    valueOf(chart, "numerical.groupVelocity"),
    printed(0.371861, 1e-3),
    unweighted,
  ),
  check("AB2-UD3: critical N_c of both roots", valueOf(chart, "criticalCfl"), independent(0.25, 2e-3)),
  check(
    "AB2-UD3: N_c at which |G_2 N| passes 1",
    firstGrowth({ mode: "numerical", weighted: true, cflRange: [0.1, 0.3] }),
    printed(0.20866, 2e-3),
  ),
  check(
    "AB2-UD3: critical N_c of the physical mode",
    firstGrowth({ cflRange: [0.4, 0.8] }),
    printed(0.66051, 2e-3),
    {
      differs: {
        reason:
          "Ours is for |G_1|. The weighted |G_1 M| passes 1 in islands from N_c = 0.2 on; the paper probably read one of their contours.",
        instead: independent(0.747, 2e-3),
      },
    },
  ),

  check("AB2-UD3 packet: height after one step, to 0.5%", packetOver(heightOf), toHalfPercent(2.19338)),
  check(
    "AB2-UD3 packet: height after two steps, to 0.5%",
    packetOver((_, second) => heightOf(second)),
    toHalfPercent(6.56574),
  ),
  check(
    "AB2-UD3 packet: growth in the second step, to 0.5%",
    packetOver((first, second) => heightOf(second) / heightOf(first)),
    toHalfPercent(2.99343),
  ),
  check(
    "AB2-UD3 packet: shift in the second step",
    packetOver((first, second) => distanceOf(second) - distanceOf(first)),
    printed(2.82e-3, 1e-5),
    {
      differs: {
        reason: "Ours is the shift of the centroid of u². The paper does not say how it measured its own.",
        instead: independent(3.09e-3, 1e-5),
      },
    },
  ),
];
