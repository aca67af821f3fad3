/** Numbers as people, spreadsheets and Fortran write them. */
import { InputError, quote } from "../errors.ts";

export type DecimalMark = "point" | "comma";
export type DecimalChoice = DecimalMark | "auto";

/** A field of a table, and the line of the text on which its row starts. */
export interface Entry {
  text: string;
  line: number;
}

const LONGEST_NUMBER = 400;
const grammar = (mark: string, group: string): RegExp =>
  new RegExp(
    `^[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+)(?:${mark}\\d*)?|${mark}\\d+)(?:e[+-]?\\d+)?$`,
  );
const GRAMMARS = { point: grammar("\\.", ","), comma: grammar(",", ".") };

function tidy(text: string): string {
  if (text.length > LONGEST_NUMBER) return "";
  if (/^[-\d.,e]*$/.test(text)) return text;
  return (
    text
      .normalize("NFKC")
      .replace(/[−–‐]/g, "-")
      .replace(/^'/, "")
      .replace(/^([+-]) /, "$1")
      .replace(/[EdD]| ?[×x*·] ?10\^/, "e")
      // Fortran drops the letter from an exponent of three digits.
      .replace(/(\.\d+)([+-]\d{3})$/, "$1e$2")
  );
}

/** The number in the form that `Number` reads, with its printed digits kept. */
export function canonical(text: string, mark: DecimalMark): string | undefined {
  // Normalising would turn 10² into 102.
  if (/\p{No}/u.test(text)) return undefined;
  const tidied = tidy(text);
  if (!GRAMMARS[mark].test(tidied)) return undefined;
  return mark === "point" ? tidied.replace(/[, '’]/g, "") : tidied.replace(/[. '’]/g, "").replace(",", ".");
}

export function isNumber(text: string): boolean {
  return canonical(text, "point") !== undefined || canonical(text, "comma") !== undefined;
}

export function isMissing(text: string): boolean {
  return /^(?:|[-–—?.]|[+-]?nan|#?n\/?a|null|none)$/i.test(text);
}

/**
 * The decimal mark that the entries themselves prove: 0,5 proves a comma, while 1,234 proves nothing.
 * Without proof 1.234 has a point, except between semicolons, where a point commonly groups thousands.
 */
export function decimalMarkOf(entries: Iterable<Entry>, delimiter: string, notes: string[]): DecimalMark {
  const proof: Partial<Record<DecimalMark, Entry>> = {};
  const doubt: Partial<Record<DecimalMark, Entry>> = {};
  for (const entry of entries) {
    const [point, comma] = [canonical(entry.text, "point"), canonical(entry.text, "comma")];
    if (point === comma) continue;
    if (point === undefined || comma === undefined) proof[point ? "point" : "comma"] ??= entry;
    else doubt[entry.text.includes(",") ? "comma" : "point"] ??= entry;
  }
  if (proof.point && proof.comma) {
    throw new InputError(
      `Line ${proof.comma.line} has ${quote(proof.comma.text)} with a decimal comma, but line ` +
        `${proof.point.line} has ${quote(proof.point.text)} with a decimal point. Use one mark throughout.`,
    );
  }
  const mark = proof.comma ? "comma" : "point";
  const witness = proof[mark];
  const grouped = doubt[mark === "point" ? "comma" : "point"];
  if (witness && grouped) {
    notes.push(
      `${quote(grouped.text)} on line ${grouped.line} is read as ${canonical(grouped.text, mark)}, ` +
        `since ${quote(witness.text)} on line ${witness.line} has a decimal ${mark}.`,
    );
  }
  const open = doubt.comma ?? (delimiter === ";" ? doubt.point : undefined);
  if (witness || !open) return mark;
  throw new InputError(
    `Line ${open.line}: ${quote(open.text)} may mean ${canonical(open.text, "comma")} or ` +
      `${canonical(open.text, "point")}. Set the option "decimal" to comma or to point.`,
  );
}

/** `where` names the column. */
export function readNumber({ text, line }: Entry, mark: DecimalMark, where: string, remedy: string): number {
  const value = Number(canonical(text, mark));
  if (Number.isFinite(value)) return value;
  const fault = isMissing(text)
    ? `has no value${text && ` (${quote(text)})`} in ${where}`
    : `has ${quote(text)} in ${where}, which is not a ${Number.isNaN(value) ? `number${isNumber(text) ? ` with a decimal ${mark}` : ""}` : "finite number"}`;
  throw new InputError(`Line ${line} ${fault}. ${remedy}`);
}

/**
 * The unit of the last printed digit of each canonical number in a column. Writers drop trailing zeros, so the
 * column's longest entries say how many decimals, or how many significant digits, all of them were given.
 */
export function printedUnits(column: readonly string[]): Float64Array {
  let finest = Infinity;
  let significant = 1;
  for (const text of column) {
    const [mantissa, exponent = "0"] = text.split("e");
    const digits = mantissa.replace(/\D/g, "").replace(/^0+/, "").length;
    if (digits > 0) finest = Math.min(finest, Number(exponent) - (mantissa.split(".")[1]?.length ?? 0));
    significant = Math.max(significant, digits);
  }
  return Float64Array.from(
    column,
    (text) => 10 ** Math.max(finest, Math.floor(Math.log10(Math.abs(Number(text)))) + 1 - significant),
  );
}
