/** What every case of solids declares. */
import {
  choiceOption,
  groupOption,
  numberOption,
  option,
  type Option,
  optionalNumber,
} from "../../input/options.ts";
import { z } from "zod";
import { endTimeOption } from "../end-time.ts";
import type { NamedScheme } from "../problem.ts";
import type { Formulation, Material } from "./model/material.ts";

export type ArtificialConstants = {
  shear: number;
  bulk: number;
  conductivity: number;
  species: number;
  overshoot: number;
  diffuses: "mass" | "volume";
};

export type SolidParams = {
  formulation: Formulation | "both";
  thickness: number;
  endTime: number;
  cfl: number;
  dt: number | null;
  artificial: ArtificialConstants;
};

export const SOLID_EQUATION: string = String.raw`\frac{\partial \rho\mathbf u}{\partial t} + \nabla\cdot(\rho\,\mathbf u\mathbf u - \boldsymbol\sigma) = 0,\quad \frac{\partial \mathbf g}{\partial t} + \mathbf u\cdot\nabla\mathbf g + \mathbf g\,\nabla\mathbf u = \text{plastic flow},\quad \boldsymbol\sigma = -p\,\mathbf I - \mu\,|\mathbf g|\,(\hat{\mathbf G}^2 - \hat{\mathbf G})'`;

export const solidNumerics: { scheme: NamedScheme; integrator: string } = {
  scheme: { id: "lele10", closure: "compact4" },
  integrator: "lsrk54",
};

export const PAPER_CONSTANTS: ArtificialConstants = {
  shear: 0.002,
  bulk: 1,
  conductivity: 0.01,
  species: 0.003,
  overshoot: 100,
  diffuses: "mass",
};

function artificialOption(defaults: ArtificialConstants): Option<ArtificialConstants> {
  const constant = (
    name: Exclude<keyof ArtificialConstants, "diffuses">,
    label: string,
    help: string,
  ): Option<number> =>
    numberOption({
      label,
      help,
      default: defaults[name],
      min: 0,
      max: 1000,
      slider: [0, 5 * PAPER_CONSTANTS[name]],
    });
  return groupOption(
    {
      label: "Artificial properties",
      help: "Each grows with a fourth derivative, so it acts only at fronts.",
    },
    {
      shear: constant("shear", "$C_μ$", "Shear viscosity, from the rate of strain."),
      bulk: constant("bulk", "$C_β$", "Bulk viscosity, from the dilatation. It captures shocks."),
      conductivity: constant("conductivity", "$C_κ$", "Conductivity, from the energy."),
      species: constant("species", "$C_D$", "Diffusivity of the materials, from their fractions."),
      overshoot: constant("overshoot", "$C_Y$", "Diffusivity where a fraction has left [0, 1]."),
      diffuses: choiceOption({
        label: "Materials exchange",
        help: "Equal masses, as in the paper, which stirs an interface between unequal densities; or equal volumes, which does not.",
        choices: [
          { value: "mass", label: "Equal masses" },
          { value: "volume", label: "Equal volumes" },
        ],
        default: defaults.diffuses,
      }),
    },
  );
}

export function solidOptions(defaults: {
  thickness: number;
  endTime: number;
  cfl?: number;
  artificial?: Partial<ArtificialConstants>;
}): { [K in keyof SolidParams]: Option<SolidParams[K]> } {
  return {
    formulation: choiceOption({
      label: "Formulation",
      help: "One inverse deformation gradient for the mixture, one for each material, or both with their difference.",
      choices: [
        { value: "mixture", label: "One tensor" },
        { value: "per-material", label: "One per material" },
        { value: "both", label: "Both" },
      ],
      default: "mixture",
      common: true,
    }),
    thickness: numberOption({
      label: "Interface thickness",
      help: "The width of its error function, in cells.",
      default: defaults.thickness,
      min: 0.5,
      max: 100,
      slider: [1, 6],
      step: 0.25,
    }),
    endTime: endTimeOption(defaults.endTime),
    cfl: numberOption({
      label: "CFL number",
      help: "The convective limit of the automatic step.",
      default: defaults.cfl ?? 0.5,
      above: 0,
      max: 10,
    }),
    dt: optionalNumber({ label: "Time step", help: "A fixed step.", unset: "automatic", above: 0 }),
    artificial: artificialOption({ ...PAPER_CONSTANTS, diffuses: "volume", ...defaults.artificial }),
  };
}

/** They take any number, so that the solver can say why a value is unphysical. */
export function materialOptions(defaults: Material): { [K in keyof Material]: Option<number> } {
  const property = (name: keyof Material, label: string, help: string): Option<number> =>
    numberOption({ label, help, default: defaults[name] });
  return {
    density: property("density", "$ρ_0$", "The unstrained density."),
    shearModulus: property("shearModulus", "$μ$", "The shear modulus. A fluid has 0."),
    yieldStress: property(
      "yieldStress",
      "$σ_Y$",
      "The yield stress in tension. A very large one keeps it elastic.",
    ),
    gamma: property("gamma", "$γ$", "The exponent of the stiffened gas, above 1."),
    pInfinity: property("pInfinity", "$p_∞$", "Its stiffening pressure. A gas has 0."),
  };
}

export function cellsOption(cells: [number, number]): Option<[number, number]> {
  const count = (most: number): z.ZodNumber => z.number().int().min(16).max(most);
  return option(
    { label: "Cells", help: "Along x and along y.", default: cells, common: true },
    { type: "numbers" },
    z.tuple([count(1536), count(256)]),
    "two whole numbers [nx, ny], from 16 up to 1,536 and 256",
  );
}
