/** Equations 1-3: the super compact scheme itself. */
import type { JsonObject } from "../../input/json.ts";
import { observedOrder, run, sineDerivative, wavenumber } from "../cells.ts";
import { type Check, check, exact, independent, measure, numberAt, valueOf } from "../check.ts";

const { PI } = Math;

/** Equation 1 on a uniform grid, odd part: the third and fifth derivatives are solved for beside the first. */
const BLOCK_FORM = [
  "h f'[0] + h^3/6 f'''[0] + h^5/120 f'''''[0] = (f[1] - f[-1])/2",
  "h (f'[1] - 2 f'[0] + f'[-1]) = h^3 f'''[0] + h^5/12 f'''''[0]",
  "h^3 (f'''[1] - 2 f'''[0] + f'''[-1]) = h^5 f'''''[0]",
].join("\n");

/** Rough enough to hold every wave of the grid. */
const noise = (scheme: string): JsonObject =>
  run("derivative-1d", scheme, { function: "sin(1000 x^2)", domain: [0, 64], nodes: 64 });

const symbol = (what: string, scheme: string, kh: number, derivative: number, expected: number): Check =>
  check(
    what,
    valueOf(wavenumber(scheme, { kh, derivative }), "re.0", kh ** -derivative),
    exact(expected, 1e-6),
  );

export const symbolChecks: readonly Check[] = [
  symbol("Equation 2: first derivative at kh = π/2", "scfdm6", PI / 2, 1, 25 / 16),
  symbol("Equation 2: second derivative at kh = π/2", "scfdm6", PI / 2, 2, 150 / 61),
  symbol("Equation 2: second derivative at kh = π", "scfdm6", PI, 2, 120 / 17),
  symbol("Equation 3: staggered derivative at kh = π/2", "staggered-scfdm6", PI / 2, 1, 1.566996),
  symbol("Equation 3: staggered derivative at kh = π", "staggered-scfdm6", PI, 1, 160 / 61),
  check(
    "Midpoint interpolation at kh = π/2, from the ratio of the A to the C grid's frequency",
    measure(
      [{ kind: "arakawa", scheme: "staggered-scfdm6", radius: 1e9, kxh: PI / 2, kyh: 0 }],
      (result) => numberAt(result, "A.frequency.0") / numberAt(result, "C.frequency.0"),
    ),
    exact(0.992431, 1e-6),
  ),
  check(
    "Equations 1 and 2: largest difference between the block and the pentadiagonal form",
    measure(
      [{ kind: "scheme", name: "block", source: BLOCK_FORM }, noise("block"), noise("scfdm6")],
      (_, block, scalar) =>
        Math.max(
          ...block.data.derivative.map((value, node) => Math.abs(value - scalar.data.derivative[node])),
        ),
    ),
    exact(1e-12, "at most"),
  ),
  check(
    "Observed order on a sine",
    observedOrder((nodes) => sineDerivative("scfdm6", nodes), 16),
    exact(6, 0.2),
  ),
  ...Object.entries({ scfdm6: 1.716, pade4: 1.119, cd2: 0.247 }).map(([scheme, kh]) =>
    check(
      `kh at 1% error, ${scheme}`,
      valueOf(wavenumber(scheme), "khAtOnePercent.0"),
      independent(kh, 0.01),
    ),
  ),
];
