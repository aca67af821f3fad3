/** The page and each worker start with the playground's kinds of cell and its problem, and fetch the others together. */
import { cellKinds, findCellKind } from "../../notebook/cells/loaded.ts";
import { findProblem, problems } from "../../problems/loaded.ts";

export const NOT_LOADED: string =
  "Part of Stencilscope could not be loaded. Check your connection and reload the page. Your notebook is unchanged.";

let complete = false;

/** Whether such a cell can be read now. Once all is loaded any can, if only to be told that a name is unknown. */
export function isDeclared(kind: string, problem: unknown): boolean {
  if (complete) return true;
  return (
    findCellKind(kind) !== undefined && (typeof problem !== "string" || findProblem(problem) !== undefined)
  );
}

export async function loadDeclarations(): Promise<void> {
  const all = await import("./all-declarations.ts").catch((cause: unknown) => {
    throw new Error(NOT_LOADED, { cause });
  });
  cellKinds.splice(0, Infinity, ...all.cellKinds);
  problems.splice(0, Infinity, ...all.problems);
  complete = true;
}
