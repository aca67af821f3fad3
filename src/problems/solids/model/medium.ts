/**
 * Two materials in either formulation of Ghaisas et al., as an equation of state of the compressible solver. The scalars
 * are the first material's mass fraction and then the components of each tensor.
 */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, div, dot, max, min, mul, sqrt, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "../../compressible/solver/gas.ts";
import type { EquationOfState, Primitive, Scalar, Task } from "../../compressible/solver/parts.ts";
import { equalStrain } from "./equal-strain.ts";
import {
  energyDensities,
  equalTemperature,
  type Equilibrium,
  heatCapacities,
  type MixingRule,
} from "./equilibrium.ts";
import { type Formulation, isFluid, type Material, type Mixing, type Pair } from "./material.ts";
import { componentsIn, diagonal, elasticity, type Symmetric, type Tensor } from "./tensor.ts";

/** Each material has at least this share of the volume at the start. */
const LEAST_FRACTION = 1e-6;
/** Where a solid is absent, this trace of it still gives a fluid its ratio of yield stress to modulus. */
const TRACE = 1e-12;

/** What a case says of a point at the start. */
export interface Start {
  /** From 0 to 1: the share of the first material. */
  indicator: number;
  velocity: number[];
  /** The pair's by default. */
  pressure?: number;
  /** The diagonal of g, by default 1. */
  stretches?: readonly number[];
}

/** One tensor with the properties that go with it. */
export interface Carrier {
  g: Tensor;
  /** What |g| should be. */
  compression: Term;
  yieldOverModulus: Term;
}

/** Current at every stage. */
export interface MediumFields {
  volumeFraction: Float64Array;
  densities: Float64Array[];
  deviator: Symmetric;
  elasticEnergy: Float64Array;
}

function both(first: Term): Term[] {
  return [first, sub(1, first)];
}

function bounded(fraction: Term): Term[] {
  return both(min(max(fraction, TRACE), 1 - TRACE));
}

export class Medium implements EquationOfState {
  readonly pair: Pair;
  readonly rule: MixingRule;
  readonly gamma: number;
  readonly gasConstant: number;
  readonly heatCapacity: number;
  readonly ideal: boolean = false;
  readonly leastPressure: number;
  readonly components: (keyof Tensor)[];
  /** Whose each tensor is. A fluid needs none. */
  private readonly owners: (number | "mixture")[];
  private readonly bound: WeakMap<Gas, MediumFields> = new WeakMap();

  constructor(pair: Pair, formulation: Formulation, dimensions: number, mixing: Mixing = "temperature") {
    const solids = [0, 1].filter((m) => !isFluid(pair.materials[m]));
    this.pair = pair;
    this.gamma = pair.materials[0].gamma;
    this.heatCapacity = Math.max(...heatCapacities(pair));
    this.gasConstant = (this.gamma - 1) * this.heatCapacity;
    this.rule = mixing === "strain" ? equalStrain : equalTemperature;
    this.leastPressure = this.rule.leastPressure(pair);
    this.components = componentsIn(dimensions);
    this.owners = formulation === "mixture" && solids.length > 0 ? ["mixture"] : solids;
  }

  get scalars(): Scalar[] {
    const tensors = this.owners.flatMap((owner) =>
      this.components.map((component) => ({ name: `g ${owner} ${component}`, bare: true })),
    );
    return [{ name: "massFraction" }, ...tensors];
  }

  /** The mixture's compression is |g|. */
  primitive({ indicator, velocity, pressure = this.pair.pressure, stretches = [1, 1, 1] }: Start): Primitive {
    const { materials } = this.pair;
    const fractions = both(LEAST_FRACTION + (1 - 2 * LEAST_FRACTION) * indicator).map(Number);
    const masses = materials.map(({ density }, m) => fractions[m] * density);
    const compressions = this.rule.compressions(this.pair, pressure);
    const mean = Number(dot(masses, compressions)) / (masses[0] + masses[1]);
    const tensors = this.owners.flatMap((owner) => {
      const scale = owner === "mixture" ? 1 : Math.cbrt(compressions[owner] / mean);
      const g = diagonal(scale * stretches[0], scale * stretches[1], scale * stretches[2]);
      return this.components.map((component) => Number(g[component]));
    });
    const density = (masses[0] + masses[1]) * stretches[0] * stretches[1] * stretches[2];
    const massFraction = (masses[0] * compressions[0]) / Number(dot(masses, compressions));
    return { density, velocity, pressure, scalars: [massFraction, ...tensors] };
  }

  energy({ density, pressure, scalars = [] }: Primitive): number {
    const { volumeFractions } = this.rule.atPressure(this.pair, density, both(scalars[0]), pressure);
    const thermal = div(dot(volumeFractions, energyDensities(this.pair, pressure)), density);
    return Number(add(thermal, this.elasticEnergy(this.laws(scalars), scalars[0], volumeFractions[0])));
  }

  pressure({ density, scalars = [] }: Primitive, energy: number): number {
    return Number(this.settle(density, energy, scalars).pressure);
  }

  temperature({ density, pressure, scalars = [] }: Primitive): number {
    return Number(this.rule.atPressure(this.pair, density, both(scalars[0]), pressure).temperature);
  }

  soundSpeed({ density, pressure, scalars = [] }: Primitive): number {
    return Number(
      this.waveSpeed(density, this.rule.atPressure(this.pair, density, both(scalars[0]), pressure)),
    );
  }

