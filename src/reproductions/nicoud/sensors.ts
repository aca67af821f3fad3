/** The sensors of artificial viscosity. */
import { check, type Check, exact, independent, type Measurement, valueOf } from "../check.ts";

const atMiddle = (sensor: string, samples: number[]): Measurement =>
  valueOf({ kind: "shock-sensors", samples }, `${sensor}.0`);

export const sensorChecks: readonly Check[] = [
  check("Jameson's sensor on the line 1, 2, 3", atMiddle("jameson", [1, 2, 3]), exact(0, 1e-15)),
  check("Colin's sensor on the line 1, 2, 3", atMiddle("colin", [1, 2, 3]), exact(0, 1e-15)),
  check("Jameson's sensor at the step 1, 1, 2", atMiddle("jameson", [1, 1, 2]), exact(1 / 7, 1e-15)),
  check("Colin's sensor at the step 1, 1, 2", atMiddle("colin", [1, 1, 2]), exact(0, 1e-15)),
  check(
    "Jameson's sensor at the wiggle 1.1, 0.9, 1.1",
    atMiddle("jameson", [1.1, 0.9, 1.1]),
    exact(0.1, 1e-15),
  ),
  check(
    "Colin's sensor at the wiggle 1.1, 0.9, 1.1",
    atMiddle("colin", [1.1, 0.9, 1.1]),
    independent(0.980355, 1e-6),
  ),
];
