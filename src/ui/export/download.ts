import type { Notebook } from "../../notebook/document.ts";
import { spellOut } from "../../notebook/spell-out.ts";

/** A title as a file's name: letters, digits and hyphens. */
export function fileName(title: string, extension: string): string {
  const stem = title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60);
  return `${stem ?? "stencilscope"}.${extension}`;
}

export function download(name: string, content: BlobPart, type: string = "text/plain"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Some browsers read the address only once the user has chosen where to save.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function downloadNotebook(notebook: Notebook): void {
  download(
    fileName(notebook.title, "json"),
    `${JSON.stringify(spellOut(notebook), null, 2)}\n`,
    "application/json",
  );
}
