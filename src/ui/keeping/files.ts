/** Files that the user picks or drops. */
import { messageOf, quote } from "../../input/errors.ts";
import { decodeText } from "../../input/text.ts";
import { LONGEST_FILE, tooLarge } from "../../notebook/document.ts";
import { isNotebookLink, parseNotebookOrLink } from "../../notebook/link.ts";
import { notify } from "../store/notices.ts";
import { switchTo } from "./autosave.ts";

async function textOf(file: File): Promise<string> {
  if (file.size > 2 * LONGEST_FILE) throw tooLarge();
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}

/** It goes by content, since a link may be saved as .txt and a table under any name. */
async function holdsTable(file: File): Promise<boolean> {
  if (/\.json$/i.test(file.name)) return false;
  // Dropping all but ASCII reads the start alike in every encoding.
  const start = (await file.slice(0, 10_000).text()).replace(/[^ -~\n]/g, "");
  return !/^\s*(?:```\w*\s*)?(?:\{|https?:)/i.test(start) && !isNotebookLink(start);
}

/** A notebook is opened, and a table becomes a new data cell. */
export async function openFile(file: File): Promise<void> {
  try {
    if (await holdsTable(file)) return await (await import("../data/load-table.ts")).addDataCell(file);
    switchTo(parseNotebookOrLink(await textOf(file)));
  } catch (error) {
    notify(`${quote(file.name)} could not be opened. ${messageOf(error)}`);
  }
}

export function pickFile(accept: string, use: (file: File) => Promise<void>): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.addEventListener("change", () => input.files?.[0] && void use(input.files[0]));
  input.click();
}
