/** What went wrong in a script, in words, and on which line. */
import { InputError, type Place } from "../../input/errors.ts";
import { SCRIPT_LIMITS } from "./limits.ts";

export const SCRIPT_FILE: string = "script.ts";

export interface Thrown {
  name: string;
  message: string;
  stack: string;
}

const OUTSIDE =
  /^'?(?:fetch|XMLHttpRequest|WebSocket|window|self|document|localStorage|indexedDB|process|require|Date|performance|setTimeout|setInterval)'? is not defined|^could not load module/;

/** Stripping types keeps lines but not columns, so a fault marks its whole line. */
function lineAt(text: string, line: number): Place {
  const lines = text.split("\n");
  const content = lines[line - 1] ?? "";
  const offset = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const start = Math.min(offset + content.length - content.trimStart().length, text.length);
  return { text, start, end: start + content.trim().length };
}

export function faultAt(source: string, line: number | undefined, message: string): InputError {
  const sentence = /[.?!]$/.test(message) ? message : `${message}.`;
  if (!line) return new InputError(sentence);
  return new InputError(`Line ${line}: ${sentence}`, lineAt(source, line));
}

export function lineOf({ stack }: Thrown): number | undefined {
  return Number(/\bscript\.ts:(\d+)/.exec(stack)?.[1]) || undefined;
}

export const OUT_OF_MEMORY: string = `The script ran out of its ${SCRIPT_LIMITS.megabytes} MB of memory. Keep fewer or shorter arrays.`;
export const TOO_DEEP: string =
  "The script's calls or data nest too deeply. Check that every recursion ends.";

export function wordsFor({ name, message }: Thrown): string {
  if (message === "out of memory") return OUT_OF_MEMORY;
  if (message === "stack overflow") return TOO_DEEP;
  const text =
    `${name === "Error" || name === "" ? "" : `${name}: `}${message}` || "The script threw an error";
  return OUTSIDE.test(message) ? `${text}. A script has no modules, clock, page, files or network.` : text;
}
