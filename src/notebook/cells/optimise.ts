/** The cell that tunes a scheme's free coefficients to a band of waves. */
import { z } from "zod";
import { choiceOption, numberOption, option, optionalNumber, type ValuesOf } from "../../input/options.ts";
import type { JsonObject } from "../../input/json.ts";
import { schemeOption } from "../../schemes/choice.ts";
import { integratorOption } from "../../time/catalogue.ts";
import type { CellKind } from "../cell.ts";
import { khOption } from "./analysis-parts.ts";

/** For a coefficient, its least and greatest value; null is no limit. */
export type Limits = Record<string, [number | null, number | null]>;

const limit = z.number().nullable();

const options = {
  scheme: schemeOption({
    label: "Scheme",
    help: "A built-in scheme that has parameters, or a scheme cell with coefficients to spare.",
    default: "ccd-a",
    common: true,
  }),
  target: choiceOption({
    label: "Error in",
    help: "The wavenumber of the scheme alone, or a speed that it gives together with an integrator.",
    common: true,
    default: "real",
    choices: [
      { value: "real", label: "Wavenumber, real part" },
      { value: "complex", label: "Wavenumber, complex" },
      { value: "phase", label: "Phase speed" },
      { value: "group", label: "Group velocity" },
    ],
  }),
  norm: choiceOption({
    label: "Norm",
    help: "The integral of the squared error over the band, or the largest error in it.",
    common: true,
    default: "least-squares",
    choices: [
      { value: "least-squares", label: "Least squares" },
      { value: "minimax", label: "Minimax" },
    ],
  }),
  khFrom: { ...khOption, label: "From $kh$", help: "Where the band starts.", default: 0, common: false },
  khTo: { ...khOption, label: "Up to $kh$", help: "Where the band ends.", default: (7 * Math.PI) / 8 },
  order: optionalNumber({
    label: "Order",
    help: "The order that a typed pattern must keep, in place of its own order line.",
    unset: "as typed",
    integer: true,
    min: 1,
    max: 40,
  }),
  derivative: choiceOption({
    label: "Derivative",
    help: "Whose wavenumber is fitted. Speeds always come from the first.",
    default: 1,
    choices: [
      { value: 1, label: "First" },
      { value: 2, label: "Second" },
    ],
  }),
  integrator: integratorOption({
    label: "Integrator",
    help: "The method in time, for a speed.",
    default: "rk4",
  }),
  cfl: numberOption({
    label: "$N_c$",
    help: "The Courant number, for a speed.",
    default: 0.5,
    min: 0,
    max: 100,
    slider: [0, 2],
    step: 0.01,
  }),
  limits: option<Limits>(
    {
      label: "Limits",
      help: "Bounds on coefficients. Equal ones hold it fixed.",
      default: {},
      inPanel: true,
    },
    { type: "text" },
    z.record(z.string(), z.tuple([limit, limit])),
    'a least and a greatest value by name, such as {"s": [0, null]}',
  ),
};

const withIntegrator: typeof options = {
  ...options,
  integrator: { ...options.integrator, common: true },
  cfl: { ...options.cfl, common: true },
};

export type OptimiseValues = ValuesOf<typeof options>;

export interface OptimiseDetails {
  coefficients: { name: string; before: number; after: number; limits: Limits[string] }[];
  latex: string[];
  /** The result as a scheme cell. */
  name: string;
  source: string;
}

export const optimiseCell: CellKind<typeof options> = {
  kind: "optimise",
  name: "Optimise a scheme",
  purpose: "Tunes a scheme's free coefficients for the least error over a band of $kh$.",
  lengthy: true,
  options: ({ target }: JsonObject) => (target === "phase" || target === "group" ? withIntegrator : options),
  evaluate: async (values, context) => (await import("./optimise-study.ts")).studyOptimum(values, context),
};
