/** From text to rows of fields, whatever separates them. */
import Papa from "papaparse";
import { InputError } from "../errors.ts";
import { isNumber } from "./numbers.ts";

export interface Row {
  /** Counted from 1. */
  line: number;
  /** Trimmed and unquoted, without the empty ones at the end. */
  fields: string[];
  comment: boolean;
}

const MOST_LINES: number = 2 ** 21;
/** Stands for any run of white space. */
export const SPACES = " ";
/** In a tie the earlier wins: a comma or a space may also stand inside a field. */
const DELIMITERS = ["\t", ";", "|", ",", SPACES];
const SAMPLE_LINES = 60;
const COMMENT = /^(?:#(?![A-Z/]+(?:0?[!?]|\/A))|%|!|\/\/)+\s*/;
/** A Markdown fence, or a line drawn across the table. */
const RULE = /^(?:```\w*|[ |:+]*[-=]{3}[-=|:+ ]*)$/;

export function countNumbers(fields: readonly string[]): number {
  return fields.filter(isNumber).length;
}

function rowOf(raw: readonly string[], line: number): Row {
  const fields = raw.map((field) => {
    const bare = field.replace(/[\u200B\uFEFF]/g, "").trim();
    return /^=?["“'](.*)["”']$/.exec(bare)?.[1].trim() ?? bare;
  });
  const comment = COMMENT.test(fields[0] ?? "");
  if (comment) fields[0] = fields[0].replace(COMMENT, "");
  while (fields.at(-1) === "") fields.pop();
  return { line, fields, comment };
}

function splitAtSpaces(text: string, index: number): Row {
  // A unit in brackets belongs to the name before it.
  const words = text
    .trim()
    .replace(COMMENT, "#")
    .match(/"[^"]*"|\S+(?: [([][^\s)\]]{1,30}[)\]])?/g);
  return rowOf(words ?? [], index + 1);
}

function split(lines: readonly string[], delimiter: string): { rows: Row[]; badQuote?: number } {
  if (delimiter === SPACES) return { rows: lines.map(splitAtSpaces) };
  const { data, errors } = Papa.parse<string[]>(lines.join("\n"), { delimiter, newline: "\n" });
  let line = 1;
  const rows = data.map((fields) => {
    const row = rowOf(fields, line++);
    for (const field of fields) if (field.includes("\n")) line += field.split("\n").length - 1;
    return row;
  });
  const fault = errors.find(({ type }) => type === "Quotes");
  return { rows, badQuote: fault && rows[fault.row ?? 0].line };
}

/** The delimiter under which most lines, at the start and the end, hold two numbers or more. */
function delimiterOf(lines: readonly string[]): string {
  const filled = lines.filter((line) => /\d/.test(line));
  const sample = [...filled.slice(0, SAMPLE_LINES), ...filled.slice(-SAMPLE_LINES)];
  // Splitting "0,5 1,5" at its commas leaves "5 1".
  const isTorn = (field: string): boolean =>
    /\s/.test(field) && !isNumber(field) && field.split(/\s+/).every(isNumber);
  const scores = DELIMITERS.map(
    (delimiter) =>
      sample.filter((line) => {
        const fields = split([line.slice(0, 2000)], delimiter).rows.at(0)?.fields ?? [];
        return countNumbers(fields) >= 2 && !fields.some(isTorn);
      }).length,
  );
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.indexOf(best)];
  return DELIMITERS.find((delimiter) => sample.at(-1)?.includes(delimiter)) ?? ",";
}

/** Blank rows are left out. */
export function readRows(text: string): { rows: Row[]; delimiter: string } {
  // DOS ends a file with Ctrl+Z.
  const lines = (text.endsWith("\x1a") ? text.slice(0, -1) : text)
    .replace(/^\uFEFF+/, "")
    .split(/\r\n?|[\n\u0085\u2028]/, MOST_LINES + 1);
  if (lines.length > MOST_LINES) {
    throw new InputError(`A table may have ${MOST_LINES.toLocaleString("en-US")} lines. Use fewer.`);
  }
  for (const [at, line] of lines.entries()) if (RULE.test(line)) lines[at] = "";
  const declared = /^"?sep=([^"])"?\s*$/i.exec(lines[0])?.[1];
  if (declared) lines[0] = "";
  const delimiter = declared ?? delimiterOf(lines);
  const { rows, badQuote } = split(lines, delimiter);
  if (badQuote !== undefined) {
    throw new InputError(`Line ${badQuote} has a quotation mark that does not enclose a field. Remove it.`);
  }
  return { rows: rows.filter(({ fields }) => fields.length > 0), delimiter };
}
