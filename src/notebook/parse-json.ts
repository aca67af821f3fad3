/** `JSON.parse` with faults that a person can find: engines word them differently, and often give no place. */
import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError, quote } from "../input/errors.ts";
import { own, type Json } from "../input/json.ts";

const REMEDIES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'Put names and text in straight double quotes ("), and write numbers as 0.5 or 1e-3.',
  InvalidNumberFormat: "Write numbers as 0.5 or 1e-3.",
  UnexpectedEndOfNumber: "Write numbers as 0.5 or 1e-3.",
  PropertyNameExpected: "Put a name in double quotes here, or remove the comma before it.",
  ValueExpected: "Put a value here, or remove the comma before it.",
  ColonExpected: "Put a colon after the name.",
  CommaExpected: "Put a comma or a closing bracket before it.",
  EndOfFileExpected: "Remove what follows the last closing brace.",
  InvalidCommentToken: "Remove the comment: JSON has none.",
  UnexpectedEndOfString: "Close the quotes on the same line, and write a line break as \\n.",
  InvalidUnicode: "Write a backslash as \\\\.",
  InvalidEscapeCharacter: "Write a backslash as \\\\.",
  InvalidCharacter: "Write a tab as \\t and a line break as \\n.",
};

function firstFault(text: string): InputError {
  const onError = (code: number, start: number, length: number, line: number, column: number): never => {
    const found = start < text.length ? `at ${quote(text.slice(start, start + length))}` : "where it ends";
    const remedy = start < text.length ? own(REMEDIES, printParseErrorCode(code)) : undefined;
    // The place is the neighbourhood on that line, since the whole text may be megabytes.
    const from = start - Math.min(column, 60);
    const excerpt = text.slice(from, start + 60).split(/[\r\n]/)[0];
    throw new InputError(
      `This is not valid JSON: line ${line + 1}, column ${column + 1}, ${found}. ` +
        (remedy ?? "Check that nothing was cut off and that every bracket is closed."),
      { text: excerpt, start: start - from, end: Math.min(start - from + length, excerpt.length) },
    );
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (error instanceof InputError) return error;
  }
  // The search recurses, so only bottomless nesting leaves it without an answer.
  return new InputError("This is not valid JSON. Check that every bracket is closed.");
}

export function parseJson(source: string): Json {
  // A notebook copied from a chat comes in a Markdown fence. Its line breaks stay, for the line numbers.
  const text = source.replace(/^\uFEFF/, "").replace(/^(\s*)```\w*|```\s*$/g, "$1");
  if (text.trim() === "") throw new InputError("There is nothing to read: the text is empty.");
  try {
    return JSON.parse(text) as Json;
  } catch {
    throw firstFault(text);
  }
}
