/** The cell that refines a problem and plots how its error falls. */
import { z } from "zod";
import { MOST_LEVELS } from "../../analysis/convergence-grids.ts";
import { isObject, type JsonObject } from "../../input/json.ts";
import {
  choiceOption,
  groupOption,
  numberOption,
  option,
  textOption,
  type Choice,
  type Described,
  type Option,
  type Options,
  type ValuesOf,
} from "../../input/options.ts";
import { findProblem, problems } from "../../problems/index.ts";
import type { Problem } from "../../problems/problem.ts";
import { switchesOption } from "../../problems/race.ts";
import { completeChoice, schemesOption, type SchemeChoice } from "../../schemes/choice.ts";
import type { CellContext, CellKind, CellOutput } from "../cell.ts";
import { runOptions, type RunValues } from "./run-options.ts";

function listOption(
  spec: Described,
  unset: string,
  item: z.ZodNumber,
  items: string,
): Option<number[] | null> {
  const schema = z.array(item).min(2).max(32).nullable();
  return option({ ...spec, default: null }, { type: "numbers", unset }, schema, `a list of 2 to 32 ${items}`);
}

const nodeCount = z.number().int().min(2);

const studyOptions = {
  against: choiceOption({
    label: "Against",
    help: "The time step is refined on a fixed grid. Work is a count of operations; time is measured, and varies.",
    common: true,
    default: "h",
    choices: [
      { value: "h", label: "Spacing" },
      { value: "dt", label: "Time step" },
      { value: "work", label: "Work" },
      { value: "seconds", label: "Run time" },
    ],
  }),
  timeStep: choiceOption({
    label: "Time step",
    help: "Against spacing: shorten the step until only the error in space is left, or keep the Courant number.",
    default: "negligible",
    choices: [
      { value: "negligible", label: "Too short to matter" },
      { value: "proportional", label: "Shrinks with the grid" },
    ],
  }),
  norm: choiceOption({
    label: "Norm",
    help: "How the error over all nodes is summed up.",
    default: "max",
    choices: [
      { value: "max", label: "Largest" },
      { value: "rms", label: "Root mean square" },
    ],
  }),
  reference: choiceOption({
    label: "Reference",
    help: "What errors are taken from. A problem without an exact solution always uses a finer run.",
    default: "exact",
    choices: [
      { value: "exact", label: "Exact solution" },
      { value: "fine", label: "A finer run" },
    ],
  }),
  levels: numberOption({
    label: "Levels",
    help: "How many grids or time steps. Every second one doubles the spacing or halves the step.",
    default: 6,
    integer: true,
    min: 2,
    max: MOST_LEVELS,
  }),
  grids: listOption(
    { label: "Grids", help: "Nodes along the first axis, in place of the levels." },
    "from levels",
    nodeCount,
    "node counts",
  ),
  published: groupOption(
    { label: "Published", help: "Points to lay over a plot against spacing." },
    {
      label: textOption({
        label: "Published by",
        help: "The legend's name for the points.",
        default: "Published",
      }),
      nodes: listOption(
        { label: "Published nodes", help: "Along the first axis." },
        "none",
        nodeCount,
        "node counts",
      ),
      errors: listOption(
        { label: "Published errors", help: "One for each count of nodes." },
        "none",
        z.number().positive(),
        "positive numbers",
      ),
    },
  ),
};

/** `schemes` and `integrator` exist only where the problem lets them be chosen. */
export type ConvergenceValues = ValuesOf<typeof studyOptions> & {
  problem: string;
  params: JsonObject;
  schemes?: SchemeChoice[];
  methods?: Record<string, boolean>;
  integrator?: RunValues["integrator"];
};

/** The values of the param `method` that a study can plot together. */
export function methodChoices({ params: { method }, refinement }: Problem): readonly Choice[] {
  const offered = refinement && refinement.methods;
  return offered && method.control.type === "choice" ? method.control.choices : [];
}

function methodsOption(problem: Problem): Option<unknown> {
  const help = "More methods, a line for each.";
  const chosen = (problem.refinement && problem.refinement.methods) || [];
  return switchesOption({ label: "Compare with", help }, methodChoices(problem), chosen);
}

/** A group takes its defaults from its members, so those are replaced one by one. */
function withDefault(declared: Option<unknown>, value: unknown): Option<unknown> {
  const { label, help, common, control } = declared;
  if (control.type !== "group" || !isObject(value))
    return { ...declared, default: value ?? declared.default };
  const members = Object.entries(control.options).map(([name, member]): [string, Option<unknown>] => [
    name,
    withDefault(member, value[name]),
  ]);
  return { ...declared, ...groupOption({ label, help, common }, Object.fromEntries(members)) };
}

/** The problem's own, with the defaults of its study. Runs that are compared must end at one time, not one step. */
function paramsOf({ params, refinement }: Problem): Options {
  const defaults = (refinement && refinement.params) || {};
  const entries = Object.entries(params)
    .filter(([name, declared]) => name !== "steps" || declared.default !== null)
    .map(([name, declared]): [string, Option<unknown>] => [
      name,
      {
        ...withDefault(declared, defaults[name]),
        common: name === "nodes" || (name === "method" && declared.common),
        ...(name === "nodes" && { label: "Finest grid" }),
      },
    ]);
  return Object.fromEntries(entries);
}

function convergenceOptions(given: JsonObject): Options {
  const problem = (typeof given.problem === "string" ? findProblem(given.problem) : undefined) ?? problems[0];
  const run = runOptions(given);
  const options: Record<string, Option<unknown>> = { problem: run.problem };
  if (problem.scheme !== undefined && methodChoices(problem).length === 0) {
    const first = problem.scheme ?? "lele6";
    const rivals = ["pade4", "cd2"].filter((id) => id !== completeChoice(first).id);
    const help = "The schemes in space, a line for each.";
    options.schemes = schemesOption({
      label: "Schemes",
      help,
      default: [first, ...rivals],
      common: true,
    });
  }
  if (methodChoices(problem).length > 0) options.methods = methodsOption(problem);
  if (problem.integrator !== undefined) options.integrator = run.integrator;
  const { label, help, common } = run.params;
  const step = (problem.refinement && problem.refinement.timeStep) || studyOptions.timeStep.default;
  const timeStep = { ...studyOptions.timeStep, default: step };
  return {
    ...options,
    ...studyOptions,
    timeStep,
    params: groupOption({ label, help, common }, paramsOf(problem)),
  };
}

export const convergenceCell: CellKind = {
  kind: "convergence",
  name: "Convergence",
  purpose: "How fast the error falls as the grid or the time step is refined, and what that costs.",
  lengthy: true,
  refines: true,
  options: convergenceOptions,
  evaluate: async (options: ConvergenceValues, context: CellContext): Promise<CellOutput> =>
    (await import("./convergence-study.ts")).studyConvergence(options, context),
};
