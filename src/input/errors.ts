import { closest, distance } from "fastest-levenshtein";

/** A stretch of something the user typed. Offsets count UTF-16 units from the start of `text`. */
export interface Place {
  text: string;
  start: number;
  end: number;
}

export function textAt({ text, start, end }: Place): string {
  return text.slice(start, end);
}

/** A fault in what the user gave us. Its message is shown as it stands, so it names cause and remedy. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly place: Place | undefined;

  constructor(message: string, place?: Place) {
    super(message);
    this.place = place;
  }
}

/** Quotes the user's text for a message, shortened so that a huge value cannot flood the page. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}…` : text}"`;
}

const LONGEST_LISTING = 14;

/** The error for a name that is not among `known`: it suggests the nearest and lists a short set whole. */
export function unknownName(what: string, name: string, known: readonly string[], place?: Place): InputError {
  const sentences = [`There is no ${what} ${quote(name)}.`];
  if (known.length > 0) {
    const probe = name.slice(0, 60).toLowerCase();
    const lowered = known.map((candidate) => candidate.toLowerCase());
    const nearest = closest(probe, lowered);
    const listed = known.length <= LONGEST_LISTING;
    if (!listed || distance(probe, nearest) <= Math.max(2, probe.length / 2)) {
      sentences.push(`Did you mean "${known[lowered.indexOf(nearest)]}"?`);
    }
    if (listed) sentences.push(`Choose from ${known.join(", ")}.`);
  }
  return new InputError(sentences.join(" "), place);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
