/** Waves that leave a line, and the inlet of mass flux and total temperature. */
import type { JsonObject } from "../../input/json.ts";
import { check, type Check, exact, independent, type Measurement, printed, valueOf } from "../check.ts";

const leaving = (params: JsonObject, value: string, unit?: number): Measurement =>
  valueOf(
    { kind: "run", problem: "wave-exit-1d", params: { nicoud: { second: 0, fourth: 0 }, ...params } },
    value,
    unit,
  );
const PER_CENT = 0.01;

export const outletChecks: readonly Check[] = [
  check(
    "Sound leaves a line: the sawtooth that returns, in per cent",
    leaving({}, "reflection", PER_CENT),
    printed(0.05, 0.005),
  ),
  check(
    "Entropy leaves a line: the sawtooth that returns, in per cent",
    leaving({ wave: "entropy" }, "reflection", PER_CENT),
    independent(0.1, "at most"),
  ),
  check(
    "The Riemann outlet turns an entropy wave into sound: its density over the wave's",
    leaving({ wave: "entropy", outlet: "riemann" }, "reflection"),
    independent(1.24, 0.05),
  ),
  check(
    "A relaxed pressure outlet at ω = α: the reflection coefficient",
    leaving({ outlet: "relaxed-pressure", endTime: 1.5 }, "cutOffReflection"),
    exact(Math.SQRT1_2, 0.01),
    { note: "So the cut-off frequency is α/(2π). The notes print α/(4π)." },
  ),
  check(
    "The waves of the mass-flux inlet give back the imposed changes",
    valueOf({ kind: "run", problem: "boundary-audit", params: { dimensions: 1 } }, "inletResidual"),
    exact(0, 1e-12),
  ),
];
