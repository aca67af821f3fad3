/** Runs a case of solids in one formulation or both, with the views and results that all cases share. */
import type { Figure } from "../../figures/figure.ts";
import type { View } from "../../figures/film.ts";
import { extent } from "../../figures/range.ts";
import { type Kept, resumable } from "../../numerics/saved.ts";
import { gridOf } from "../compressible/solver/mesh.ts";
import type { GasSolver } from "../compressible/solver/solver.ts";
import { maxNorm } from "../norms.ts";
import { finiteOrNull, type Simulation, type Snapshot } from "../simulation.ts";
import { type SolidCase, type SolidSetup, solidSolver } from "./model/solver.ts";
import { COMPARED, type Looks, named, shownIn, solidViews } from "./views.ts";

export type Fields = Record<string, Float64Array>;

/** A run at one moment. Its fields are copies. */
export interface Moment {
  time: number;
  grid: Fields;
  field(name: string): Float64Array;
}

export interface Showing extends Looks {
  /** The case's own fields and values, for every frame and for the outcome. */
  measure?(moment: Moment, forFrame: boolean): { fields?: Fields; values?: Record<string, number> };
  /** Further views. */
  views?: View[];
  warnings?: string[];
  /** Those that the finished run gives cause for. */
  lateWarnings?(values: Record<string, number>): string[];
  summary(values: Record<string, number>): string;
  /** Called after every step. */
  observe?(moment: Moment): void;
  kept?: Record<string, Kept>;
  figures?(grid: Fields): Figure[];
}

function momentsOf(solver: GasSolver): () => Moment {
  const grid = gridOf(solver.gas.mesh);
  return () => ({ time: solver.pace.time, grid, field: (name) => solver.field(name) });
}

/** Of each material, over the volume of a cell. */
function massesOf({ field, grid }: Moment, { axisymmetric }: SolidCase): number[] {
  const [density, fraction] = [field("density"), field("massFraction")];
  const masses = [0, 0];
  density.forEach((value, node) => {
    const mass = axisymmetric ? value * grid.y[Math.floor(node / grid.x.length)] : value;
    masses[0] += mass * fraction[node];
    masses[1] += mass * (1 - fraction[node]);
  });
  return masses;
}

export function simulateSolid(setup: SolidSetup, solid: SolidCase, showing: Showing): Simulation {
  const { formulation } = setup.params;
  const solver = solidSolver(solid, setup, formulation === "both" ? "mixture" : formulation);
  const twin = formulation === "both" ? solidSolver(solid, setup, "per-material") : undefined;
  const [now, twinNow] = [momentsOf(solver), twin && momentsOf(twin)];
  const { pace } = solver;
  const names = shownIn(solid.nodes.length);
  const initialMasses = massesOf(now(), solid);

  function observe(forFrame: boolean): { fields: Fields; scalars: Snapshot["scalars"] } {
    const moment = now();
    const own = showing.measure?.(moment, forFrame);
    const fields: Fields = Object.fromEntries(names.map((name) => [name, moment.field(name)]));
    const [firstMassChange, secondMassChange] = massesOf(moment, solid).map(
      (mass, m) => mass / initialMasses[m] - 1,
    );
    const [minDensity, maxDensity] = extent(fields.density);
    const scalars: Snapshot["scalars"] = { firstMassChange, secondMassChange, minDensity, maxDensity };
    if (twinNow) {
      for (const name of solid.nodes.length === 1 ? names : COMPARED) {
        const other = twinNow().field(name);
        if (solid.nodes.length === 1 || !forFrame) fields[named("perMaterial", name)] = other;
        if (!COMPARED.includes(name)) continue;
        fields[`${name}Difference`] = fields[name].map((value, node) => value - other[node]);
        scalars[`${name}Difference`] = maxNorm(fields[`${name}Difference`]);
      }
    }
    return {
      fields: { ...fields, ...own?.fields },
      scalars: { ...scalars, steps: pace.step, ...own?.values },
    };
  }

  return {
    grid: now().grid,
    views: [...solidViews(solid.nodes.length, twin !== undefined, showing), ...(showing.views ?? [])],
    warnings: showing.warnings ?? [],
    pace,
    step(): void {
      solver.step();
      twin?.step(solver.gas.dt);
      showing.observe?.(now());
    },
    frame: () => observe(true),
    outcome() {
      const { fields, scalars } = observe(false);
      const grid = gridOf(solver.gas.mesh);
      return {
        values: finiteOrNull({ time: pace.time, stages: solver.stages, ...scalars }),
        data: { ...grid, ...fields },
        summary: pace.finished ? showing.summary(scalars) : "",
        warnings: pace.finished ? showing.lateWarnings?.(scalars) : [],
        figures: showing.figures?.(grid),
      };
    },
    dispose(): void {
      solver.dispose();
      twin?.dispose();
    },
    ...resumable({ solver, ...(twin && { twin }), ...showing.kept }),
  };
}
