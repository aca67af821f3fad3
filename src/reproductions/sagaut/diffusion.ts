/** Sections 8 to 10: the limits of convection with diffusion, filters, Lax-Wendroff and reaction. */
import type { JsonObject } from "../../input/json.ts";
import { planePresets } from "../../problems/waves/convection-diffusion/problems.ts";
import { run } from "../cells.ts";
import {
  type Check,
  check,
  divergenceOf,
  exact,
  independent,
  measure,
  presetCell,
  printed,
  valueOf,
} from "../check.ts";

const nccd = { scheme: "nccd", integrator: "rk4", resolution: 2 };
const line = (options: JsonObject): JsonObject => ({ kind: "diffusion", ...nccd, ...options });
const plane = (options: JsonObject): JsonObject => ({ kind: "gsa-2d", ...nccd, ...options });
const show = "stability";
const diagonal = (each: number): number => each * Math.SQRT2;
const planeRun = (id: string): JsonObject =>
  presetCell("convection-diffusion-2d", planePresets.filter((preset) => preset.id === id)[0]);

const limit = valueOf(plane({ show, cfl: diagonal(0.375) }), "criticalDiffusionNumber");
const corner = { cfl: diagonal(0.375), kxh: Math.PI, kyh: Math.PI };
const lid = valueOf(plane({ show, angle: 0, diffusionNumber: 0.0786, nodeY: 100 }), "criticalCfl");
const upwind = { scheme: { id: "kuwahara3", second: "cd2" }, show, angle: 0, diffusionNumber: 0.106 };
const fourier = { scheme: "fourier", integrator: "rk2" };
const laxWendroff = { scheme: "cd2", method: "lax-wendroff", cfl: 0.3, diffusionNumber: 0.1, kh: 1 };
const reacting = line({
  ...laxWendroff,
  cfl: 0.1,
  diffusionNumber: 0.05,
  kh: 0.5,
  damkohler: 0.1,
  cutoff: 0.2,
});

function largestRoot(cfl: number, diffusionNumber: number, mode: string): ReturnType<typeof measure> {
  const cell = plane({ integrator: "ab2", cfl, diffusionNumber, mode, resolution: 129 });
  return measure([cell], ({ data }) => data.absG.reduce((most, absG) => Math.max(most, absG)));
}

const limitChecks: Check[] = [
  check("2D RK4-NCCD: critical Pe", limit, printed(0.1451, 5e-5)),
  check("2D RK4-NCCD: critical Pe, to more digits", limit, independent(0.145067, 1e-5)),
  check(
    "1D RK4-NCCD: critical Pe",
    valueOf(line({ show }), "criticalDiffusionNumber"),
    independent(0.290135, 1e-6),
  ),
  ...[
    [0.14506, 0.999787],
    [0.1451, 1.000945],
  ].map(([diffusionNumber, absG]) =>
    check(
      `2D RK4-NCCD: |G| of the chequerboard at Pe = ${diffusionNumber}`,
      valueOf(plane({ ...corner, diffusionNumber }), "absG"),
      independent(absG, 1e-6),
    ),
  ),
  ...[
    [0.55, 0.09913, 0.09588],
    [0.62, 0.07369, 0.0729],
  ].map(([each, paper, ours]) =>
    check(
      `2D RK4-NCCD: critical Pe at N_cx = N_cy = ${each}`,
      valueOf(plane({ show, cfl: diagonal(each) }), "criticalDiffusionNumber"),
      printed(paper, 5e-6),
      {
        differs: {
          reason: "The paper probably sampled the waves coarsely.",
          instead: independent(ours, 1e-5),
        },
      },
    ),
  ),
  check(
    "2D RK4-NCCD: no Pe is stable at N_cx = N_cy = 0.8",
    valueOf(plane({ show, cfl: diagonal(0.8) }), "criticalDiffusionNumber"),
    printed(0, 0),
  ),
  ...[
    [0, 0.715, 1.33],
    [30, 0.647, 0.974],
    [45, 0.63, 0.941],
  ].flatMap(([angle, ...limits]) =>
    [0.145, 0].map((diffusionNumber, index) =>
      check(
        `2D RK4-NCCD: critical N_c at ${angle} degrees and Pe = ${diffusionNumber}`,
        valueOf(plane({ show, angle, diffusionNumber }), "criticalCfl"),
        independent(limits[index], 1e-3),
        {
          note: "The paper finds no effect of the angle. That holds only for the plateau of the critical Pe.",
        },
      ),
    ),
  ),
  check("2D RK4-NCCD: N_c of anti-diffusion next to the lid", lid, printed(1.3, 0.05)),
  check("2D RK4-NCCD: the same, to more digits", lid, independent(1.296, 0.005)),
  check(
    "2D RK4-UD3-CD2: critical N_c at Pe = 0.106",
    valueOf(plane(upwind), "criticalCfl"),
    independent(0.4843, 1e-4),
  ),
  check("2D AB2-NCCD at (0.4, 0.01): largest |G_1|", largestRoot(0.4, 0.01, "physical"), printed(1.74, 0.01)),
  check(
    "2D AB2-NCCD at (0.4, 0.01): largest |G_2|",
    largestRoot(0.4, 0.01, "numerical"),
    printed(0.42, 0.01),
  ),
  check(
    "2D AB2-NCCD at (0.2, 0.055): largest |G_2|",
    largestRoot(0.2, 0.055, "numerical"),
    printed(1.075, 5e-4),
  ),
  ...[
    [0.248, 25],
    [0, 10000],
  ].map(([planeFilter, filterEvery]) =>
    check(
      `2D RK4-NCCD at Pe = 0.1451: largest |G| with the filter g = ${planeFilter} every ${filterEvery} steps`,
      valueOf(plane({ ...corner, diffusionNumber: 0.1451, planeFilter, filterEvery }), "maxAbsG"),
      independent(1, 1e-12),
    ),
  ),
  check(
    "RK2-Fourier: |G/G_phys| at kh = π",
    valueOf(line({ ...fourier, cfl: 0.2, diffusionNumber: 0.01, kh: Math.PI }), "amplitudeRatio"),
    independent(1.0013, 5e-5),
  ),
  ...[
    [0.01, 0.327],
    [0.05, 0.5],
    [0.1, 0.551],
    [0.2, 0.226],
  ].map(([diffusionNumber, cfl]) =>
    check(
      `RK2-Fourier: critical N_c at Pe = ${diffusionNumber}`,
      valueOf(line({ ...fourier, show, diffusionNumber }), "criticalCfl"),
      independent(cfl, 1e-3),
    ),
  ),
];

