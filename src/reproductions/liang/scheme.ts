/** The symbol, accuracy and stability limit of the family of eq. 3.7, and the order of the viscous scheme. */
import type { Json, JsonObject } from "../../input/json.ts";
import { gsa, observedOrder, run, sineDerivative, wavenumber } from "../cells.ts";
import { type Check, check, exact, independent, printed, valueOf } from "../check.ts";

const member = (alpha: number): Json => ({ id: "udc7", params: { alpha } });

/** k_r and k_i at kh = π/2 and at 2, k_r at π, and the critical N_c with RK3. */
const FAMILY: [string, number, number[][], number, number][] = [
  [
    "UDC7",
    0,
    [
      [0.016, 1.578667],
      [0.107162, 2.063329],
    ],
    6.4,
    0.392,
  ],
  [
    "α = −0.1",
    -0.1,
    [
      [0.011494, 1.571264],
      [0.088566, 2.003917],
    ],
    3.413333,
    0.714,
  ],
  [
    "SCD8",
    -3 / 14,
    [
      [0, 1.566667],
      [0, 1.957088],
    ],
    0,
    0.811,
  ],
];
const WAVES = [
  ["π/2", Math.PI / 2],
  ["2", 2],
] as const;

const symbolChecks = FAMILY.flatMap(([name, alpha, symbols, shortest, cfl]) => [
  ...WAVES.flatMap(([label, kh], index) => {
    const cell = wavenumber(member(alpha), { kh });
    const [damping, dispersion] = symbols[index];
    return [
      check(
        `${name}: k_r at kh = ${label}`,
        valueOf(cell, "im.0", -1 / kh),
        damping ? independent(damping, 1e-6) : exact(0, 1e-13),
      ),
      check(`${name}: k_i at kh = ${label}`, valueOf(cell, "re.0", 1 / kh), independent(dispersion, 1e-6)),
    ];
  }),
  check(
    `${name}: k_r at kh = π`,
    valueOf(wavenumber(member(alpha), { kh: Math.PI }), "im.0", -1 / Math.PI),
    independent(shortest, 1e-6),
  ),
  check(
    `${name} with RK3: critical N_c`,
    valueOf(gsa(member(alpha), "rk3"), "criticalCfl"),
    independent(cfl, 1e-3),
  ),
]);

const shortestWaveAt = (cfl: number): JsonObject => gsa("udc7", "rk3", { cfl, kh: Math.PI });

export const schemeChecks: readonly Check[] = [
  ...symbolChecks,
  check(
    "UDC7 with RK3: |G| of the shortest wave at N_c = 0.39",
    valueOf(shortestWaveAt(0.39), "absG"),
    independent(1, "at most"),
  ),
  check(
    "UDC7 with RK3: |G| of the shortest wave at N_c = 0.40",
    valueOf(shortestWaveAt(0.4), "absG"),
    independent(1, "at least"),
  ),
  ...[
    [16, 7.31e-7],
    [32, 5.73e-9],
    [64, 4.48e-11],
  ].map(([nodes, error]) =>
    check(
      `UDC7: derivative of a sine on ${nodes} nodes`,
      valueOf(sineDerivative("udc7", nodes), "maxError"),
      independent(error, 0.03 * error),
    ),
  ),
  check(
    "SCD6: observed order of the second derivative",
    observedOrder(
      (nodes) => run("derivative-1d", "lele6", { function: "sin(2pi x)", derivative: 2, nodes }),
      16,
    ),
    printed(6, 0.05),
    {
      note: "With the left side as it stands in eq. 3.16, the scheme returns 15 f″. We use the weights (2, 11, 2), which make it Lele's.",
    },
  ),
];
