import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { uniformBox } from "../../box.ts";
import { paced } from "../../elliptic/stencil-system.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import { blankFields, Region } from "../psi-v/region.ts";
import type { Flow, FlowRun } from "../psi-v/run.ts";
import { flowFields, fluxError, stepping } from "../psi-v/simulation.ts";
import { SteadyRun } from "../psi-v/steady.ts";
import { UnsteadyRun } from "../psi-v/unsteady.ts";
import type { Params } from "./problem.ts";
import { type Separation, separationOf, wallShear } from "./separation.ts";
import { type Stage, stagesFigure, viewsOf } from "./views.ts";

/** At least this many points make the curve of reattachment against Re. */
const STAGES = 8;
/** The eddies move so fast with Re that a longer stage may start too far from its solution. */
const LONGEST_STRIDE = 50;

/** The inflow is u = 24y (1/2 - y) above the step. Its integral is 1/2 on the ceiling alone, and 0 on the floor and step. */
function stepFlow({ reynolds, nodes, length }: Params): Flow {
  if (nodes % 2 === 0)
    throw new InputError(`The edge of the step must be a node, so "nodes" must be odd. Use ${nodes + 1}.`);
  const nx = length * (nodes - 1) + 1;
  const region = new Region({ nx, ny: nodes, spacing: 1 / (nodes - 1), outflow: true });
  const fields = blankFields(region.size);
  for (let j = 0; j < nodes; j++) {
    const y = Math.max(0, j / (nodes - 1) - 0.5);
    fields.psi.fill(6 * y ** 2 - 8 * y ** 3, j * nx, (j + 1) * nx);
    fields.u[j * nx] = 24 * y * (0.5 - y);
  }
  return { region, fields, reynolds };
}

/** Turns the first guess into the flow without inertia. */
function* creep(flow: Flow): Generator<number, void, void> {
  const run = new SteadyRun({ ...flow, reynolds: 0 });
  while (!run.pace.finished) {
    run.step();
    yield 0;
  }
}

function summaryOf({ reattachment, upperSeparation, upperReattachment }: Separation, run: FlowRun): string {
  const at = (x: number): string => formatNumber(x, 3);
  const floor = Number.isFinite(reattachment)
    ? `the flow reattaches to the floor at $x$ = ${at(reattachment)}, which is ${at(2 * reattachment)} step heights.`
    : "the flow does not reattach within the channel: make it longer.";
  const end = Number.isFinite(upperReattachment) ? at(upperReattachment) : "the outlet";
  const ceiling = Number.isFinite(upperSeparation)
    ? ` An eddy lies under the ceiling from ${at(upperSeparation)} to ${end}.`
    : "";
  return `At Re = ${formatNumber(run.reynolds)} ${floor}${ceiling}`;
}

function outcomeOf(run: FlowRun, grid: Simulation["grid"], stages: readonly Stage[]): Outcome {
  const { region, fields } = run;
  const separation = separationOf(region, fields);
  const outletSpeed = fields.u[(region.nx * (region.ny + 1)) / 2 - 1];
  return {
    values: {
      ...finiteOrNull({ ...separation, outletSpeed, fluxError: fluxError(run) }),
      ...run.values(),
      stages: stages.map(finiteOrNull),
    },
    data: { x: grid.x.slice(), y: grid.y.slice(), ...flowFields(run) },
    summary: summaryOf(separation, run),
    figures: stages.length > 1 ? [stagesFigure(stages)] : [],
  };
}

export async function start({ params, tick }: Setup<Params>): Promise<Simulation> {
  const { reynolds, length, dt, endTime } = params;
  const flow = stepFlow(params);
  const { region } = flow;
  const { grid } = uniformBox(
    [
      [0, length],
      [-0.5, 0.5],
    ],
    [region.nx, region.ny],
    false,
  );
  const stages: Stage[] = [];
  if (endTime !== null) await paced(creep(flow), tick);
  const run =
    endTime !== null
      ? new UnsteadyRun(flow, { dt, endTime, tolerance: 1e-4, suddenStart: true })
      : new SteadyRun(flow, {
          longestStride: Math.min(LONGEST_STRIDE, reynolds / STAGES),
          onStage: (reached, fields) => stages.push({ reynolds: reached, ...separationOf(region, fields) }),
        });
  const sample = (): Stage => ({ reynolds: run.reynolds, ...separationOf(region, run.fields) });
  return {
    grid,
    views: viewsOf(params),
    warnings: [],
    ...stepping(run),
    sample,
    frame: () => ({
      fields: {
        ...flowFields(run),
        floorShear: wallShear(region, run.fields, "floor"),
        ceilingShear: wallShear(region, run.fields, "ceiling"),
      },
      scalars: sample(),
    }),
    outcome: () => outcomeOf(run, grid, stages),
  };
}
