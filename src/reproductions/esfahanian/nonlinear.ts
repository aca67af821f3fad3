/** Figures 2 and 3: the Jacobians, and the Rossby-Haurwitz wave. The numbers are independent. */
import { run } from "../cells.ts";
import { type Check, check, independent, measure, numberAt, printed, valueOf } from "../check.ts";

const SCHEMES = ["cd2", "pade4", "scfdm6"];

const jacobians = {
  kind: "jacobian",
  scheme: SCHEMES[0],
  compare: SCHEMES.slice(1),
  nodes: 64,
  n: 4,
  m1: 12,
  m2: 5,
};
const JACOBIANS = [
  {
    form: "arakawa",
    name: "Arakawa's Jacobian",
    ratios: [0.530221, 0.967189, 0.998068],
    pairs: [0, 142, 318],
  },
  { form: "velocity", name: "J(u, v)", ratios: [0.411688, 0.957442, 0.997493], pairs: [0, 126, 290] },
];

/** By spacing in degrees, and scheme. */
const SPHERE_ERRORS: [number, number[]][] = [
  [10, [1.514e-2, 3.529e-4, 1.054e-5]],
  [5, [3.775e-3, 2.012e-5, 1.403e-7]],
  [2.5, [9.43e-4, 1.23e-6, 2.107e-9]],
  [1.25, [2.357e-4, 7.644e-8, 3.26e-11]],
];

export const nonlinearChecks: readonly Check[] = SCHEMES.flatMap((scheme, index) => [
  ...JACOBIANS.flatMap(({ form, name, ratios, pairs }) => [
    ...Object.entries({ ratio: "from the symbols", measured: "on the grid" }).map(([value, how]) =>
      check(
        `${name} at m = (12, 5), ${scheme}, ${how}`,
        valueOf(jacobians, `${form}.${value}.${index}`),
        independent(ratios[index], 1e-5),
      ),
    ),
    check(
      `Figure 2: pairs within 5%, ${name}, ${scheme}`,
      valueOf(jacobians, `${form}.pairs.${index}`),
      independent(pairs[index], 0),
    ),
  ]),
  ...SPHERE_ERRORS.map(([spacing, errors]) =>
    check(
      `Figure 3: error on the sphere at ${spacing}°, ${scheme}`,
      valueOf(run("rossby-haurwitz", scheme, { nodes: 180 / spacing }), "rmsError"),
      independent(errors[index], 0.05 * errors[index]),
      { slow: spacing < 2 },
    ),
  ),
  check(
    `Figure 3: order on the sphere, ${scheme}`,
    measure(
      [36, 72].map((nodes) => run("rossby-haurwitz", scheme, { nodes })),
      (coarse, fine) => Math.log2(numberAt(coarse, "rmsError") / numberAt(fine, "rmsError")),
    ),
    printed(2 * index + 2, 0.2),
  ),
]);
