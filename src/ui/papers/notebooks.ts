/** A check, or a paper, as a notebook. */
import type { JsonObject } from "../../input/json.ts";
import { readNotebook, type Notebook } from "../../notebook/document.ts";
import { papers } from "../../references/papers.ts";
import { citationText, shortCitation } from "../../references/reference.ts";
import type { Account } from "../../reproductions/accounts/index.ts";
import type { Check } from "../../reproductions/check.ts";
import { groupBy, referenceText, toleranceText } from "./arrange.ts";

/** A paper's notebook shows no more cases than this, so that it opens promptly. */
const MOST_CASES = 8;
const TOKEN_RESOLUTION = 11;

/** Plain text in Markdown, where `f_xx` or `β*` would otherwise start emphasis. */
const literal = (text: string): string => text.replace(/[\\`*_$[\]<>|~]/g, "\\$&");

function textCell(...paragraphs: (string | undefined)[]): JsonObject {
  return { kind: "text", width: "full", markdown: paragraphs.filter(Boolean).join("\n\n") };
}

/** A check that reads no map asks for the coarsest, to save time. A reader wants to see it. */
function cellsOf({ notebook }: Check): JsonObject[] {
  return notebook.cells.map(({ resolution, ...cell }) =>
    typeof resolution === "number" && resolution > TOKEN_RESOLUTION ? { ...cell, resolution } : cell,
  );
}

function statementOf({ what, expected, reduced, differs, note }: Check): string {
  const reference = `${referenceText(expected)} ${toleranceText(expected)}`.trim();
  const remarks = [differs && `Known difference: ${differs.reason}`, reduced && `Reduced: ${reduced}`, note];
  return `**${literal(what)}.** ${literal([`Reference: ${reference} (${expected.origin}).`, ...remarks].filter(Boolean).join(" "))}`;
}

export function checkNotebook({ key }: Account, check: Check): Notebook {
  const cells = cellsOf(check);
  const isBare = cells.length === 0;
  const introduction = textCell(
    statementOf(check),
    isBare ? "This check tests a formula directly, so it has no cell to show." : undefined,
    literal(citationText(papers[key])),
  );
  return readNotebook({
    title: `${shortCitation(papers[key])}: ${check.what}`,
    cells: [introduction, ...cells],
  });
}

/** The kind of cell that gives a check its number, and the problem that it poses. */
function subjectOf({ notebook }: Check): string {
  const { kind, problem } = notebook.cells[notebook.cells.length - 1];
  return JSON.stringify([kind, problem]);
}

/** One quick case of each problem or analysis, by preference one that the paper prints a number for. */
export function paperNotebook(account: Account, checks: readonly Check[]): Notebook {
  const reference = papers[account.key];
  const quick = checks.filter(({ slow, notebook }) => !slow && notebook.cells.length > 0);
  const cases = groupBy(quick, subjectOf)
    .map(([, alike]) => alike.find(({ expected }) => expected.origin === "printed in the paper") ?? alike[0])
    .slice(0, MOST_CASES);
  const cells = cases.flatMap((check) => [textCell(statementOf(check)), ...cellsOf(check)]);
  const introduction = textCell(
    literal(citationText(reference)),
    literal(account.contribution),
    "Below is a selection of its checks, one for each problem or analysis shown. The Papers page has them all.",
  );
  return readNotebook({
    title: `${shortCitation(reference)}: ${account.subject}`,
    // Two cases may bring the same scheme cell, and a name may be defined only once.
    cells: [introduction, ...groupBy(cells, (cell) => JSON.stringify(cell)).map(([, same]) => same[0])],
  });
}
