/** Physical and subgrid transport coefficients. */
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { add, div, mul, sqrt, type Term } from "../../../numerics/pointwise/terms.ts";
import type { NodalModelId } from "../../subgrid/catalogue.ts";
import type { Triple } from "../../subgrid/flow.ts";
import { createSubgridModel, type SubgridSettings } from "../../subgrid/model.ts";
import type { Gas } from "./gas.ts";
import { velocityGradient } from "./kinematics.ts";
import type { Coefficients, Diffusivity, Part } from "./parts.ts";

export type ViscosityLaw = number | Part<Term>;

export interface Ratios {
  prandtl: number;
  /** Without it, scalars do not diffuse. */
  schmidt?: number;
}

/** μ = viscosity (T/temperature)^exponent */
export function powerLaw(viscosity: number, temperature: number, exponent: number): ViscosityLaw {
  return (gas) => {
    const field = gas.field();
    gas.onStage(() => {
      for (let node = 0; node < field.length; node++)
        field[node] = viscosity * (gas.temperature[node] / temperature) ** exponent;
    });
    return field;
  };
}

/** Sutherland's law, with μ = `viscosity` at `temperature`. */
export function sutherland(viscosity: number, temperature: number, constant: number): ViscosityLaw {
  const scale = (viscosity * (temperature + constant)) / temperature ** 1.5;
  return (gas) =>
    gas.derive(div(mul(scale, gas.temperature, sqrt(gas.temperature)), add(gas.temperature, constant)));
}

function following(gas: Gas, shear: Term, { prandtl, schmidt }: Ratios): Coefficients {
  const { gamma, heatCapacity } = gas.equationOfState;
  const diffusivity = schmidt === undefined ? 0 : div(shear, mul(schmidt, gas.density));
  return {
    shear,
    conductivity: mul((gamma * heatCapacity) / prandtl, shear),
    species: gas.scalars.map(() => diffusivity),
  };
}

export function molecular(law: ViscosityLaw, ratios: Ratios): Diffusivity {
  return (gas) => following(gas, typeof law === "number" ? law : law(gas), ratios);
}

function padded<T>([x, y, z]: readonly T[], absent: T): Triple<T> {
  return [x, y ?? absent, z ?? absent];
}

/** An eddy viscosity, shown as `eddyViscosity`. The ratios are the turbulent ones. */
export function subgrid(id: NodalModelId, ratios: Ratios, settings?: SubgridSettings): Diffusivity {
  return (gas) => {
    const { mesh, density, dimensions } = gas;
    const [zero, eddy] = gas.fields(2);
    const width = valuesOf(mesh.volume, gas.size).map((volume) => volume ** (1 / dimensions));
    const model = createSubgridModel(
      id,
      { shape: padded(mesh.shape, 1), periodic: padded(mesh.periodic, true), width },
      settings,
    );
    const rows = velocityGradient(gas).map((row) =>
      padded(
        row.map((term) => gas.derive(term)),
        zero,
      ),
    );
    const flow = {
      density,
      velocity: padded(gas.velocity, zero),
      gradient: padded(rows, padded([zero], zero)).flat(),
    };
    gas.onStage(() => model.viscosity(flow, eddy));
    gas.shown.eddyViscosity = eddy;
    return following(gas, mul(density, eddy), ratios);
  };
}
