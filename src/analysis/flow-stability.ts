/**
 * Stability of convection with diffusion in one to three dimensions, with frozen coefficients. A node has two
 * numbers, N_c = Σ|u_i| dt/h_i and Pe = Σ α dt/h_i², and is judged for the worst direction of its velocity.
 * Only |u_i| counts, as an upwind scheme is mirrored where u_i < 0.
 */
import { complexValues } from "../time/amplification.ts";
import type { Pair } from "./pair.ts";
import { SAMPLES } from "./scan.ts";
import { createModuli, UNSTABLE } from "./stability.ts";

/**
 * Whether no wave grows. `shares` are the axes' parts of Pe, and `stride` thins the waves that are tried.
 *
 * Whatever the direction, z is a mean of values that it takes for a velocity along one axis, with the other axes
 * adding no damping or all that they can. Those are tried, and so are the waves along the grid's diagonal.
 */
export function createFlowTest(
  { convection, diffusion, roots }: Pair,
  shares: readonly number[],
  stride: number = 1,
): (cfl: number, diffusionNumber: number) => boolean {
  const khs = SAMPLES.filter((_, index) => (SAMPLES.length - 1 - index) % stride === 0);
  const strongest = Math.min(...khs.map((kh) => diffusion(kh).re));
  const families = [
    [1, 0],
    ...[...new Set(shares)].flatMap((share) =>
      share < 1 ? [0, 1 - share].map((rest) => [share, rest]) : [],
    ),
  ];
  const count = families.length * khs.length;
  const [carried, damped, z] = Array.from({ length: 3 }, () => complexValues(count));
  families.forEach(([share, rest], family) =>
    khs.forEach((kh, wave) => {
      const at = family * khs.length + wave;
      carried.re[at] = convection(kh).re;
      carried.im[at] = convection(kh).im;
      damped.re[at] = share * diffusion(kh).re + rest * strongest;
      damped.im[at] = share * diffusion(kh).im;
    }),
  );
  const moduliOf = createModuli(roots, count);
  return (cfl, diffusionNumber) => {
    for (let at = 0; at < count; at++) {
      z.re[at] = diffusionNumber * damped.re[at] - cfl * carried.re[at];
      z.im[at] = diffusionNumber * damped.im[at] - cfl * carried.im[at];
    }
    const moduli = moduliOf(z);
    for (let at = 0; at < count; at++) if (moduli[at] > UNSTABLE) return false;
    return true;
  };
}
