/** Narrowing the gallery by words, family and paper. */
import { own } from "../../input/json.ts";
import { citationsOf } from "../../notebook/citations.ts";
import { papers } from "../../references/papers.ts";
import { shortCitation, type Reference } from "../../references/reference.ts";
import { holdsWords } from "../cells/problem-search.ts";
import { exhibits, type Exhibit } from "./presets.ts";

/** "Compressible flow" is `compressible-flow` in an address. */
export const slugOf = (family: string): string => family.toLowerCase().replaceAll(" ", "-");

const cited = new Map<Exhibit, Reference[]>();

/** Reading a preset's options takes a while, so it waits until a filter asks. */
function sourcesOf(exhibit: Exhibit): Reference[] {
  const sources = cited.get(exhibit) ?? citationsOf(exhibit.notebook()).filter(({ key }) => own(papers, key));
  cited.set(exhibit, sources);
  return sources;
}

/** Those that hold every word and draw on the paper, for their problem, scheme or method. */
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