  bind(gas: Gas): Task {
    const state = this.settle(gas.density, gas.energy, gas.scalars);
    const [volumeFraction, elasticEnergy, ...densities] = gas.fields(4);
    const parts = (["xx", "xy", "yy", "zz"] as const).filter((part) => state.deviator[part] !== 0);
    const stresses = gas.fields(parts.length);
    const deviator = {
      ...state.deviator,
      ...Object.fromEntries(parts.map((part, k) => [part, stresses[k]])),
    };
    this.bound.set(gas, { volumeFraction, densities, deviator, elasticEnergy });
    return pointwise(
      [gas.pressure, state.pressure],
      [gas.temperature, state.temperature],
      [gas.soundSpeed, this.waveSpeed(gas.density, state)],
      [volumeFraction, state.volumeFractions[0]],
      [elasticEnergy, state.elasticEnergy],
      ...densities.map((field, m) => [field, state.densities[m]] as const),
      ...stresses.map((field, k) => [field, state.deviator[parts[k]]] as const),
    );
  }

  fieldsOf(gas: Gas): MediumFields {
    const fields = this.bound.get(gas);
    if (!fields) throw new Error("The gas is not of this medium.");
    return fields;
  }

  carriersOf(gas: Gas): Carrier[] {
    const { volumeFraction, densities } = this.fieldsOf(gas);
    return this.tensorsIn(gas.scalars).map((g, k) => {
      const owner = this.owners[k];
      const shares = owner === "mixture" ? bounded(volumeFraction) : both(1 - owner);
      return {
        g,
        compression:
          owner === "mixture"
            ? div(gas.density, this.mixed("density", both(volumeFraction)))
            : div(densities[owner], this.pair.materials[owner].density),
        yieldOverModulus: div(this.mixed("yieldStress", shares), this.mixed("shearModulus", shares)),
      };
    });
  }

  /** Weighted by volume. Beside a fluid it is the solid's own, so that the fluid does not show as yielding. */
  yieldStress(volumeFraction: Term): Term {
    if (this.pair.materials.some(isFluid)) return this.mixed("yieldStress", [1, 1]);
    return this.mixed("yieldStress", bounded(volumeFraction));
  }

  private mixed(property: keyof Material, shares: readonly Term[]): Term {
    return add(...this.pair.materials.map((material, m) => mul(material[property], shares[m])));
  }

  private tensorsIn(scalars: readonly Term[]): Tensor[] {
    const { components } = this;
    return this.owners.map((_, k) => ({
      ...diagonal(1, 1, 1),
      ...Object.fromEntries(components.map((name, i) => [name, scalars[1 + k * components.length + i]])),
    }));
  }

  private laws(scalars: readonly Term[]): ReturnType<typeof elasticity>[] {
    return this.tensorsIn(scalars).map(elasticity);
  }

  private elasticEnergy(laws: readonly { energy: Term }[], massFraction: Term, volumeFraction: Term): Term {
    const { materials } = this.pair;
    const shares = bounded(volumeFraction);
    const moduli = this.owners.map((owner) =>
      owner === "mixture"
        ? div(this.mixed("shearModulus", shares), this.mixed("density", shares))
        : mul(bounded(massFraction)[owner], materials[owner].shearModulus / materials[owner].density),
    );
    return add(...laws.map(({ energy }, k) => mul(moduli[k], energy)));
  }

  private waveSpeed(density: Term, { pressure, volumeFractions }: Equilibrium): Term {
    const shares = bounded(volumeFractions[0]);
    const moduli = this.pair.materials.map(({ gamma, pInfinity }) => mul(gamma, add(pressure, pInfinity)));
    const bulk = dot(this.rule.stiffnessShares(this.pair, shares), moduli);
    return sqrt(div(add(bulk, mul(4 / 3, this.mixed("shearModulus", shares))), density));
  }

  /** The mixture's elastic energy depends on the volume fractions, which depend on it: hence two passes. */
  private settle(
    density: Term,
    energy: Term,
    scalars: readonly Term[],
  ): Equilibrium & { deviator: Symmetric; elasticEnergy: Term } {
    const { pair, owners } = this;
    const [laws, massFractions] = [this.laws(scalars), both(scalars[0])];
    const [first, second] = pair.materials;
    const passes = owners[0] === "mixture" && first.pInfinity !== second.pInfinity ? 2 : 1;
    let state = this.rule.atPressure(pair, density, massFractions, pair.pressure);
    let elasticEnergy: Term = 0;
    for (let pass = 0; pass < passes; pass++) {
      elasticEnergy = this.elasticEnergy(laws, scalars[0], state.volumeFractions[0]);
      state = this.rule.atEnergy(pair, density, massFractions, sub(energy, elasticEnergy));
    }
    const shares = bounded(state.volumeFractions[0]);
    const moduli = owners.map((owner) =>
      owner === "mixture"
        ? this.mixed("shearModulus", shares)
        : mul(shares[owner], pair.materials[owner].shearModulus),
    );
    const [xx, xy, yy, zz] = (["xx", "xy", "yy", "zz"] as const).map((part) =>
      add(...laws.map(({ stress }, k) => mul(moduli[k], stress[part]))),
    );
    return { ...state, elasticEnergy, deviator: { xx, xy, yy, zz } };
  }
}
