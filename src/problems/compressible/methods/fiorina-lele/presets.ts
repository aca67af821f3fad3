/** Fiorina and Lele's runs of the shared cases. */
import type { Preset } from "../../../problem.ts";
import { constantsOf, type MethodParams } from "../index.ts";

/** For a preset's params. */
export function byFiorinaLele(constants: Record<string, unknown> = {}): Partial<MethodParams> {
  return { method: "fiorina-lele", ...constantsOf("fiorina-lele", constants) };
}

/** Their sine test at Mach 1, over one period, with the scheme of order 6 and no viscosity. */
export const sineTest: Preset<MethodParams & { nodes: number; domain: [number, number]; pressure: number }> =
  {
    id: "mass-flux",
    name: "NVIDI's mass flux stirs the velocity (Fiorina and Lele)",
    params: {
      ...byFiorinaLele({ bulk: 0 }),
      cfl: 0.1,
      domain: [0, 5],
      nodes: 50,
      pressure: 1 / 1.4,
    },
    scheme: "lele6",
    view: "velocity",
  };
