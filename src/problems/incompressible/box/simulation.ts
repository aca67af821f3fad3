/** What every run in the box shows and reports. */
import type { Axis, Series } from "../../../figures/figure.ts";
import type { View } from "../../../figures/film.ts";
import type { Outcome, Simulation, Snapshot } from "../../simulation.ts";
import { finiteOrNull } from "../../simulation.ts";
import { STABILITY_VIEW } from "../stability.ts";
import { BoxMarch, type BoxCase } from "./march.ts";
import { addDerivative, component, wavenumbersOf } from "./modes.ts";
import { energySpectrum, relativeDivergence, shellWavenumbers } from "./spectra.ts";
import { createTransform, gridFields } from "./transform.ts";

export const ENERGY_VIEW: View = {
  kind: "history",
  id: "energy",
  title: "Energy",
  y: { label: "Mean of $|u|²/2$" },
  curves: [{ name: "energy" }],
};

export const DISSIPATION_VIEW: View = {
  kind: "history",
  id: "dissipation",
  title: "Dissipation",
  y: { label: "$-dK/dt$" },
  curves: [
    { name: "dissipation" },
    { name: "viscous", label: "Viscous", style: "secondary" },
    { name: "subgrid", label: "Subgrid model", style: "secondary" },
    { name: "numerical", label: "Numerical", style: "secondary" },
  ],
};

export const VORTICITY_VIEW: View = {
  kind: "field",
  id: "vorticity",
  title: "Vorticity",
  field: "vorticity",
  label: "$|ω|$",
  coordinates: ["x", "y", "z"],
  scale: { type: "sequential" },
};

export function spectrumView(x: Axis, y: Axis, overlays?: Series[]): View {
  const curves = [{ name: "spectrum", style: "line-points" as const }];
  const axes = { x: { ...x, log: true }, y: { ...y, log: true } };
  return { kind: "profile", id: "spectrum", title: "Spectrum", coordinate: "k", ...axes, curves, overlays };
}

export interface BoxScene {
  views: View[];
  /** More fields for a frame, given the velocity on the nodes. */
  fields?(velocity: Float64Array[], time: number): Snapshot["fields"];
  /** The summary, and what the problem adds to the common values and data. */
  report(march: BoxMarch, velocity: Float64Array[]): Outcome;
}

export function boxSimulation(given: BoxCase, scene: BoxScene): Simulation {
  const march = new BoxMarch(given);
  const { modes, velocity, pace, history } = march;
  const { subgrid } = march.flow;
  const firstCoefficient = subgrid.coefficient?.();
  const transform = createTransform(modes);
  const wavenumbers = wavenumbersOf(modes);
  const x = new Float64Array(modes.nodes).map((_, node) => (node * modes.length) / modes.nodes);
  const k = shellWavenumbers(modes);
  const stability = march.stability(given.viscosity);
  const parts = [0, 1, 2].map((axis) => component(modes, velocity, axis));

  const onNodes = (): Float64Array[] =>
    gridFields(transform, 3).map((field, axis) => (transform.toGrid(parts[axis], field), field));

  const vorticity = (): Float64Array => {
    const [part, squares] = gridFields(transform, 2);
    const spectrum = new Float64Array(2 * modes.count);
    for (let i = 0; i < 3; i++) {
      const j = (i + 1) % 3;
      addDerivative(spectrum.fill(0), parts[j], wavenumbers[i]);
      addDerivative(spectrum, parts[i], wavenumbers[j], -1);
      transform.toGrid(spectrum, part);
      for (let node = 0; node < part.length; node++) squares[node] += part[node] * part[node];
    }
    for (let node = 0; node < part.length; node++) squares[node] = Math.sqrt(squares[node]);
    return squares;
  };

  /** Of the three longitudinal derivatives together. */
  const skewness = (): number => {
    const [slopes] = gridFields(transform, 1);
    let [squares, cubes] = [0, 0];
    for (let axis = 0; axis < 3; axis++) {
      transform.derivativeToGrid(parts[axis], wavenumbers[axis], slopes);
      for (const slope of slopes) {
        squares += slope * slope;
        cubes += slope * slope * slope;
      }
    }
    return (cubes * Math.sqrt(3 * slopes.length)) / squares ** 1.5;
  };

  const sample = (): Record<string, number> => ({
    energy: march.energy,
    dissipation: march.dissipation,
    ...march.budget,
  });

  return {
    grid: { x: x.slice(), y: x.slice(), z: x.slice(), k: k.slice() },
    views: [...scene.views, STABILITY_VIEW],
    warnings: march.warnings,
    pace,
    ...march.kept,
    step: () => march.step(),
    sample,
    frame(): Snapshot {
      const nodal = onNodes();
      const eddyViscosity =
        subgrid.viscosity ?? new Float32Array(transform.size).fill(subgrid.largestViscosity());
      const fields = {
        spectrum: energySpectrum(modes, velocity),
        vorticity: vorticity(),
        ...stability.cloud(march.dt, nodal, given.params.model === "none" ? undefined : eddyViscosity),
        ...scene.fields?.(nodal, pace.time),
      };
      return { fields, scalars: sample() };
    },
    outcome(): Outcome {
      const [u, v, w] = onNodes();
      const { values, data, ...rest } = scene.report(march, [u, v, w]);
      const common = finiteOrNull({
        time: pace.time,
        steps: pace.step,
        dt: march.dt,
        energy: march.energy,
        dissipation: march.dissipation,
        viscousDissipation: march.budget.viscous,
        subgridDissipation: march.budget.subgrid,
        numericalDissipation: march.budget.numerical,
        divergence: relativeDivergence(modes, velocity),
        skewness: skewness(),
        ...(firstCoefficient !== undefined && { firstDynamicConstant: Math.sqrt(firstCoefficient) }),
        ...(subgrid.coefficient && { dynamicConstant: Math.sqrt(subgrid.coefficient()) }),
      });
      const histories = Object.entries(history).map(
        ([name, list]) => [name, Float64Array.from(list)] as const,
      );
      const fields = { x: x.slice(), y: x.slice(), z: x.slice(), u, v, w };
      const spectrum = { k: k.slice(), spectrum: energySpectrum(modes, velocity) };
      return {
        values: { ...common, ...values },
        data: { ...Object.fromEntries(histories), ...spectrum, ...fields, ...data },
        ...rest,
      };
    },
  };
}
