/** A cited work. A field that the work itself does not state is left out, never guessed. */
export interface Reference {
  key: string;
  /** Each as "Family, Given". */
  authors: readonly string[];
  title: string;
  year?: number;
  journal?: string;
  /** The meeting at which it was presented. */
  proceedings?: string;
  volume?: number;
  pages?: string;
  doi?: string;
  note?: string;
}

function familyName(author: string): string {
  return author.split(",")[0];
}

/** "Lele (1992)", "Chu and Fan (1998)", "Sagaut et al. (2023)". */
export function shortCitation({ authors, year }: Reference): string {
  const names =
    authors.length > 2 ? `${familyName(authors[0])} et al.` : authors.map(familyName).join(" and ");
  return year ? `${names} (${year})` : names;
}

/** Where it appeared. Empty if the work does not say. */
export function venueOf({ journal, proceedings, volume, pages, note }: Reference): string {
  return [[journal ?? proceedings, volume].filter(Boolean).join(" "), pages, note].filter(Boolean).join(", ");
}

export function citationText(reference: Reference): string {
  const venue = venueOf(reference);
  return `${shortCitation(reference)}, “${reference.title}”${venue ? `, ${venue}` : ""}.`;
}

export function bibtex(reference: Reference): string {
  const { key, authors, title, year, journal, proceedings, volume, pages, doi, note } = reference;
  const fields = {
    author: authors.join(" and "),
    // The inner braces keep the capitals.
    title: `{${title}}`,
    journal,
    booktitle: proceedings,
    volume,
    pages: pages?.replace("–", "--"),
    year,
    doi,
    note,
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => (value ? [`  ${name} = {${value}}`] : []));
  return `@${journal ? "article" : proceedings ? "inproceedings" : "misc"}{${key},\n${lines.join(",\n")}\n}`;
}
