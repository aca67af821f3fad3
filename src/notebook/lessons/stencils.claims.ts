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

const orderOf = (scheme: string): Grounds => computed({ kind: "wavenumber", schemes: [scheme] }, "order.0");
/** The error of a scheme on a long wave, over its error at half the spacing. */
const gainOf = (scheme: string, kh: number): Grounds => {
  const errorAt = async (wave: number): Promise<number> =>
    computed({ kind: "wavenumber", schemes: [scheme], kh: wave }, "1 - re.0").value();
  return { origin: "computed", value: async () => (await errorAt(kh)) / (await errorAt(kh / 2)) };
};

const FIVE_NODES = "f'[0] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h)";
const weightOf = (name: string, part: 0 | 1): Grounds =>
  computed({ kind: "scheme", source: FIVE_NODES }, ({ values }) =>
    Number((values.coefficients as Record<string, string>)[name].split("/")[part]),
  );

/** The central difference of exp at 0, where every derivative is 1. */
const H = 0.01;
const difference = (h: number, span: number = 2): number => (Math.exp(h) - Math.exp(-h)) / (span * h);

export const checks: LessonChecks = {
  claims: [
    holds(String.raw`\frac{f_{j+1} - f_{j-1}}{2h}`, (span) => near(difference(H, span), 1, 1e-4)),
    holds(String.raw`\frac{h^2}{6} f'''_j`, (power, divisor) =>
      near(difference(H) - 1, H ** power / divisor),
    ),
    states("falls by a factor of 4", gainOf("cd2", 0.01)),
    states("proportional to $h^2$", orderOf("cd2")),
    states("is of first order", orderOf("ud1")),
    states("reaches two nodes", setting(2)),
    states("Fourth order", computed({ kind: "scheme", source: FIVE_NODES }, "order")),
    states(
      "gains two orders",
      computed({ kind: "wavenumber", schemes: ["cd2", "cd4"] }, "order.1 - order.0"),
    ),
    states(
      "pair of nodes gains two",
      computed({ kind: "wavenumber", schemes: ["cd4", "cd6"] }, "order.1 - order.0"),
    ),
    states("`b` at zero", setting(0)),
    states("four times the error", exact((difference(2 * H) - 1) / (difference(H) - 1))),
    states("$a = 4/3$, $b = -1/3$", weightOf("a", 0), weightOf("a", 1), weightOf("b", 0), weightOf("b", 1)),
    states("of sixth order", orderOf("cd6")),
    states("$2^6 = 64$", setting(2), orderOf("cd6"), gainOf("cd6", 0.1)),
    holds(
      "c (f[3] - f[-3])/(6h)",
      (right, left, span) => right === 3 && left === right && span === right + left,
    ),
  ],
  attempts: {
    gain: { right: { answer: "64" }, wrong: { answer: "12" } },
    sixth: {
      right: { sources: { mine: `${FIVE_NODES} + c (f[3] - f[-3])/(6h)` } },
      wrong: { sources: { mine: FIVE_NODES } },
    },
  },
};
