/** The pages of docs/reference, from the declarations that the app itself reads. */
import { basename } from "node:path";
import type { CellKind } from "../../src/notebook/cell.ts";
import { cellKinds } from "../../src/notebook/cells/index.ts";
import { PROBLEM_PAPERS } from "../../src/notebook/citations.ts";
import { lessons } from "../../src/notebook/lessons/index.ts";
import { methodOptions } from "../../src/problems/compressible/methods/index.ts";
import { families, problems } from "../../src/problems/index.ts";
import type { Problem } from "../../src/problems/problem.ts";
import { papers } from "../../src/references/papers.ts";
import { citationText, shortCitation, type Reference } from "../../src/references/reference.ts";
import { accountsByTheme } from "../../src/reproductions/accounts/index.ts";
import { filters } from "../../src/schemes/catalogue/filters.ts";
import { wholeCatalogue, type CatalogueEntry } from "../../src/schemes/catalogue/index.ts";
import { resolveScheme } from "../../src/schemes/choice.ts";
import { describeScheme } from "../../src/schemes/describe.ts";
import { stabilityFunction } from "../../src/time/amplification.ts";
import { axisLimits } from "../../src/time/axis-limits.ts";
import { allIntegrators } from "../../src/time/catalogue.ts";
import { isImplicit, tableauOf, type Integrator } from "../../src/time/integrator.ts";
import { orderOf } from "../../src/time/order.ts";
import { code, codes, notation, page, prose, table } from "./markdown.ts";
import { optionTable, valueText, without } from "./options.ts";
import { anchorOf, pagesIn, type Page } from "./pages.ts";

/** Pages that name cells and problems only in passing. */
const GENERAL = ["README", "teachers", "researchers", "limits", "extending", "performance", "architecture"];

/** The page of each id that is too widely named for its mentions to tell. */
const HOMES: Readonly<Record<string, string>> = {
  text: "app",
  scheme: "language",
  wavenumber: "theory",
  gsa: "theory",
  convergence: "theory",
  filter: "schemes",
  run: "problems",
  data: "data",
  script: "scripts",
  "cavity-2d": "cavity",
};

function sourcesOf(sources: readonly Reference[]): string {
  return prose(sources.map(shortCitation).join("; "));
}

/** A link to the section whose heading names `id`, or else to the page that names it most. */
function describedIn(id: string, guides: readonly Page[]): string {
  const link = ({ path, headings }: Page, anchor = ""): string =>
    `Described in [${headings[0].title}](../${basename(path)}${anchor}).`;
  const home = guides.find(({ path }) => basename(path, ".md") === HOMES[id]);
  if (home) return link(home);
  for (const guide of guides) {
    const heading = guide.headings.find(({ title }) => title.includes(code(id)));
    if (heading) return link(guide, `#${heading.anchor}`);
  }
  const mentions = ({ spans, fences }: Page): number =>
    spans.filter((span) => span === id).length +
    3 *
      fences.filter(({ text }) => text.includes(`"kind": "${id}"`) || text.includes(`"problem": "${id}"`))
        .length;
  const [best] = guides.toSorted((one, other) => mentions(other) - mentions(one));
  return mentions(best) > 0 ? link(best) : "";
}

function linksTo(ids: readonly string[], file: string = ""): string {
  return ids.map((id) => `[${code(id)}](${file}#${anchorOf(id)})`).join(", ");
}

function presetTable(presets: readonly { id: string; name: string }[]): string {
  return table(
    ["Preset", "Shows"],
    presets.map(({ id, name }) => [code(id), prose(name)]),
  );
}

function schemeRow({ id, name, family, params, closures, sources }: CatalogueEntry): string[] {
  return [
    code(id),
    notation(name),
    family,
    String(describeScheme(resolveScheme(id)).order ?? "spectral"),
    params.map((param) => `${code(param.name)} = ${param.default}`).join(", "),
    codes(closures.map((closure) => closure.id)),
    sourcesOf(sources),
  ];
}

function integratorRow(integrator: Integrator): string[] {
  const { id, name, method, sources } = integrator;
  const head = [code(id), notation(name), String(orderOf(integrator))];
  if (method.form === "three-level") return [...head, "three levels", "", "", sourcesOf(sources)];
  const tableau = tableauOf(method);
  const { imaginary, real } = axisLimits(stabilityFunction(tableau));
  const limits = [imaginary, real].map((limit) => (limit === null ? "no limit" : String(+limit.toFixed(4))));
  const form = `${isImplicit(integrator) ? "implicit" : "explicit"}, ${tableau.b.length}-stage`;
  return [...head, form, ...limits, sourcesOf(sources)];
}

