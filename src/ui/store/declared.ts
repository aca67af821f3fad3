/** Waiting for the declarations that the first download leaves out. */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import type { JsonObject } from "../../input/json.ts";
import type { Cell, Notebook } from "../../notebook/document.ts";
import { isDeclared, loadDeclarations, NOT_LOADED } from "../engine/declarations.ts";
import { valueOf } from "./fields.ts";
import { dismiss, notify } from "./notices.ts";

type Declared = { status: "some" | "all" | "failed" };
export const useDeclared: UseBoundStore<StoreApi<Declared>> = create<Declared>(() => ({ status: "some" }));

export function canRead({ kind, problem }: Cell, variables: JsonObject): boolean {
  return isDeclared(kind, valueOf(problem ?? null, variables));
}

export function canReadAll({ cells, variables }: Notebook): boolean {
  return cells.every((cell) => canRead(cell, variables));
}

function tellNotLoaded(): void {
  notify(NOT_LOADED, { action: { label: "Reload", run: () => location.reload() } });
}

/** Resolves to whether all is loaded. A failure is told to the reader, unless nobody is waiting. */
export async function declareAll({ quietly = false }: { quietly?: boolean } = {}): Promise<boolean> {
  if (useDeclared.getState().status === "all") return true;
  try {
    await loadDeclarations();
  } catch {
    useDeclared.setState({ status: "failed" });
    if (!quietly) tellNotLoaded();
    return false;
  }
  dismiss(NOT_LOADED);
  useDeclared.setState({ status: "all" });
  return true;
}

/** Never rejects: a notebook opens without its declarations too, and is kept as it is written. */
export async function declareFor(notebook: Notebook): Promise<void> {
  if (!canReadAll(notebook)) await declareAll();
}
