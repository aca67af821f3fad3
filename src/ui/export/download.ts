import type { CellResult } from "../../notebook/cell.ts";
import type { Notebook } from "../../notebook/document.ts";
import { spellOut } from "../../notebook/spell-out.ts";
import { notify } from "../store/notices.ts";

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

/** A cell's arrays, one file for each length; or its values, if it has no arrays. */
export async function downloadResult(result: CellResult | undefined): Promise<void> {
  if (!result) return notify("This cell has no result yet.");
  const { dataTables, valuesTable } = await import("../../notebook/csv.ts");
  const tables = dataTables(result.data);
  for (const [index, table] of (tables.length > 0 ? tables : [valuesTable([result])]).entries()) {
    download(fileName(index > 0 ? `${result.kind} ${index + 1}` : result.kind, "csv"), table, "text/csv");
  }
}
