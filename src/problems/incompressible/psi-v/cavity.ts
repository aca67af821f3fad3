/** The lid-driven cavity by the streamfunction-velocity method. */
import { blankFields, Region } from "./region.ts";
import type { Flow, FlowRun } from "./run.ts";
import { SteadyRun } from "./steady.ts";
import { UnsteadyRun } from "./unsteady.ts";

/** Grids from this size up start from the solution on one half as fine. */
const SEQUENCED_NODES = 81;

export interface CavityCase {
  reynolds: number;
  nodes: number;
  /** Null for the steady flow. */
  endTime: number | null;
  dt?: number | null;
}

function cavityFlow(reynolds: number, nodes: number): Flow {
  const region = new Region({ nx: nodes, ny: nodes, spacing: 1 / (nodes - 1) });
  const fields = blankFields(region.size);
  fields.u.fill(1, region.size - nodes);
  return { region, fields, reynolds };
}

export function startCavity({ reynolds, nodes, endTime, dt }: CavityCase): FlowRun {
  const flow = cavityFlow(reynolds, nodes);
  if (endTime === null)
    return new SteadyRun(
      flow,
      nodes < SEQUENCED_NODES ? {} : { coarse: cavityFlow(reynolds, Math.ceil(nodes / 2)) },
    );
  // The method is stable at any step. The lid moves four cells in this one, and a short run still takes twenty.
  const usual = Math.min(4 * flow.region.spacing, 0.1, endTime / 20 || 1);
  return new UnsteadyRun(flow, { dt: dt ?? usual, endTime, tolerance: 1e-5, suddenStart: true });
}
