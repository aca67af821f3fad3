/** The plane wave of eqs. 23-25, the pulses of figures 3-7, and the absorbing layer. */
import type { JsonObject } from "../../input/json.ts";
import { planeWave } from "../../problems/waves/shear/problems.ts";
import { run } from "../cells.ts";
import {
  type Check,
  check,
  divergenceOf,
  exact,
  independent,
  type Measurement,
  measure,
  numberAt,
  printed,
  type Remarks,
  valueOf,
} from "../check.ts";

const NAMES: Readonly<Record<string, string>> = {
  cd6: "explicit sixth order",
  lele6: "Lele",
  ccd: "CCD",
  cscd: "CSCD",
};
const nameOf = (scheme: string, timeOrder: number): string =>
  `${NAMES[scheme]}${timeOrder === 2 ? " with leapfrog" : ""}`;

function planeError(scheme: string, spacing: number, timeOrder: number): Measurement {
  const params = { ...(planeWave as JsonObject), nodes: 990 / spacing, timeOrder };
  return valueOf(run("shear-wave-2d", scheme, params), "largestRelativeError", 0.01);
}

const square = {
  reduced: "A periodic square of 990 m with 14 wavelengths each way, in place of a bounded one of 2000 m.",
};
const planeName = (scheme: string, spacing: number, timeOrder: number): string =>
  `Plane wave: largest error in percent, ${nameOf(scheme, timeOrder)}, h = ${spacing} m`;

function plane(
  scheme: string,
  spacing: number,
  timeOrder: number,
  percent: number,
  remarks: Remarks = {},
): Check {
  const expected = independent(percent, 0.03 * percent);
  return check(planeName(scheme, spacing, timeOrder), planeError(scheme, spacing, timeOrder), expected, {
    ...square,
    ...remarks,
  });
}

/** A printed error is met if ours rounds or truncates to it. */
function asPrinted(
  scheme: string,
  spacing: number,
  timeOrder: number,
  [percent, lastDigit]: number[],
  remarks: Remarks = {},
): Check {
  const what = `${planeName(scheme, spacing, timeOrder)}, as printed`;
  return check(what, planeError(scheme, spacing, timeOrder), printed(percent, lastDigit), {
    ...square,
    ...remarks,
  });
}

const standIn = {
  note: "The paper shows records without numbers or receivers. This is a Ricker pulse 100 m long, let go from rest.",
};

function pulse(
  scheme: string,
  spacing: number,
  dt: number,
  timeOrder: number,
  error: number,
  tolerance: number = 0.001,
): Check {
  return check(
    `Pulse: error over its peak at 3 s, ${nameOf(scheme, timeOrder)}, h = ${spacing} m, step ${1000 * dt} ms`,
    valueOf(
      run("shear-wave-1d", scheme, { domain: [-3600, 3600], nodes: 7200 / spacing, dt, timeOrder }),
      "maxError",
      0.5,
    ),
    independent(error, tolerance),
    standIn,
  );
}

/** 2,000 steps at a Courant number, with h = 5 m. */
function atCourant(cfl: number, timeOrder: number): JsonObject {
  return run("shear-wave-1d", "ccd", {
    domain: [-500, 500],
    nodes: 200,
    dt: 0.005 * cfl,
    endTime: 10 * cfl,
    timeOrder,
  });
}

function leftInside(scheme: string, endTime: number): Measurement {
  return measure(
    [run("shear-wave-2d", scheme, { endTime })],
    (result) => numberAt(result, "maxAbs") / numberAt(result, "peak"),
  );
}

function layer(scheme: string, remarks: Remarks): Check[] {
  const ends = [1, 6].map((endTime) => run("shear-wave-2d", scheme, { endTime }));
  return [
    check(
      `Absorbing layer: share of the peak left at 1 s, ${NAMES[scheme]}`,
      leftInside(scheme, 1),
      independent(1e-3, "at most"),
      remarks,
    ),
    check(
      `Absorbing layer: what is left at 6 s over that at 1 s, ${NAMES[scheme]}`,
      measure(ends, (early, late) => numberAt(late, "maxAbs") / numberAt(early, "maxAbs")),
      independent(1, "at most"),
      remarks,
    ),
  ];
}

const slow = { slow: true };
const leapfrog = atCourant(0.8, 2);

export const waveChecks: readonly Check[] = [
  plane("cscd", 10, 4, 0.00363, slow),
  plane("cscd", 15, 4, 0.0538),
  plane("ccd", 10, 4, 0.817, slow),
  plane("cd6", 10, 2, 3.39, slow),
  plane("cd6", 15, 2, 39.5),
  plane("cd6", 10, 4, 4.89, slow),
  plane("cd6", 15, 4, 47.6, slow),
  plane("lele6", 10, 4, 0.99, slow),
  plane("lele6", 15, 4, 11.8, slow),
  asPrinted("cscd", 10, 4, [0.0036, 0.0001], slow),
  asPrinted("cscd", 15, 4, [0.05, 0.01]),
  asPrinted("ccd", 10, 4, [0.8, 0.1], slow),
  asPrinted("cd6", 15, 2, [39, 1]),
  asPrinted("ccd", 15, 4, [8, 1], {
    differs: {
      reason:
        "The paper does not say how it treats its boundary. Exact values there would hold the error down.",
      instead: independent(9.94, 0.03 * 9.94),
    },
  }),
  pulse("cd6", 9, 0.001, 4, 0.081),
  pulse("ccd", 9, 0.001, 4, 0.021),
  pulse("cd6", 10, 0.001, 4, 0.143),
  pulse("ccd", 10, 0.001, 4, 0.034),
  pulse("ccd", 15, 0.001, 4, 0.201),
  pulse("cscd", 15, 0.001, 4, 0.025),
  pulse("cd6", 5, 0.004, 2, 0.741),
  pulse("cd6", 5, 0.004, 4, 0.01),
  pulse("ccd", 5, 0.004, 4, 0.006),
  pulse("ccd", 5, 0.003, 4, 0.0015, 0.0001),
  pulse("ccd", 5, 0.003, 2, 0.514),
  check(
    "CCD at Courant number 1.10 stays bounded: its peak",
    valueOf(atCourant(1.1, 4), "peak"),
    independent(1.01, "at most"),
  ),
  check("CCD at Courant number 1.13 blows up", divergenceOf(atCourant(1.13, 4)), exact(1, 0)),
  check("CCD with leapfrog at Courant number 0.8 blows up", divergenceOf(leapfrog), printed(0, 0), {
    differs: {
      reason:
        "Figure 7b shows such a run, but the limit is 0.6455, and at 0.8 the shortest wave grows 3.9 times a step.",
      instead: exact(1, 0),
    },
  }),
  check(
    "CCD with leapfrog at Courant number 0.8 is warned of",
    { ...measure([leapfrog], ({ warnings }) => warnings.length), mayDiverge: true },
    exact(1, 0),
  ),
  ...layer("ccd", {}),
  ...layer("cscd", slow),
];
