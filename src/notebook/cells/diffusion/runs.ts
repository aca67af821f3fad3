/** The runs that put an analysis of convection with diffusion to the test. */
import type { Model } from "../../../analysis/diffusion/model.ts";
import type { JsonObject } from "../../../input/json.ts";
import type { Confirmation } from "../confirmation.ts";
import type { LineValues, PlaneValues } from "./cells.ts";

const LINE_NODES = 256;
const PLANE_NODES = 48;
const CAVITY_NODES = 129;
/** Roughly the greatest speed on the row under the lid of that grid, at Reynolds numbers of a few thousand. */
const SPEED_UNDER_LID = 0.8;
/** How far from the limit on Pe the two runs lie. A grid holds only some waves, so its own limit is a little higher. */
const MARGIN = 0.01;

function runOf(options: LineValues | PlaneValues, label: string, changes: JsonObject): Confirmation {
  const { scheme, integrator, cfl, diffusionNumber, method, filter, filterEvery } = options;
  const own: JsonObject =
    "angle" in options
      ? {
          nodes: [PLANE_NODES, PLANE_NODES],
          domain: [
            [0, 1],
            [0, options.aspectRatio],
          ],
          angle: options.angle,
          planeFilter: options.planeFilter,
        }
      : { nodes: LINE_NODES, damkohler: options.damkohler, cutoff: options.cutoff };
  const cell = {
    kind: "run" as const,
    problem: `convection-diffusion-${"angle" in options ? 2 : 1}d`,
    scheme,
    integrator: typeof integrator === "string" ? integrator : integrator.name,
    params: { cfl, diffusionNumber, method, filter, filterEvery, ...own, ...changes },
  };
  return { label, cell };
}

/** The wave nearest the marker's that fits the grid. */
export function markerRun(options: LineValues | PlaneValues): Confirmation {
  const phase = (kh: number, nodes: number, coordinate: string): string =>
    `${Math.round((kh * nodes) / (2 * Math.PI))} ${coordinate}`;
  const turns =
    "angle" in options
      ? `${phase(options.kxh, PLANE_NODES, "x")} + ${phase(options.kyh, PLANE_NODES, `y/${options.aspectRatio}`)}`
      : phase(options.kh, LINE_NODES, "x");
  const steps = Math.max(60, 2 * options.filterEvery);
  return runOf(options, "Run the marker's wave", { initial: `cos(2pi (${turns}))`, steps });
}

/** A cavity at the marker's Pe, for the row under the top of a square. Its Reynolds number follows from N_c/Pe. */
export function lidRuns(
  options: LineValues | PlaneValues,
  { damping }: Model,
  { nodes, node }: Record<"nodes" | "node", number>,
): Confirmation[] {
  if (!("angle" in options) || options.angle !== 0 || options.aspectRatio !== 1 || node !== nodes - 1)
    return [];
  const { scheme, integrator, cfl, diffusionNumber, method } = options;
  const reynolds = Math.round(((CAVITY_NODES - 1) * cfl) / (SPEED_UNDER_LID * diffusionNumber));
  if (damping || method !== "lines" || !(reynolds >= 1000 && reynolds <= 10000)) return [];
  const cell = {
    kind: "run" as const,
    problem: "cavity-2d",
    scheme,
    integrator: typeof integrator === "string" ? integrator : integrator.name,
    params: { nodes: CAVITY_NODES, reynolds, diffusionNumber, endTime: 40 },
    view: "spectrum",
  };
  return [{ label: "Run a cavity with about this step under its lid", cell }];
}

/** The marker's wave on the bounded line. None for a prescribed end, or for what a bounded run cannot measure. */
export function nodeRuns(
  options: LineValues | PlaneValues,
  { axes, damping, cutoff }: Model,
  { nodes, node }: Record<"nodes" | "node", number>,
): Confirmation[] {
  if ("angle" in options || damping || cutoff > 0 || axes[0].roots.length > 1) return [];
  const { kh, cfl, diffusionNumber } = options;
  if (node === 1 || node === nodes || cfl + diffusionNumber === 0) return [];
  const exact = `exp((B - alpha (${kh}/h)^2) t) cos(${kh} ((x - c t)/h - ${node - 1}))`;
  const changes = { boundary: "bounded", nodes, node, kh, exact, steps: 20 };
  const { label, cell } = runOf(options, `Run the marker's wave at node ${node}`, changes);
  return [{ label, cell: { ...cell, view: "history" } }];
}

export function limitRuns(options: LineValues | PlaneValues, limit: number): Confirmation[] {
  const initial = `sin(2pi x) + 0.001 noise(${"angle" in options ? "x, y" : "x"})`;
  return (["below", "above"] as const).map((side) => {
    const diffusionNumber = Number((limit * (side === "below" ? 1 - MARGIN : 1 + MARGIN)).toPrecision(4));
    const steps = Math.max(2000, 2 * options.filterEvery);
    const { label, cell } = runOf(options, `Run just ${side} the limit on Pe`, {
      initial,
      diffusionNumber,
      steps,
    });
    return { label, cell: { ...cell, view: "history" } };
  });
}
