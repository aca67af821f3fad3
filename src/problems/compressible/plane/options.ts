/** The options that the cases in two dimensions share. */
import { z } from "zod";
import { choiceOption, numberOption, option, type Option } from "../../../input/options.ts";
import {
  constantsOf,
  type MethodParams,
  methodRace,
  unusedByMethod,
  methodsOwnNumerics,
} from "../methods/index.ts";

/** A run on this many nodes holds about a gigabyte, and takes hours. */
const MOST_NODES = 600_000;
const FEWEST_PER_AXIS = 10;

/** Spread into a case's `Problem`. */
export const planeProblem = {
  ...methodsOwnNumerics,
  race: methodRace,
  unused: unusedByMethod,
  equation: String.raw`\frac{\partial}{\partial t}\,(\rho,\ \rho \mathbf u,\ E) + \nabla \cdot \big(\rho \mathbf u,\ \rho \mathbf u \mathbf u + p I,\ (E + p)\,\mathbf u\big) = 0`,
};

/** `axes` completes "Grid points …", as in "along x and y". */
export function planeNodesOption(nodes: [number, number], axes: string = "along x and y"): Option<number[]> {
  const count = z.number().int().min(FEWEST_PER_AXIS);
  return option<number[]>(
    {
      label: "Nodes",
      help: `Grid points ${axes}: both ends if the axis is bounded, distinct points if periodic, cells for a cell-centred method.`,
      default: nodes,
      common: true,
    },
    { type: "numbers" },
    z
      .union([z.array(count).length(2), count.transform((each) => [each, each])])
      .refine(([across, up]) => across * up <= MOST_NODES),
    `2 whole numbers of at least ${FEWEST_PER_AXIS}, such as [${nodes.join(", ")}], with a product of at most ${MOST_NODES.toLocaleString("en-US")}`,
  );
}

export function heldLayersOption(layers: number): Option<number> {
  return numberOption({
    label: "Held layers",
    help: "How many rows of nodes keep the given state where it is imposed. More rows calm a compact scheme's one-sided ends.",
    default: layers,
    integer: true,
    min: 1,
    max: 4,
  });
}

export type MeshKind = "cartesian" | "wavy" | "stretched";

export const meshOption: Option<MeshKind> = choiceOption({
  label: "Mesh",
  help: "A wavy mesh skews its cells. A stretched one keeps them square-cornered, and varies their sides threefold.",
  choices: [
    { value: "cartesian", label: "Cartesian" },
    { value: "wavy", label: "Wavy" },
    { value: "stretched", label: "Stretched" },
  ],
  default: "cartesian",
  common: true,
});

/** For a preset's params: Kawai and Lele's central scheme without its artificial diffusivity. */
export function centralOnly(constants: Record<string, unknown> = {}): Partial<MethodParams> {
  return constantsOf("kawai-lele", {
    bulk: 0,
    shear: 0,
    conductivity: 0,
    species: 0,
    bounds: 0,
    ...constants,
  });
}

/** For a preset's params: Cook's diffusivity, which knows only the mean spacing. */
export const meanSpacing: Partial<MethodParams> = constantsOf("kawai-lele", { variant: "lad-c6" });
