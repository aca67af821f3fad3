import type { JsonObject } from "../../input/json.ts";
import type { CellResult } from "../../notebook/cell.ts";
import { observedOrder } from "../cells.ts";
import { type Check, check, exact, independent, measure, printed, valueOf } from "../check.ts";
import { runOf } from "../gas-run.ts";

const pulse = (nodes: number): JsonObject => runOf("interface-pulse", { nodes });
const fixedWidth = [100, 200, 400].map((nodes) => runOf("interface-pulse", { nodes, width: 0.01 }));

/** The largest difference in stress on [0.05, 0.3], over the pulse's height. */
function errorAgainst({ data: fine }: CellResult, { data: { x, stress } }: CellResult): number {
  const stride = fine.x.length / x.length;
  const errors = x.map((place, node) =>
    place >= 0.05 && place <= 0.3 ? Math.abs(stress[node] - fine.stress[stride * node]) : 0,
  );
  return Math.max(...errors) / 1e-4;
}

const reduced = "The reference has 400 nodes, and the paper's 12,800.";

export const pulseChecks: readonly Check[] = [
  check("Pulse: reflection coefficient", valueOf(pulse(400), "reflection"), exact(-0.1716, 0.003)),
  check("Pulse: transmission coefficient", valueOf(pulse(400), "transmission"), exact(0.8284, 0.003)),
  ...[
    [100, 7.19e-3],
    [200, 2.13e-3],
    [400, 5.53e-4],
  ].map(([nodes, error]) =>
    check(
      `Pulse: error against a sharp interface, ${nodes} nodes`,
      valueOf(pulse(nodes), "maxError"),
      independent(error, error / 200),
    ),
  ),
  ...[100, 200].map((nodes) =>
    check(
      `Pulse: order from ${nodes} nodes, with an interface one cell thick`,
      observedOrder(pulse, nodes),
      independent(1.95, 0.25),
    ),
  ),
  ...[3.85e-4, 1.76e-6].map((error, index) =>
    check(
      `Pulse: error with an interface of width 0.01, ${100 * 2 ** index} nodes`,
      measure([fixedWidth[2], fixedWidth[index]], errorAgainst),
      independent(error, error / 50),
      { reduced },
    ),
  ),
  check(
    "Pulse: order with an interface of width 0.01",
    measure(fixedWidth, (coarse, middle, fine) =>
      Math.log2(errorAgainst(fine, coarse) / errorAgainst(fine, middle)),
    ),
    printed(8, 1),
    { reduced },
  ),
];
