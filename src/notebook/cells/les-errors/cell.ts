/** The cell that splits the error of large-eddy simulation into differencing and aliasing. */
import { z } from "zod";
import {
  choiceOption,
  numberOption,
  option,
  optionalNumber,
  toggleOption,
  type ValuesOf,
} from "../../../input/options.ts";
import { boxLes } from "../../../problems/incompressible/box-les/problem.ts";
import { cudWith } from "../../../schemes/catalogue/zhong.ts";
import { schemesOption } from "../../../schemes/choice.ts";
import type { CellKind } from "../../cell.ts";
import { hiding } from "../analysis-parts.ts";

const { nodes, model, splitting, smagorinskyConstant, testFilter, seed, endStation } = boxLes.params;

const options = {
  analysis: choiceOption({
    label: "Errors",
    help: "In the nonlinear term of a frozen field, or in the spectrum of decaying grid turbulence.",
    choices: [
      { value: "static", label: "Static, by wavenumber" },
      { value: "dynamic", label: "Dynamic, against time" },
      { value: "upwinding", label: "Dynamic, against upwinding" },
    ],
    default: "static",
    common: true,
  }),
  schemes: schemesOption({
    label: "Schemes",
    help: "Each is compared with the dealiased spectral method.",
    default: ["pade4"],
    common: true,
  }),
  alphas: option<number[]>(
    {
      label: "Values of $α$",
      help: "The upwinding of the compact scheme CUD. At 0 it is Padé 4.",
      default: [0, 0.03, 0.07, 0.15, 0.25],
      common: true,
    },
    { type: "numbers" },
    z.array(z.number().min(0).max(2)).min(2).max(12),
    "2 to 12 numbers from 0 to 2",
  ),
  form: choiceOption({
    label: "Nonlinear term",
    help: boxLes.params.form.help,
    choices: [
      { value: "auto", label: "Automatic" },
      { value: "skew-symmetric", label: "Skew-symmetric" },
      { value: "divergence", label: "Divergence" },
      { value: "advective", label: "Advective" },
      { value: "all", label: "All three" },
    ],
    default: "divergence",
    common: true,
  }),
  model,
  ideal: toggleOption({
    label: "Ideal LES",
    help: "Every run takes the spectral run's subgrid force, so that the model cannot make up for its errors.",
    default: false,
    common: true,
  }),
  splitting,
  weno: toggleOption({
    label: "Add WENO5",
    help: "It cannot be dealiased, so it has only a total.",
    default: false,
  }),
  nodes: numberOption({ ...nodes, integer: true, min: 8, max: 64, common: false }),
  spectrum: choiceOption({
    label: "Spectrum",
    help: "Of the frozen field, whose phases are random.",
    choices: [
      { value: "von-karman", label: "Von Kármán" },
      { value: "gaussian", label: "Gaussian" },
    ],
    default: "von-karman",
  }),
  peak: optionalNumber({
    label: "$k_p$",
    help: "The wavenumber of the spectrum's peak, in a box of side 2π.",
    unset: "nodes/16",
    min: 0.5,
    max: 64,
  }),
  endStation: { ...endStation, default: 98 as typeof endStation.default },
  step: optionalNumber({
    label: "$Δt U_0/M$",
    help: "The time step of all the runs.",
    unset: "64/nodes",
    min: 0.05,
    max: 20,
  }),
  smagorinskyConstant,
  testFilter,
  truncation: choiceOption({
    label: "Modes kept",
    help: "Automatic is the grid's whole cube for a frozen field, and whole shells only for a run.",
    choices: [
      { value: "auto", label: "Automatic" },
      { value: "sphere", label: "Sphere" },
      { value: "cube", label: "Cube" },
    ],
    default: "auto",
  }),
  seed,
};

export type LesErrorValues = ValuesOf<typeof options>;

const frozen = hiding(options, "alphas", "ideal", "endStation", "step");
const inTime = hiding(options, "alphas", "spectrum", "peak");
const swept = hiding(options, "schemes", "form", "weno", "spectrum", "peak");

export const lesErrorsCell: CellKind<typeof options> = {
  kind: "les-errors",
  name: "Errors of LES",
  purpose:
    "Differencing and aliasing errors beside the subgrid force, on a frozen field and in a running LES.",
  lengthy: true,
  options: ({ analysis }) => (analysis === "dynamic" ? inTime : analysis === "upwinding" ? swept : frozen),
  presets: [
    {
      id: "static",
      name: "Static errors: centred and upwind (Park et al.)",
      options: { schemes: ["cd2", "pade4", cudWith(0.25), cudWith(1.5)] },
    },
    { id: "forms", name: "Static errors of the three forms", options: { form: "all" } },
    {
      id: "dynamic",
      name: "Dynamic errors against time",
      options: { analysis: "dynamic", schemes: ["pade4", cudWith(0.25)] },
    },
    {
      id: "ideal",
      name: "Ideal LES (Park et al.)",
      options: { analysis: "dynamic", schemes: ["pade4", cudWith(0.25)], ideal: true },
    },
    { id: "upwinding", name: "How much upwinding is best?", options: { analysis: "upwinding" } },
    {
      id: "ideal-upwinding",
      name: "The best upwinding in ideal LES",
      options: { analysis: "upwinding", ideal: true, alphas: [0, 0.1, 0.25, 0.5, 1] },
    },
  ],
  evaluate: async (values, context) =>
    values.analysis === "static"
      ? (await import("./static-study.ts")).studyFrozenField(values, context)
      : (await import("./dynamic-study.ts")).studyRuns(values, context),
};
