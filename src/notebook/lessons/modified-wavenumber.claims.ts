import { modifiedWavenumber } from "./modified-wavenumber.ts";
import { computed, exact, holds, near, setting, states, type LessonChecks } from "./testing/claims.ts";
import { ofSchemes } from "./testing/waves.ts";

const { PI, sin, sqrt } = Math;
const run = modifiedWavenumber.cells.find(({ kind }) => kind === "run") ?? {};
const POINTS = 8;
const WAVELENGTHS = 5;
const KH = (2 * PI) / POINTS;
const saving = "pointsForOnePercent.0/pointsForOnePercent.1";
/** The root of sin(kh)/kh = 1/2, by fixed-point iteration. */
const halfSpeed = Array.from({ length: 60 }).reduce<number>((kh) => 2 * sin(kh), 2);
/** From 1 - sin(kh)/kh = (kh)^2/6. */
const pointsFor = (error: number): number => (2 * PI) / sqrt(6 * error);

export const checks: LessonChecks = {
  claims: [
    holds(String.raw`$2\pi/kh$`, (turn) => near(Math.cos(turn * PI), 1) && turn > 0),
    holds(String.raw`e^{-ikh}}{2h}`, async (span) =>
      near((2 * sin(1)) / span, await ofSchemes(["cd2"], "re.0").value()),
    ),
    states("within 1%", setting(1)),
    states("needs 26 points", ofSchemes(["cd2"], "pointsForOnePercent.0")),
    states("`cd6` needs 5.7", ofSchemes(["cd6"], "pointsForOnePercent.0")),
    states("u_x = 0", setting(0)),
    states("has 8 points", computed(run, "2 pi/kh")),
    states("finds 90%", ofSchemes(["cd2"], "100 re.0", KH)),
    states("travelled 5 wavelengths", computed(run, "steps cfl kh/(2 pi)")),
    states("10% too slowly", ofSchemes(["cd2"], "100 (1 - re.0)", KH)),
    states("half a wavelength behind", exact(WAVELENGTHS * (1 - sin(KH) / KH))),
    states("3.1 times fewer", ofSchemes(["cd2", "cd4"], saving)),
    states("29 times fewer", ofSchemes(["cd2", "cd4"], `(${saving})^3`)),
    states("at half its true speed", ofSchemes(["cd2"], "re.0", halfSpeed)),
    states("$kh = 1.9$, or 3.3 points", exact(halfSpeed), exact((2 * PI) / halfSpeed)),
    states("within 0.01%", setting(0.01)),
    holds(String.raw`\approx 1 - (kh)^2/6`, (one, power, divisor) =>
      near(sin(0.01) / 0.01, one - 0.01 ** power / divisor),
    ),
    states("A hundredfold gain", setting(100)),
    states("ten times the points", ofSchemes(["cd2"], `${pointsFor(1e-4)}/pointsForOnePercent.0`)),
  ],
  attempts: {
    points: { right: { answer: "8.3" }, wrong: { answer: "15" } },
    "half-speed": { right: { variables: { kh: halfSpeed } }, wrong: { variables: { kh: PI / 2 } } },
    "by-hand": { right: { answer: "2 pi/sqrt(6e-4)" }, wrong: { answer: "81" } },
  },
};
