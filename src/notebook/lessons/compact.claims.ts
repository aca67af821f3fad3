import {
  computed,
  exact,
  holds,
  near,
  setting,
  states,
  type Grounds,
  type LessonChecks,
} from "./testing/claims.ts";
import { ofSchemes } from "./testing/waves.ts";

const { PI, sin, cos } = Math;
const family = (alpha: string): string =>
  `alpha f'[-1] + f'[0] + alpha f'[1] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h)\nalpha = ${alpha}`;
const pointsOf = (scheme: string): Grounds => ofSchemes([scheme], "pointsForOnePercent.0");
const isPade = async (ratio: number): Promise<boolean> =>
  near(ratio, await ofSchemes(["pade4"], "re.0").value());
const LONG = 0.05;
const isErrorOf =
  (scheme: string) =>
  async (power: number, divisor: number): Promise<boolean> =>
    near((await ofSchemes([scheme], "1 - re.0", LONG).value()) / (LONG ** power / divisor), 1, 0.01);
/** A central stencil with this many pairs of samples and of slopes is of this order. */
const widthOf = (scheme: string, pairsOfSlopes: number): Grounds =>
  ofSchemes([scheme], `order.0 - ${2 * pairsOfSlopes} + 1`);

export const checks: LessonChecks = {
  claims: [
    holds(
      String.raw`\tfrac{1}{4} f'_{j-1} + f'_j + \tfrac{1}{4} f'_{j+1} = \tfrac{3}{2}\,\frac{f_{j+1} - f_{j-1}}{2h}`,
      (a, b, c, d, e, f, span) => isPade(((e / f) * ((2 * sin(1)) / span)) / (1 + (a / b + c / d) * cos(1))),
    ),
    states("spans three nodes", widthOf("pade4", 1)),
    states("it is of fourth order", ofSchemes(["pade4"], "order.0")),
    states("by about 6 times", ofSchemes(["cd4", "pade4"], "(1 - re.0)/(1 - re.1)", LONG)),
    holds("$(kh)^4/30$", isErrorOf("cd4")),
    holds("$(kh)^4/180$", isErrorOf("pade4")),
    holds(String.raw`\frac{3 \sin kh}{2 + \cos kh}`, (above, below) =>
      isPade((above * sin(1)) / (below + cos(1))),
    ),
    states("keeps three slopes", setting(3)),
    states("reads five samples", widthOf("lele6", 1)),
    states("of sixth order", ofSchemes(["lele6"], "order.0")),
    states("within 1%", setting(1)),
    states("needs 4.0 points", pointsOf("lele6")),
    states("with 13 nodes", widthOf("cd12", 0)),
    states(
      "needs 5.7 points, `cd8` 4.7, `cd10` 4.2, and only `cd12` gets there, with 3.8",
      ...["cd6", "cd8", "cd10", "cd12"].map(pointsOf),
    ),
    // The larger root of r^2/4 + r + 1/4 = 0.
    states("a factor of 3.7", exact(2 + Math.sqrt(3))),
    states("with 4 points per wavelength", setting(4)),
    holds(String.raw`$kh = \pi/2$`, (divisor) => near(PI / divisor, (2 * PI) / 4)),
    states(String.raw`$3/\pi$`, ofSchemes(["pade4"], "pi re.0", PI / 2)),
    states("manages 0.85, and `cd2` only 0.64", ofSchemes(["cd4"], "re.0", PI / 2), exact(2 / PI)),
    states("dropped to fourth order", computed({ kind: "scheme", source: family("0.37") }, "order")),
  ],
  attempts: {
    "four-points": { right: { answer: "3/pi" }, wrong: { answer: "1.5" } },
    trade: { right: { sources: { tuned: family("0.37") } }, wrong: { sources: { tuned: family("0.4") } } },
  },
};
