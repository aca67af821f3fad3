/** The options of a run cell, which depend on the problem that it names. */
import { type Inspection, inspectionSchema, MOST_PROBES } from "../../figures/inspection.ts";
import { unknownName } from "../../input/errors.ts";
import type { JsonObject } from "../../input/json.ts";
import { groupOption, option, type Option, type Options, textOption } from "../../input/options.ts";
import { findProblem, problems } from "../../problems/index.ts";
import type { Problem } from "../../problems/problem.ts";
import { OWN_LABEL } from "../../problems/race.ts";
import { type SchemeChoice, schemeOption, schemesOption } from "../../schemes/choice.ts";
import { type IntegratorChoice, integratorOption } from "../../time/catalogue.ts";

export function resolveProblem(id: string): Problem {
  const problem = findProblem(id);
  if (problem) return problem;
  const known = problems.map((candidate) => candidate.id);
  throw unknownName("problem", id, known);
}

const problemText = textOption({
  label: "Problem",
  help: "The equation to solve.",
  default: problems[0].id,
  common: true,
});

const problemOption: Option<string> = {
  ...problemText,
  control: { type: "problem" },
  read: (value: unknown, name: string): string => resolveProblem(problemText.read(value, name)).id,
};

const viewOption = textOption({
  label: "View",
  help: "The id of the view that is open; the first if empty. It does not change the result.",
  default: "",
  display: true,
});

const inspectOption = option<Inspection>(
  {
    label: "Inspect",
    help: "The cut, probes, slice and lines that the reader has set on a field. It does not change the result.",
    default: {},
    display: true,
  },
  { type: "text" },
  inspectionSchema,
  `an object with any of cut [x0, y0, x1, y1], probes (up to ${MOST_PROBES} points), slice {axis, at}, contours and meshLines`,
);

/** `scheme`, `compare` and `integrator` exist only where the problem lets them be chosen. Null is the method's own. */
export type RunValues = {
  problem: string;
  params: Record<string, unknown>;
  scheme?: SchemeChoice | null;
  integrator?: IntegratorChoice | null;
  compare?: SchemeChoice[];
  view: string;
  inspect: Inspection;
};

/** The page asks for the declarations at every move of a slider. */
const declared = new Map<Problem, Options>();

/** An unknown problem is given the first one's options; reading `problem` then refuses it. */
export function runOptions(given: JsonObject): Options {
  const named = typeof given.problem === "string" ? findProblem(given.problem) : undefined;
  const problem = named ?? problems[0];
  const options = declared.get(problem) ?? declare(problem);
  declared.set(problem, options);
  return options;
}

/** The option with null, the method's own, as one more value and as its default. */
function leftToMethod<T>(named: Option<T>, type: "scheme" | "integrator"): Option<T | null> {
  return {
    ...named,
    help: `${named.help} Unless one is named, each method uses that of its paper.`,
    default: null,
    control: { type, unset: OWN_LABEL },
    read: (value: unknown, name: string): T | null => (value === null ? null : named.read(value, name)),
  };
}

function declare({ params, scheme, integrator }: Problem): Options {
  const options: Record<string, Option<unknown>> = { problem: problemOption };
  if (scheme !== undefined) {
    const named = schemeOption({
      label: "Scheme",
      help: "The scheme in space.",
      default: scheme ?? "",
      common: true,
    });
    options.scheme = scheme === null ? leftToMethod(named, "scheme") : named;
    options.compare = schemesOption({
      label: "Compare with",
      help: "More schemes, run side by side with the first.",
      default: [],
      min: 0,
    });
  }
  if (integrator !== undefined) {
    const help = "The method in time.";
    const named = integratorOption({ label: "Integrator", help, default: integrator ?? "", common: true });
    options.integrator = integrator === null ? leftToMethod(named, "integrator") : named;
  }
  options.params = groupOption(
    { label: "Parameters", help: "The problem's own options.", common: true },
    params,
  );
  options.view = viewOption;
  options.inspect = inspectOption;
  return options;
}
