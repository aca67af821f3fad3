/** The force of a subgrid model on the modes of the box. */
import { maxNorm } from "../../norms.ts";
import { isNodal, type NodalModelId, type SubgridModelId } from "../../subgrid/catalogue.ts";
import { subgridStress, symmetricPairs, type SubgridGrid, type TestFilter } from "../../subgrid/flow.ts";
import { createSubgridModel } from "../../subgrid/model.ts";
import { equilibriumEnergy, subgridEnergyFlux, subgridEnergySource } from "../../subgrid/one-equation.ts";
import { spectralViscosity } from "../../subgrid/spectral.ts";
import { topHatFilter, type TestFilterRule } from "../../subgrid/test-filter.ts";
import { addDerivative, addScaled, component, squaresOf, wavenumbersOf, type Modes } from "./modes.ts";
import { energySpectrum } from "./spectra.ts";
import { createTransform, gridFields, type BoxTransform } from "./transform.ts";

export interface SubgridChoice {
  model?: SubgridModelId;
  smagorinskyConstant?: number;
  testFilter?: "sharp" | TestFilterRule;
}

/** A state is a velocity, followed for the one-equation model by the spectrum of the subgrid energy. */
export interface SubgridForce {
  stateOf(velocity: Float64Array): Float64Array;
  /** Writes the force, not yet projected, and after it the rate of any subgrid energy. */
  evaluate(state: Float64Array, out: Float64Array): void;
  /** These three describe the last state that was evaluated. */
  largestViscosity(): number;
  readonly viscosity?: Float64Array;
  /** The dynamic model's C_s². */
  coefficient?(): number;
}

export function stateSize({ count }: Modes, model?: SubgridModelId): number {
  return 2 * count * (model === "one-equation" ? 4 : 3);
}

function spectralForce(modes: Modes, wavenumbers: readonly Float64Array[]): SubgridForce {
  const cutoff = modes.cutoff * modes.unit;
  // The viscosity is this profile times the root of E(k_c).
  const profile = squaresOf(wavenumbersOf(modes)).map((square) =>
    spectralViscosity(Math.sqrt(square), cutoff, 1),
  );
  const gains = squaresOf(wavenumbers).map((square, mode) => square * profile[mode]);
  const peak = maxNorm(profile);
  let level = 0;
  return {
    stateOf: (velocity) => velocity.slice(),
    evaluate(state: Float64Array, out: Float64Array): void {
      level = Math.sqrt(energySpectrum(modes, state)[modes.cutoff - 1]);
      out.fill(0);
      for (let i = 0; i < 3; i++)
        addScaled(component(modes, out, i), component(modes, state, i), gains, -level);
    },
    largestViscosity: () => peak * level,
  };
}

function sharpFilter(modes: Modes, transform: BoxTransform): TestFilter {
  const spectrum = new Float64Array(2 * modes.count);
  // The last shell ends at cutoff + 1/2, and the filter at half of that.
  const radius = ((modes.cutoff + 0.5) * modes.unit) / 2;
  const gains = squaresOf(wavenumbersOf(modes)).map((square) => Number(square < radius * radius));
  return (field, out) => {
    transform.toModes(field, spectrum);
    for (let at = 0; at < spectrum.length; at++) spectrum[at] *= gains[at >> 1];
    transform.toGrid(spectrum, out);
  };
}

function nodalForce(
  modes: Modes,
  id: NodalModelId,
  { smagorinskyConstant: constant, testFilter = "sharp" }: SubgridChoice,
  wavenumbers: readonly Float64Array[],
): SubgridForce {
  const { nodes, count } = modes;
  const grid: SubgridGrid = {
    shape: [nodes, nodes, nodes],
    periodic: [true, true, true],
    width: modes.length / nodes,
  };
  const transform = createTransform(modes);
  const [u, v, w, subgridEnergy, viscosity, work] = gridFields(transform, 6);
  const flow = { velocity: [u, v, w] as const, gradient: gridFields(transform, 9), subgridEnergy };
  const spectrum = new Float64Array(2 * count);
  const model = createSubgridModel(id, grid, {
    constant,
    testFilter: testFilter === "sharp" ? sharpFilter(modes, transform) : topHatFilter(grid, testFilter),
  });
  const carriesEnergy = id === "one-equation";

  const resolve = (velocity: Float64Array): void => {
    for (let i = 0; i < 3; i++) {
      const part = component(modes, velocity, i);
      transform.toGrid(part, flow.velocity[i]);
      for (let j = 0; j < 3; j++) transform.derivativeToGrid(part, wavenumbers[j], flow.gradient[3 * i + j]);
    }
  };
  const energyRate = (energy: Float64Array, out: Float64Array): void => {
    subgridEnergySource(flow, grid, viscosity, work);
    transform.toModes(work, out);
    for (let axis = 0; axis < 3; axis++) {
      transform.derivativeToGrid(energy, wavenumbers[axis], work);
      subgridEnergyFlux(flow, viscosity, axis, work, work);
      transform.toModes(work, spectrum);
      addDerivative(out, spectrum, wavenumbers[axis], -1);
    }
  };

  return {
    viscosity,
    stateOf(velocity: Float64Array): Float64Array {
      const state = new Float64Array(stateSize(modes, id));
      state.set(velocity);
      if (!carriesEnergy) return state;
      resolve(velocity);
      equilibriumEnergy(flow, grid, work, constant);
      transform.toModes(work, component(modes, state, 3));
      return state;
    },
    evaluate(state: Float64Array, out: Float64Array): void {
      resolve(state);
      if (carriesEnergy) transform.toGrid(component(modes, state, 3), subgridEnergy);
      model.viscosity(flow, viscosity);
      out.fill(0);
      for (const [i, j] of symmetricPairs) {
        subgridStress(flow, viscosity, i, j, work);
        transform.toModes(work, spectrum);
        addDerivative(component(modes, out, i), spectrum, wavenumbers[j], -1);
        if (i !== j) addDerivative(component(modes, out, j), spectrum, wavenumbers[i], -1);
      }
      if (carriesEnergy) energyRate(component(modes, state, 3), component(modes, out, 3));
    },
    largestViscosity: () => maxNorm(viscosity),
    ...(id === "dynamic" && { coefficient: () => model.coefficient }),
  };
}

/** `wavenumbers` stand in every derivative of the model. */
export function createSubgridForce(
  modes: Modes,
  choice: SubgridChoice,
  wavenumbers: readonly Float64Array[] = wavenumbersOf(modes),
): SubgridForce {
  const { model = "none" } = choice;
  if (isNodal(model)) return nodalForce(modes, model, choice, wavenumbers);
  if (model === "spectral") return spectralForce(modes, wavenumbers);
  return {
    stateOf: (velocity) => velocity.slice(),
    evaluate: (_, out) => void out.fill(0),
    largestViscosity: () => 0,
  };
}