const laxWendroffChecks: Check[] = [
  ...(
    [
      ["lax-wendroff", "Lax-Wendroff", 0.997642, 0.455],
      ["lax-wendroff-full", "Full Lax-Wendroff", 0.995291, 0.5415],
    ] as const
  ).flatMap(([method, name, ratio, pe]) => [
    check(
      `${name}: |G/G_phys| at kh = 1`,
      valueOf(line({ ...laxWendroff, method }), "amplitudeRatio"),
      independent(ratio, 1e-6),
    ),
    check(
      `${name}: critical Pe at N_c = 0.3`,
      valueOf(line({ ...laxWendroff, method, show }), "criticalDiffusionNumber"),
      independent(pe, 1e-4),
    ),
  ]),
  ...(
    [
      ["|G|", "absG", 0.996972],
      ["c_N/c", "phaseSpeed", 0.962134],
      ["B_0N/B_0", "reactionRatio", 0.98634],
      ["α_N/α", "diffusivityRatio", 0.975223],
    ] as const
  ).map(([name, path, value]) =>
    check(`Lax-Wendroff with a source: ${name}`, valueOf(reacting, path), independent(value, 1e-6), {
      note: "The source enters (204) and (205) with a plus sign here: with a minus, B_0N/B_0 would tend to -1.",
    }),
  ),
];

const reduced = "the linear equation on 24 × 24 periodic nodes, for the paper's cavity on 4001 × 4001.";

const runChecks: Check[] = [
  check(
    "Run at Pe = 0.14506: the chequerboard decays",
    valueOf(planeRun("below-limit"), "measuredGrowth"),
    independent(0.999787 - 1, 1e-6),
    { reduced },
  ),
  check("Run at Pe = 0.1451: it blows up", divergenceOf(planeRun("above-limit")), printed(1, 0), {
    reduced,
    slow: true,
  }),
  check(
    "Run at Pe = 0.1451 with the filter: largest |u| left",
    valueOf(planeRun("filtered"), "maxAbs"),
    exact(1e-12, "at most"),
    { reduced },
  ),
  check("Run of AB2-NCCD at (0.2, 0.055): it blows up", divergenceOf(planeRun("ab2")), printed(1, 0), {
    reduced: "the linear equation on 48 × 48 periodic nodes, for the paper's cavity.",
  }),
  check(
    "Flame front: its speed",
    valueOf(run("flame-1d", "lele6", { velocity: 0.2 }), "flameSpeed"),
    exact(1, 1e-5),
  ),
];

export const diffusionChecks: readonly Check[] = [...limitChecks, ...laxWendroffChecks, ...runChecks];
