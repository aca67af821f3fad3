/** How a velocity field is shown and judged. */
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { Formula } from "../../../numerics/expression/formula.ts";
import type { Box } from "../../box.ts";
import type { FixedClock } from "../../clock.ts";
import { gridOf, positionOf, sampleAt } from "../../grids/points.ts";
import { errorsOf, maxNorm, meanSquare, type Errors } from "../../norms.ts";
import { finiteOrNull, type Outcome, type Snapshot } from "../../simulation.ts";

export interface Flow {
  box: Box;
  pace: FixedClock;
  /** u and v, which the run updates in place. */
  velocity: Float64Array[];
  exact: Formula[] | null;
}

export function viewsOf({ box: { coordinates, lines }, velocity, exact }: Flow): View[] {
  const diagonal = [0, 1].flatMap((end) => lines.map(({ domain }) => domain[end]));
  const field = { kind: "field", coordinates, cut: diagonal } as const;
  const components = ["u", "v"].map((name, index): View => {
    const size = maxNorm(velocity[index]);
    const signed = size === 0 || velocity[index].some((value) => value < -1e-9 * size);
    const scale = { type: signed ? "diverging" : "sequential", contours: true } as const;
    return { ...field, id: name, title: `Velocity $${name}$`, field: name, label: `$${name}$`, scale };
  });
  const largest = maxNorm(velocity[0]) || 1;
  const y = { label: "mean $(u² + v²)$" };
  const views: View[] = [
    ...components,
    {
      ...field,
      id: "decades",
      title: "$u$ on a log scale",
      field: "u",
      label: "$u$",
      scale: { type: "log", range: [1e-4 * largest, largest], grows: true },
    },
    { kind: "history", id: "energy", title: "Energy", y, curves: [{ name: "energy" }] },
  ];
  if (!exact) return views;
  return [
    ...views,
    {
      ...field,
      id: "error",
      title: "Error",
      field: "error",
      label: "$u - u_{exact}$",
      scale: { type: "diverging" },
    },
  ];
}

export function energyOf({ velocity: [u, v] }: Flow): number {
  return meanSquare(u) + meanSquare(v);
}

function errorOf({ box, pace, velocity, exact }: Flow, component: number): Errors | null {
  return exact && errorsOf(velocity[component], sampleAt(exact[component], box, pace.time));
}

export function snapshotOf(flow: Flow): Snapshot {
  const [u, v] = flow.velocity;
  const errors = errorOf(flow, 0);
  return {
    fields: { u: u.slice(), v: v.slice(), ...(errors && { error: errors.error }) },
    scalars: { energy: energyOf(flow) },
  };
}

export function outcomeOf(flow: Flow, initialEnergy: number): Outcome {
  const { time, step: steps, dt } = flow.pace;
  const [u, v] = flow.velocity;
  const errors = [0, 1].map((component) => errorOf(flow, component) ?? { maxError: NaN, rmsError: NaN });
  const maxError = Math.max(errors[0].maxError, errors[1].maxError);
  const rmsError = Math.hypot(errors[0].rmsError, errors[1].rmsError) / Math.SQRT2;
  const maxAbs = maxNorm(u);
  const [peakX, peakY] = positionOf(
    flow.box,
    u.findIndex((value) => Math.abs(value) === maxAbs),
  );
  const peak = `$|u|$ peaks at ${formatNumber(maxAbs)}, at (${formatNumber(peakX, 3)}, ${formatNumber(peakY, 3)})`;
  const error = flow.exact ? ` The RMS error is ${formatNumber(rmsError, 3)}.` : "";
  return {
    values: finiteOrNull({
      time,
      steps,
      dt,
      maxError,
      rmsError,
      maxAbs,
      peakX,
      peakY,
      energy: energyOf(flow),
      initialEnergy,
    }),
    data: { ...gridOf(flow.box), u: u.slice(), v: v.slice() },
    summary: `At $t$ = ${formatNumber(time, 3)}, ${peak}.${error}`,
  };
}
