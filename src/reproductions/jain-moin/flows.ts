/** The vortex through a shock, and decaying turbulence. */
import { switchedTurbulence } from "../../problems/compressible/box/problem.ts";
import { weakVortex } from "../../problems/compressible/shock-vortex/problem.ts";
import { check, type Check, independent, measure, presetCell, printed, valueOf } from "../check.ts";

const vortex = presetCell("shock-vortex", weakVortex);
const slow = { slow: true };
const turbulence = [true, false].map((on) =>
  presetCell("compressible-box", switchedTurbulence, {
    nodes: 24,
    endTime: 0.1,
    "jain-moin": { bulkSwitch: on, massSwitch: on },
  }),
);

export const flowChecks: readonly Check[] = [
  check("Shock and vortex: x of the core at t = 6", valueOf(vortex, "coreX"), independent(-2.3, 0.3), slow),
  check(
    "Shock and vortex: pressure in the core",
    valueOf(vortex, "corePressure"),
    independent(0.92, 0.02),
    slow,
  ),
  check(
    "Shock and vortex: beta* in the core over its peak",
    valueOf(vortex, "coreBulkShare"),
    independent(0.01, "at most"),
    slow,
  ),
  ...[
    ["enstrophy", "vorticity"],
    ["dilatationVariance", "dilatation"],
    ["densityVariance", "density"],
  ].map(([name, quantity]) =>
    check(
      `Turbulence: variance of the ${quantity} with both switches over that with neither`,
      measure(turbulence, (on, off) => (on.data[name].at(-1) ?? NaN) / (off.data[name].at(-1) ?? NaN)),
      printed(1, "at least"),
      {
        slow: true,
        reduced: "24³ cells for a tenth of a turnover, where the paper has 64³.",
        note: "The paper says only that the switches make the method less dissipative.",
      },
    ),
  ),
];
