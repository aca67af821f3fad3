/** Equations 192-194 and figure 62: the NOHAP closure between subdomains. */
import { nohap } from "../../problems/waves/subdomains-1d/problem.ts";
import { run } from "../cells.ts";
import { type Check, check, independent, presetCell, printed, valueOf } from "../check.ts";

const split = presetCell("subdomains-1d", nohap);
const reduced =
  "one dimension, 400 nodes and 1,500 steps, for the paper's 2001 × 201 nodes and 3 million steps.";

export const subdomainChecks: readonly Check[] = [
  check("NOHAP: nodes on each side of a cut, OUCS3", valueOf(split, "reach"), printed(48, 0)),
  check(
    "NOHAP: nodes on each side of a cut, Lele 6",
    valueOf(run("subdomains-1d", "lele6", { endTime: 0 }), "reach"),
    independent(39, 0),
  ),
  ...[0.928625031, -0.371223081, 0.170573519].map((weight, index) =>
    check(
      `NOHAP: weight ${index + 1} of OUCS3`,
      valueOf(split, `weights.${index}`),
      independent(weight, 1e-9),
    ),
  ),
  check(
    "Figure 62: difference from the unsplit run, NOHAP",
    valueOf(split, "nohapDifference"),
    independent(1e-12, "at most"),
    { reduced },
  ),
  check(
    "Figure 62: difference from the unsplit run, CD8 at the cuts",
    valueOf(split, "rivalDifference"),
    independent(4.3e-6, 5e-8),
    { reduced },
  ),
];