function schemesPage(): string {
  return page(
    "Schemes, integrators and filters",
    "## Schemes",
    "The order is that of the interior with the default parameters, and the first closure is the default. " +
      "[Schemes](../schemes.md) explains the closures.",
    table(
      ["Id", "Name", "Family", "Order", "Parameters", "Closures", "Sources"],
      wholeCatalogue.map(schemeRow),
    ),
    "## Integrators",
    "The limits are the largest stable |z| along the imaginary and the negative real axis. " +
      "[Theory](../theory.md#time-integrators) has the formulas, and treats the methods with three levels.",
    table(
      ["Id", "Name", "Order", "Form", "Imaginary limit", "Real limit", "Sources"],
      allIntegrators.map(integratorRow),
    ),
    "## Filters",
    "[Schemes](../schemes.md#filters) gives their transfer functions and end rows.",
    table(
      ["Id", "Name", "Order", "Interior takes `alpha`", "Sources"],
      filters.map(({ id, name, reach, tunable, sources }) => [
        code(id),
        name,
        String(2 * reach),
        tunable ? "yes" : "no",
        sourcesOf(sources),
      ]),
    ),
  );
}

function cellSection({ kind, name, purpose, presets = [], options }: CellKind, guides: Page[]): string[] {
  const declared = options({});
  const posesProblem = declared.problem?.control.type === "problem";
  return [
    `## ${code(kind)}`,
    `**${prose(name)}.** ${notation(purpose)} ${describedIn(kind, guides)}`.trim(),
    optionTable(
      "Option",
      without(declared, (option) => posesProblem && option === "params"),
    ),
    posesProblem
      ? "`params` holds the [problem's own options](problems.md), and the problem sets the defaults."
      : "",
    presetTable(presets),
  ];
}

function cellsPage(guides: Page[]): string {
  return page(
    "Kinds of cell",
    "An option `a.b` is the key `b` of the object `a`. A preset opens at `?preset=KIND.PRESET`.",
    linksTo(cellKinds.map(({ kind }) => kind)),
    ...cellKinds.flatMap((kind) => cellSection(kind, guides)),
  );
}

function problemSection(problem: Problem, guides: Page[]): string[] {
  const { id, name, summary, equation, params, scheme, integrator, presets } = problem;
  const shared = new Set<unknown>(Object.values(methodOptions));
  const own = without(params, (_, option) => shared.has(option));
  const numerics = Object.entries({ scheme, integrator }).flatMap(([part, value]) =>
    value === undefined
      ? []
      : `Default ${code(part)}: ${value === null ? "the method's own" : valueText(value)}.`,
  );
  if (Object.keys(own).length < Object.keys(params).length)
    numerics.push("It also takes the [options of the gas methods](#options-of-the-gas-methods).");
  return [
    `### ${code(id)}`,
    `**${prose(name)}.** ${notation(summary)} ${describedIn(id, guides)}`.trim(),
    `$$\n${equation}\n$$`,
    numerics.join(" "),
    optionTable("Param", own),
    presetTable(presets),
  ];
}

function problemsPage(guides: Page[]): string {
  const byFamily = Object.entries(families);
  return page(
    "Problems",
    "A param `a.b` is the key `b` of the object `a`. A preset opens at `?preset=PROBLEM.PRESET`.",
    table(
      ["Family", "Problems"],
      byFamily.map(([family, members]) => [family, linksTo(members.map(({ id }) => id))]),
    ),
    ...byFamily.flatMap(([family, members]) => [
      `## ${family}`,
      ...members.flatMap((problem) => problemSection(problem, guides)),
    ]),
    "## Options of the gas methods",
    "A problem lists above any of these that it declares differently. See [Compressible flow](../compressible.md).",
    optionTable("Param", methodOptions),
  );
}

function lessonsPage(): string {
  const rows = lessons.map(({ id, title, line, cells }, index) => {
    const count = (kind: string): string => String(cells.filter((cell) => cell.kind === kind).length);
    return [
      String(index + 1),
      code(id),
      prose(title),
      notation(line),
      ...["question", "exercise", "goal"].map(count),
    ];
  });
  return page(
    "Lessons",
    "A lesson opens at `?lesson=ID`. [The course](../course.md) explains the tasks.",
    table(["No.", "Id", "Title", "Teaches", "Questions", "Exercises", "Goals"], rows),
  );
}

function papersPage(): string {
  const sections = Object.entries(accountsByTheme).flatMap(([theme, accounts]) => {
    const rows = accounts.map(({ key, subject }) => {
      const posed = problems.filter(({ id }) => PROBLEM_PAPERS[id]?.includes(key)).map(({ id }) => id);
      return [code(key), prose(citationText(papers[key])), notation(subject), linksTo(posed, "problems.md")];
    });
    return [`## ${theme}`, table(["Key", "Paper", "Subject", "Problems"], rows)];
  });
  return page(
    "Papers",
    "`stencilscope reproduce KEY` recomputes a paper's checks. So does the app at `?page=papers&paper=KEY`, " +
      "which also states its known differences and reduced cases.",
    ...sections,
  );
}

/** The text of each file, by its name. */
export function referencePages(): Record<string, string> {
  const guides = pagesIn("docs").filter(({ path }) => !GENERAL.includes(basename(path, ".md")));
  return {
    "cells.md": cellsPage(guides),
    "lessons.md": lessonsPage(),
    "papers.md": papersPage(),
    "problems.md": problemsPage(guides),
    "schemes.md": schemesPage(),
  };
}
