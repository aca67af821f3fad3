/** What the conditions must meet to round-off. */
import { check, type Check, exact, type Measurement, valueOf } from "../check.ts";

const audited = (dimensions: number, value: string): Measurement =>
  valueOf({ kind: "run", problem: "boundary-audit", params: { dimensions } }, value);
const ROUND_OFF = exact(0, 1e-12);

export const identityChecks: readonly Check[] = [
  check(
    "A uniform stream stays uniform under all 81 combinations of faces in 2D",
    audited(2, "uniformDrift"),
    ROUND_OFF,
  ),
  check(
    "A uniform stream stays uniform under all 729 combinations of faces in 3D",
    audited(3, "uniformDrift"),
    ROUND_OFF,
    { slow: true },
  ),
  check("Each outflow at an edge meets (17) for random data", audited(2, "edgeResidual"), ROUND_OFF),
  check("Each outflow at a corner meets (17) for random data", audited(2, "cornerResidual"), ROUND_OFF),
];
