/** Narrowing the gallery by words, family and paper. */
import { isObject, own } from "../../input/json.ts";
import { citationsOf, PROBLEM_PAPERS } from "../../notebook/citations.ts";
import { papers } from "../../references/papers.ts";
import { shortCitation, type Reference } from "../../references/reference.ts";
import { holdsWords } from "../cells/problem-search.ts";
import { exhibits, type Exhibit } from "./presets.ts";

/** "Compressible flow" is `compressible-flow` in an address. */
export const slugOf = (family: string): string => family.toLowerCase().replaceAll(" ", "-");

/**
 * The papers that a preset's name credits, or else those of its problem and method. A scheme that it merely runs with
 * does not count, since a few papers would then claim nearly all.
 */
function findSources({ name, subject, notebook }: Exhibit): Reference[] {
  const opened = notebook();
  const cited = citationsOf(opened).filter(({ key }) => own(papers, key));
  const words = name.split(/\P{L}+/u);
  const credited = cited.filter(({ authors }) => words.includes(authors[0].split(",")[0]));
  if (credited.length > 0) return credited;
  const [{ kind, params }] = opened.cells;
  if (kind !== "run") return cited;
  const keys = [...(own(PROBLEM_PAPERS, subject.id) ?? []), isObject(params) && params.method];
  return cited.filter(({ key }) => keys.includes(key));
}

const found = new Map<Exhibit, Reference[]>();

/** Reading every preset's options takes a while, so it waits until a filter asks. */
function sourcesOf(exhibit: Exhibit): Reference[] {
  const sources = found.get(exhibit) ?? findSources(exhibit);
  found.set(exhibit, sources);
  return sources;
}

/** Those that hold every word and come from the paper. */
export function findExhibits(words: string, paper?: string): Exhibit[] {
  return exhibits.filter((exhibit) => {
    const { id, name, family, subject } = exhibit;
    return (
      holdsWords([id, name, family, subject.name, subject.summary].join(" "), words) &&
      (!paper || sourcesOf(exhibit).some(({ key }) => key === paper))
    );
  });
}

/** The choices of the filter by paper, in alphabetical order. */
export const paperChoices: { value: string; label: string }[] = Object.values<Reference>(papers)
  .map((paper) => ({ value: paper.key, label: shortCitation(paper) }))
  .sort((a, b) => a.label.localeCompare(b.label));
