/** The isentropic vortex, by central compact differences with no artificial diffusivity. */
import type { JsonObject } from "../../input/json.ts";
import { centralVortex, filtered } from "../../problems/compressible/gas-vortex/problem.ts";
import { type Check, check, independent, measure, numberAt, presetCell, valueOf } from "../check.ts";

const SCHEMES = { C4: "pade4", C6: "lele6" } as const;

function vortex(name: keyof typeof SCHEMES, nodes: number, periods: number): JsonObject {
  return presetCell("gas-vortex", {
    id: name,
    name,
    params: centralVortex(nodes, periods),
    scheme: SCHEMES[name],
  });
}

const ERRORS = [
  ["C4", 32, 9.39e-4],
  ["C4", 64, 5.02e-5],
  ["C6", 32, 1.53e-4],
  ["C6", 64, 1.99e-6],
] as const;

export const vortexChecks: readonly Check[] = [
  ...ERRORS.map(([name, nodes, error]) =>
    check(
      `Vortex, ${name}, N = ${nodes}: RMS error of density after one period`,
      valueOf(vortex(name, nodes, 1), "rmsError"),
      independent(error, 0.03 * error),
      { slow: nodes > 32 },
    ),
  ),
  ...(["C4", "C6"] as const).map((name) =>
    check(
      `Vortex, ${name}, N = 32, no filter: the period in which it fails`,
      {
        ...measure([vortex(name, 32, 20)], (result) =>
          result.status === "diverged" ? numberAt(result, "periods") : NaN,
        ),
        mayDiverge: true,
      },
      independent(12, 4),
      { slow: name === "C4", note: "The paper finds that every unfiltered run fails within 20 periods." },
    ),
  ),
  check(
    "Vortex, C6, N = 32, filter F8: RMS error of density after 20 periods",
    valueOf(presetCell("gas-vortex", filtered), "rmsError"),
    independent(2e-3, 1e-4),
    { slow: true },
  ),
];
