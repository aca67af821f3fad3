/** The review's square prism. Its geometry is not given there, so this one is ours: a unit block at the origin. */
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { resumable } from "../../../numerics/saved.ts";
import { uniformBox } from "../../box.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import { blankFields, Region } from "../psi-v/region.ts";
import type { Flow, FlowRun } from "../psi-v/run.ts";
import { flowFields, flowView, fluxError, outline, stepping } from "../psi-v/simulation.ts";
import { UnsteadyRun } from "../psi-v/unsteady.ts";
import type { Params } from "./problem.ts";
import { sheddingOf } from "./shedding.ts";

/** From the inlet to the centre of the block, and from there to the probe. */
const UPSTREAM = 4;
const PROBE = 3;
/** Beyond this Re h the vorticity upstream of the block is mostly wiggles. */
const COARSE_CELL_REYNOLDS = 20;

function blockRegion({ cells, length, height }: Params): Region {
  if (cells % 2 === 1)
    throw new InputError(
      `The block must lie evenly about a line of nodes, so "cells" must be even. Use ${cells + 1}.`,
    );
  const solid = (i: number, j: number): boolean =>
    Math.max(Math.abs(i - UPSTREAM * cells), Math.abs(j - (height * cells) / 2)) <= cells / 2;
  return new Region({
    nx: length * cells + 1,
    ny: height * cells + 1,
    spacing: 1 / cells,
    outflow: true,
    solid,
  });
}

/** A uniform stream with a vortex in the wake, both brought smoothly to rest on the block. */
function blockFlow(region: Region, { x, y }: Simulation["grid"], { reynolds, kick }: Params): Flow {
  const fields = blankFields(region.size);
  for (let node = 0; node < region.size; node++) {
    const [along, across] = [x[node % region.nx], y[Math.floor(node / region.nx)]];
    const gap = Math.hypot(Math.max(Math.abs(along) - 0.5, 0), Math.max(Math.abs(across) - 0.5, 0));
    const vortex = kick * Math.exp(-2 * ((along - 1.5) ** 2 + across ** 2));
    if (region.leader[node] >= 0) fields.psi[node] = (across + vortex) * (1 - Math.exp(-((gap / 0.4) ** 2)));
    else if (gap > region.spacing / 2) [fields.psi[node], fields.u[node]] = [across, 1];
  }
  region.complete(fields);
  return { region, fields, reynolds };
}

function viewsOf({ height }: Params): View[] {
  const block = outline("Block", [
    [-0.5, -0.5],
    [0.5, -0.5],
    [0.5, 0.5],
    [-0.5, 0.5],
    [-0.5, -0.5],
  ]);
  const above = [0.005, 0.03, 0.15, 0.4, 0.8, 1.3, 2, 3, 5, 7]
    .filter((level) => level < height / 2)
    .concat(height / 2);
  const levels = [...above.map((level) => -level).reverse(), ...above];
  const wake = { overlays: [block], cut: [PROBE, -height / 2, PROBE, height / 2] };
  return [
    flowView("vorticity", { type: "diverging", range: [-3, 3] }, wake),
    flowView("psi", { type: "diverging", levels, contours: true }, wake),
    flowView("v", { type: "diverging", range: [-1, 1] }, wake),
    {
      kind: "history",
      id: "probe",
      title: "Probe history",
      y: { label: `$v$ at (${PROBE}, 0)` },
      curves: [{ name: "probe", label: "Probe" }],
    },
  ];
}

/** The largest |ψ(x, y) + ψ(x, -y)|. */
function asymmetryOf({ region: { nx, ny }, fields: { psi } }: FlowRun): number {
  const mirrored = (node: number): number => (node % nx) + (ny - 1 - Math.floor(node / nx)) * nx;
  return psi.reduce((most, value, node) => Math.max(most, Math.abs(value + psi[mirrored(node)])), 0);
}

function outcomeOf(run: UnsteadyRun, grid: Simulation["grid"], probe: readonly number[]): Outcome {
  const { strouhal, amplitude } = sheddingOf(probe, run.pace.dt);
  const asymmetry = asymmetryOf(run);
  const verdict = Number.isFinite(strouhal)
    ? `A pair of vortices is shed every ${formatNumber(1 / strouhal, 3)}: the Strouhal number is ${formatNumber(strouhal, 2)}.`
    : asymmetry < 0.01
      ? "The wake is symmetric, and sheds no vortices."
      : "The wake has not kept up three cycles, so there is no Strouhal number. A later end time will show whether it does.";
  return {
    values: {
      ...finiteOrNull({ strouhal, amplitude, asymmetry, fluxError: fluxError(run) }),
      ...run.values(),
    },
    data: {
      x: grid.x.slice(),
      y: grid.y.slice(),
      ...flowFields(run),
      t: Float64Array.from(probe, (_, step) => step * run.pace.dt),
      probe: Float64Array.from(probe),
    },
    summary: `${verdict} The result is qualitative.`,
  };
}

export function start({ params }: Setup<Params>): Simulation {
  const { reynolds, cells, length, height, dt, endTime } = params;
  const region = blockRegion(params);
  const { grid } = uniformBox(
    [
      [-UPSTREAM, length - UPSTREAM],
      [-height / 2, height / 2],
    ],
    [region.nx, region.ny],
    false,
  );
  const probed = (UPSTREAM + PROBE) * cells + (region.nx * (region.ny - 1)) / 2;
  const probe: number[] = [];
  const run = new UnsteadyRun(blockFlow(region, grid, params), {
    dt,
    endTime,
    tolerance: 1e-3,
    suddenStart: true,
    onStep: (_, { v }) => probe.push(v[probed]),
  });
  const sample = (): { probe: number } => ({ probe: run.fields.v[probed] });
  probe.push(sample().probe);
  const coarse = `The cell Reynolds number is ${formatNumber(reynolds / cells, 3)}, so expect wiggles ahead of the block. More cells reduce them.`;
  return {
    grid,
    views: viewsOf(params),
    warnings: reynolds / cells > COARSE_CELL_REYNOLDS ? [coarse] : [],
    ...stepping(run),
    ...resumable({ run, probe }),
    sample,
    frame: () => ({ fields: flowFields(run), scalars: sample() }),
    outcome: () => outcomeOf(run, grid, probe),
  };
}
