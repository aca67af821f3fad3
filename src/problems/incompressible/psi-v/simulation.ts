/** The parts of a simulation that every streamfunction-velocity problem has. */
import type { Series } from "../../../figures/figure.ts";
import type { FieldScale, FieldView } from "../../../figures/film.ts";
import type { Simulation } from "../../simulation.ts";
import { copyFields } from "./region.ts";
import type { FlowRun } from "./run.ts";

const NAMES = {
  psi: ["Streamlines", "$ψ$"],
  u: ["Velocity $u$", "$u$"],
  v: ["Velocity $v$", "$v$"],
  vorticity: ["Vorticity", "$ω$"],
};

export function flowView(
  field: keyof typeof NAMES,
  scale: FieldScale,
  more: Partial<FieldView> = {},
): FieldView {
  const [title, label] = NAMES[field];
  const id = field === "psi" ? "streamlines" : field;
  return { kind: "field", id, title, field, label, coordinates: ["x", "y"], scale, ...more };
}

export function outline(label: string, points: readonly (readonly [number, number])[]): Series {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
  return { label, x, y, style: "exact" };
}

/** Copies. */
export function flowFields(run: FlowRun): Record<keyof typeof NAMES, Float64Array> {
  return { ...copyFields(run.fields), vorticity: run.vorticity() };
}

export function stepping(run: FlowRun): Pick<Simulation, "pace" | "step" | "save" | "restore"> {
  return {
    pace: run.pace,
    step: () => run.step(),
    save: () => run.save(),
    restore: (saved) => run.restore(saved),
  };
}

/**
 * The most by which the flux through a column, ∫ u dy by the trapezoidal rule, differs from that at the inlet,
 * as a share of it. ψ on the walls fixes the true flux, so this tests the velocities.
 */
export function fluxError({ region: { nx, ny, spacing }, fields: { psi, u } }: FlowRun): number {
  const top = nx * (ny - 1);
  let worst = 0;
  for (let i = 0; i < nx; i++) {
    let sum = (u[i] + u[top + i]) / 2;
    for (let j = 1; j < ny - 1; j++) sum += u[i + j * nx];
    worst = Math.max(worst, Math.abs((sum * spacing) / (psi[top] - psi[0]) - 1));
  }
  return worst;
}
