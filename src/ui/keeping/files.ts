/** Files that the user picks or drops. */
import { messageOf, quote } from "../../input/errors.ts";
import { decodeText } from "../../input/text.ts";
import { LONGEST_FILE, tooLarge } from "../../notebook/document.ts";
import { parseNotebookOrLink } from "../../notebook/link.ts";
import { notify } from "../store/notices.ts";
import { switchTo } from "./autosave.ts";

export async function textOf(file: File): Promise<string> {
  if (file.size > 2 * LONGEST_FILE) throw tooLarge();
  return decodeText(new Uint8Array(await file.arrayBuffer()));
}

export async function openFile(file: File): Promise<void> {
  try {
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
