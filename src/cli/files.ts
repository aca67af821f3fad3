/** Reading what the user names on the command line. */
import { createReadStream, existsSync, statSync } from "node:fs";
import { InputError, messageOf } from "../input/errors.ts";
import { own } from "../input/json.ts";
import { decodeText } from "../input/text.ts";
import { LONGEST_FILE, type Notebook } from "../notebook/document.ts";
import { findLesson } from "../notebook/lessons/index.ts";
import { notebookOf } from "../notebook/lessons/lesson.ts";
import { decodeLink, isNotebookLink, parseNotebookOrLink } from "../notebook/link.ts";
import type { Terminal } from "./terminal.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file. Check the name and the folder.",
  EISDIR: "This is a folder. Name a file.",
  ENOTDIR: "Part of this path is a file, not a folder. Choose another path.",
  EEXIST: "This is a file. Name a folder.",
  EACCES: "Permission is denied. Change the permissions or choose another path.",
  ENOSPC: "The disk is full. Free some space.",
};

/** Any failure with a file, as a message that starts with its name. */
export function fileError(path: string, error: unknown): InputError {
  const cause = own(CAUSES, (error as NodeJS.ErrnoException).code ?? "") ?? messageOf(error);
  return new InputError(
    `${path.slice(0, 300)}: ${cause}`,
    error instanceof InputError ? error.place : undefined,
  );
}

/** `source` is a file, or `-` for standard input. */
export async function readBytes(source: string, terminal: Terminal): Promise<Uint8Array> {
  const chunks: AsyncIterable<Uint8Array> = source === "-" ? terminal.input() : createReadStream(source);
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LONGEST_FILE)
      throw new InputError(`This is larger than the limit of ${LONGEST_FILE / 1e6} MB.`);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** `source` is a file that holds a notebook or a link, `-` for standard input, a link, or a lesson's id. */
export async function loadNotebook(source: string, terminal: Terminal): Promise<Notebook> {
  const isLink = /^https?:/i.test(source) || (isNotebookLink(source) && !source.endsWith(".json"));
  if (isLink && !existsSync(source)) return decodeLink(source);
  const lesson = findLesson(source);
  if (lesson && !statSync(source, { throwIfNoEntry: false })?.isFile()) return notebookOf(lesson);
  try {
    return parseNotebookOrLink(decodeText(await readBytes(source, terminal)));
  } catch (error) {
    throw fileError(source === "-" ? "standard input" : source, error);
  }
}
