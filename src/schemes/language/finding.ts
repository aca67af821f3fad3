/** What is said about a scheme's text: errors, the health report, and how a loose form was read. */
import { InputError, type Place } from "../../input/errors.ts";

/** A quick fix: put `text` in place of the source from `start` to `end`. */
export interface Fix {
  label: string;
  start: number;
  end: number;
  text: string;
}

export type FindingCode =
  | "error"
  | "ambiguous"
  | "inconsistent"
  | "order-below-claim"
  | "singular"
  | "anti-diffusive"
  | "wall-order"
  | "closure-inconsistent"
  | "closure-unstable"
  | "closure-unusable"
  | "likely-typo"
  | "unused-name"
  | "closure-derived"
  | "staggered"
  | "reading";

export interface Finding {
  code: FindingCode;
  severity: "error" | "warning" | "info";
  /** Plain text. */
  message: string;
  place?: Place;
  fixes: Fix[];
}

/** A form with more than one reading. Each fix writes one of them out. */
export class AmbiguityError extends InputError {
  readonly fixes: Fix[];

  constructor(message: string, place: Place, readings: string[]) {
    super(`${message} Write ${readings.join(" or ")}.`, place);
    this.fixes = readings.map((text) => replacement(place, text));
  }
}

export function replacement({ start, end }: Place, text: string, label: string = `Write ${text}`): Fix {
  return { label, start, end, text };
}

export function applyFix(source: string, { start, end, text }: Fix): string {
  return source.slice(0, start) + text + source.slice(end);
}

export function findingOf(error: InputError): Finding {
  const { message, place } = error;
  const ambiguous = error instanceof AmbiguityError;
  const code = ambiguous ? "ambiguous" : "error";
  return { code, severity: "error", message, ...(place && { place }), fixes: ambiguous ? error.fixes : [] };
}

/** Says how a form that could be misread was taken. */
export function reading(message: string, place: Place, fixes: Fix[] = []): Finding {
  return { code: "reading", severity: "info", message, place, fixes };
}

export function between(from: Place, to: Place): Place {
  return { text: from.text, start: from.start, end: to.end };
}
