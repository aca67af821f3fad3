/** The curvilinear metrics and the filters, which the paper describes or cites but does not run. */
import { wavyCube } from "../../problems/waves/free-stream/problem.ts";
import { type Check, check, exact, independent, presetCell, valueOf } from "../check.ts";

const cube = presetCell("free-stream", wavyCube);
const [alpha, kh] = [0.49, 2.8];

export const meshChecks: readonly Check[] = [
  check(
    "Free stream on a wavy cube: residual of the standard metrics",
    valueOf(cube, "standardResidual"),
    independent(2e-6, 5e-8),
  ),
  check(
    "Free stream on a wavy cube: residual of the conservative metrics",
    valueOf(cube, "conservativeResidual"),
    exact(0, 1e-13),
  ),
  ...[2, 4, 6, 8, 10].map((order, index) =>
    check(
      `Filter F${order}: transfer function at kh = ${kh}, α = ${alpha}`,
      valueOf({ kind: "filter", alpha, kh }, `re.${index}`),
      exact(1 - ((1 - 2 * alpha) * Math.sin(kh / 2) ** order) / (1 + 2 * alpha * Math.cos(kh)), 1e-12),
    ),
  ),
];
