/** Runs a case in two or three dimensions by any method, with the views, histories and results that all share. */
import type { FieldScale, FieldView, View } from "../../../figures/film.ts";
import { extent } from "../../../figures/range.ts";
import { errorsOf } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { switchedOn } from "../../race.ts";
import { finiteOrNull, type Simulation } from "../../simulation.ts";
import { withSensorPeaks } from "../methods/fernandez/watch.ts";
import type { MethodParams } from "../methods/index.ts";
import type { Gas } from "../solver/gas.ts";
import { nodeGrid, onNodes } from "../solver/on-nodes.ts";
import type { GasCase } from "../solver/parts.ts";
import { type Presentation, simulate } from "../solver/simulate.ts";
import type { GasSolver } from "../solver/solver.ts";
import { densityGradient, vorticityOf } from "./derived.ts";
import { ERROR_VIEW, EXTREMES_VIEW, gasFieldView } from "./views.ts";

/** A run at one moment, on the method's own nodes or cell centres. Read the gas's fields, and change none. */
export interface Moment {
  gas: Gas;
  time: number;
}

/** What a case says of itself beside its physics. */
export interface Showing {
  /** Fields whose views come first, such as "species" or "v". */
  leading?: string[];
  /** The fields to map, in place of the usual ones, for a flow without shocks. */
  only?: string[];
  /** The exact values of one field. They give `maxError`, `rmsError`, a map and a history, and a line in its cut. */
  exact?: { field: string; at(position: readonly number[], time: number): number };
  /** The case's own values, found for every frame, so that a history may name them. */
  measure?(moment: Moment): Record<string, number>;
  /** The values that the table shows, with their headings. */
  columns?: Record<string, string>;
  /** What every map takes, such as a `cut`, `overlays` or `probes`. */
  maps?: Partial<FieldView>;
  /** In place of the usual colour scales, by field. */
  scales?: Record<string, FieldScale>;
  /** Further views, such as histories of the measures. */
  views?: View[];
  /** A sentence of notation. */
  summary(values: Record<string, number>): string;
  warnings?: string[];
}

const FLOW = ["density", "schlieren", "pressure", "mach", "vorticity"];
const COEFFICIENTS = [
  "sensor",
  "artificialBulk",
  "artificialShear",
  "artificialConductivity",
  "artificialMass",
];
/** In `Gas.shown`, and mapped only on request. */
const STATE = ["u", "v", "w", "velocity", "temperature", "energy"];

/** The tracks of a race share their views, so it shows the coefficients that every method has a name for. */
function mappedFields({ shown, case: { scalars = [] } }: Gas, racing: boolean): string[] {
  const carried = scalars.map(({ name }) => name);
  const artificial = racing
    ? [...COEFFICIENTS, ...(carried.length > 0 ? ["artificialSpecies"] : [])]
    : [...COEFFICIENTS, ...Object.keys(shown)].filter((name) => shown[name] !== 0 && !STATE.includes(name));
  return [...FLOW, ...carried, ...artificial];
}

export function presentPlane(solver: GasSolver, showing: Showing, racing: boolean): Presentation {
  const { gas, pace } = solver;
  const { leading = [], only, exact, columns = {}, maps, scales = {}, views = [] } = showing;
  const mapped = [
    ...new Set([...leading, ...(only ?? mappedFields(gas, racing)), ...(exact ? [exact.field] : [])]),
  ];
  const initialMass = gas.integral(gas.density);

  const fieldOf = (name: string): Float64Array =>
    name === "schlieren"
      ? densityGradient(gas)
      : name === "vorticity"
        ? vorticityOf(gas)
        : solver.field(name);

  function observe(names: readonly string[]): {
    fields: Record<string, Float64Array>;
    scalars: Record<string, number>;
  } {
    const fields = Object.fromEntries(names.map((name) => [name, fieldOf(name)]));
    const [minDensity, maxDensity] = extent(gas.density);
    const [minPressure, maxPressure] = extent(gas.pressure);
    const massChange = gas.integral(gas.density) / initialMass - 1;
    const own = showing.measure?.({ gas, time: pace.time });
    const scalars = {
      minDensity,
      maxDensity,
      minPressure,
      maxPressure,
      massChange,
      steps: pace.step,
      ...own,
    };
    if (!exact) return { fields, scalars };
    const { positions } = gas.mesh;
    const truth = positions[0].map((_, node) =>
      exact.at(
        positions.map((values) => values[node]),
        pace.time,
      ),
    );
    const { error, ...norms } = errorsOf(fields[exact.field], truth);
    return { fields: { ...fields, error }, scalars: { ...scalars, ...norms } };
  }

  const mapOf = (name: string): FieldView => ({
    ...gasFieldView(gas, name),
    ...(name === exact?.field && { error: "error" }),
    ...(name in scales && { scale: scales[name] }),
    ...maps,
  });
  return {
    grid: nodeGrid(solver),
    warnings: showing.warnings,
    views: [
      ...mapped.map(mapOf),
      ...(exact ? [mapOf("error"), ERROR_VIEW] : only ? [] : [EXTREMES_VIEW]),
      ...views,
      {
        kind: "readout",
        id: "measures",
        title: "Measures",
        columns: ["Value"],
        counts: ["steps"],
        rows: Object.entries({ ...columns, steps: "Steps" }).map(([name, label]) => ({
          label,
          scalars: [name],
        })),
      },
    ],
    frame() {
      const { fields, scalars } = observe(mapped);
      return { fields: onNodes(solver, fields), scalars };
    },
    outcome() {
      const velocities = ["u", "v", "w"].slice(0, gas.dimensions);
      const { fields, scalars } = observe([
        ...new Set([...mapped, "density", "pressure", ...velocities, "temperature"]),
      ]);
      return { values: finiteOrNull(scalars), data: fields, summary: showing.summary(scalars) };
    },
  };
}

export function isRacing({ method, rivals }: MethodParams): boolean {
  return switchedOn(rivals).some((rival) => rival !== method);
}

export function simulatePlane(
  setup: Setup<MethodParams>,
  gasCase: GasCase,
  showing: Showing,
): Promise<Simulation> {
  return simulate(setup, gasCase, (solver) =>
    withSensorPeaks(solver, presentPlane(solver, showing, isRacing(setup.params))),
  );
}
