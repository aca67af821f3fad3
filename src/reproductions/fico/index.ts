/** Fico, Emerson and Reese (2010). The paper has figures only, so its numbers here are exact or calculated anew. */
import { gsa, wavenumber } from "../cells.ts";
import { type Check, check, exact, independent, valueOf } from "../check.ts";
import { bodyChecks } from "./bodies.ts";
import { layerChecks } from "./layers.ts";
import { tubeChecks } from "./tubes.ts";

const spectrum = (kh: number, part: "re" | "im"): ReturnType<typeof valueOf> =>
  valueOf(wavenumber("cu5", { kh }), `${part}.0`, 1 / kh);

export const checks: readonly Check[] = [
  check("CU5: k_eq h at kh = π/2, real part", spectrum(Math.PI / 2, "re"), exact(47 / 30, 1e-12)),
  check("CU5: k_eq h at kh = π/2, imaginary part", spectrum(Math.PI / 2, "im"), exact(-1 / 30, 1e-12)),
  check("CU5: k_eq h at kh = π, imaginary part", spectrum(Math.PI, "im"), exact(-8 / 3, 1e-12)),
  check("CU5: k_eq h at kh = 1, real part", spectrum(1, "re"), independent(0.999848, 1e-6)),
  check("CU5: k_eq h at kh = 1, imaginary part", spectrum(1, "im"), independent(-0.001865, 1e-6)),
  check(
    "CU5 with RK3: critical CFL number",
    valueOf(gsa("cu5", "rk3"), "criticalCfl"),
    independent(0.889, 1e-3),
  ),
  ...tubeChecks,
  ...layerChecks,
  ...bodyChecks,
];
