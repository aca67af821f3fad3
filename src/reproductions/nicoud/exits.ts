/** Sections 4.2.2 and 4.2.3: a shear layer and a vortex at the four non-reflecting outlets. */
import { vortexPresets } from "../../problems/compressible/exit/problems.ts";
import { check, type Check, independent, type Measurement, printed, valueOf } from "../check.ts";
import { runOf } from "../gas-run.ts";

/** In per cent. */
const reflection = (vortex: "weak" | "strong", condition: string, changes: object = {}): Measurement =>
  valueOf(
    runOf("vortex-exit", vortexPresets[vortex].params, { condition, rivals: {} }, changes),
    "reflection",
    0.01,
  );
const outletError = (condition: string): Measurement =>
  valueOf(runOf("shear-exit", { condition }), "outletError");

const slow = { slow: true };

export const exitChecks: readonly Check[] = [
  check(
    "Weak vortex, Poinsot and Lele's outlet: reflection in per cent",
    reflection("weak", "poinsot-lele"),
    independent(4.2, 0.5),
    { ...slow, note: "The notes print 4." },
  ),
  check(
    "Weak vortex, Hirsch's outlet: reflection in per cent",
    reflection("weak", "hirsch"),
    printed(4, 0.5),
    slow,
  ),
  check(
    "Weak vortex, Giles's outlet: reflection in per cent",
    reflection("weak", "giles"),
    independent(0.5, "at most"),
    slow,
  ),
  check(
    "A vortex ten times weaker, Giles's outlet: reflection in per cent",
    reflection("weak", "giles", { strength: 5e-5 }),
    printed(0, 0.1),
    {
      ...slow,
      differs: {
        reason:
          "The notes have it vanish with the vortex's strength. It stays level here, probably at the truncation error of this grid.",
        instead: independent(0.24, 0.03),
      },
    },
  ),
  check(
    "Strong vortex, Giles's outlet: reflection in per cent",
    reflection("strong", "giles"),
    printed(4, 0.5),
    slow,
  ),
  check(
    "Strong vortex, Poinsot and Lele's outlet: reflection in per cent",
    reflection("strong", "poinsot-lele"),
    printed(4, 0.5),
    {
      ...slow,
      differs: {
        reason: "The notes give one rough figure for both outlets, probably with another scheme and grid.",
        instead: independent(5.5, 0.3),
      },
    },
  ),
  check(
    "Shear layer, Poinsot and Lele's outlet: error of its profile over U₀",
    outletError("poinsot-lele"),
    independent(0.05, "at most"),
    slow,
  ),
  check(
    "Shear layer, Hirsch's outlet: error of its profile over U₀",
    outletError("hirsch"),
    independent(0.05, "at most"),
    slow,
  ),
  check(
    "Shear layer, Thompson's outlet: error of its profile over U₀",
    outletError("thompson"),
    independent(0.5, "at least"),
    slow,
  ),
  check("Shear layer, Giles's outlet: error of its profile over U₀", outletError("giles"), printed(0, 0.05), {
    ...slow,
    differs: {
      reason:
        "In the notes it reaches the profile, slowly. Nothing holds the level of the pressure, and here that drains away instead.",
      instead: independent(0.5, "at least"),
    },
  }),
];
