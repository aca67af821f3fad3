/** The cell that shows how the error of a Helmholtz method grows with the wavenumber. */
import type { JsonObject } from "../../../input/json.ts";
import {
  type Choice,
  choiceOption,
  groupOption,
  intervalOption,
  numberOption,
  type Option,
  optionalNumber,
  type Options,
  type ValuesOf,
} from "../../../input/options.ts";
import { params as line, paperCase } from "../../../problems/elliptic/helmholtz-1d/problem.ts";
import { nabaviB, params as plane } from "../../../problems/elliptic/helmholtz-2d/problem.ts";
import { switchesOption } from "../../../problems/race.ts";
import type { CellContext, CellKind, CellOutput } from "../../cell.ts";
import { hiding } from "../analysis-parts.ts";

/** A problem's params, less the two that are varied, with a switch for each method. */
export type Posed = JsonObject & { methods: Record<string, boolean> };

export function choicesOf({ method: { control } }: Options): readonly Choice[] {
  return control.type === "choice" ? control.choices : [];
}

function posedOption(params: Options, nodes: number | number[]): Option<Posed> {
  const help = "A line for each method.";
  const methods = choicesOf(params);
  const usual = methods.map(({ value }) => value).filter((value) => !String(value).startsWith("biazar"));
  const kept = Object.entries(params).filter(([name]) => !["method", "k", "rivals"].includes(name));
  return groupOption(
    { label: "Problem", help: "What is solved at each k.", common: true },
    {
      ...Object.fromEntries(kept),
      nodes: { ...params.nodes, default: nodes },
      source: { ...params.source, common: false },
      methods: switchesOption({ label: "Methods", help }, methods, usual),
    },
  ) as Option<Posed>;
}

const options = {
  dimensions: choiceOption({
    label: "Equation",
    help: "On a line or a rectangle.",
    choices: [
      { value: 1, label: "Helmholtz in 1D" },
      { value: 2, label: "Helmholtz in 2D" },
    ],
    default: 1,
    common: true,
  }),
  k: { ...plane.k, help: "The wavenumber at the marker." },
  angle: numberOption({
    label: "$θ$",
    help: "The wave's direction, in degrees from the x axis.",
    default: 0,
    min: 0,
    max: 90,
    slider: [0, 90],
    step: 1,
    common: true,
  }),
  range: intervalOption({ label: "Range of $k$", help: "The ends of the sweep.", default: [1, 30] }),
  samples: numberOption({
    label: "Samples",
    help: "Evenly spaced values of k.",
    default: 146,
    integer: true,
    min: 2,
    max: 2000,
  }),
  perWavelength: optionalNumber({
    label: "Cells per wavelength",
    help: "Refines the grid as k grows.",
    unset: "fixed grid",
    min: 2,
    common: true,
  }),
  line: posedOption(line, 65),
  plane: posedOption(plane, [33, 33]),
};

export type PollutionValues = ValuesOf<typeof options>;

/** Both problems keep their settings, but the form shows one. */
const onLine = hiding(options, "plane", "angle");
/** A rectangle's resonances crowd together, so its sweep stops sooner. */
const onPlane: typeof options = {
  ...hiding(options, "line"),
  k: { ...options.k, default: 12 },
  range: { ...options.range, default: [1, 16] },
};

export const pollutionCell: CellKind<typeof options> = {
  kind: "pollution",
  name: "Helmholtz pollution",
  purpose: "How the error grows with $k$, where it resonates, and which wave the grid carries.",
  presets: [
    {
      id: "fixed",
      name: "Ten cells per wavelength",
      options: { perWavelength: 10, range: [10, 100], k: 49 },
    },
    { id: "angle", name: "By angle, in 2D", options: { dimensions: 2, angle: 30 } },
    {
      id: "elconsul",
      name: "Towards π/2 (Elconsul and Lagha)",
      options: { line: { ...paperCase, nodes: 17 }, range: [1, 2], k: 1.5217835 },
    },
    {
      id: "nabavi",
      name: "A Neumann side (Nabavi et al.)",
      options: {
        dimensions: 2,
        plane: { exact: "cos(pi x) sin(pi y)", sides: { ...nabaviB.params.sides }, nodes: 17 },
        range: [1, 15],
        k: 10,
      },
    },
  ],
  options: ({ dimensions }) => (dimensions === 2 ? onPlane : onLine),
  evaluate: async (values: PollutionValues, context: CellContext): Promise<CellOutput> =>
    (await import("./study.ts")).studyPollution(values, context),
};
