/** The schemes that are typed in the open notebook. */
import { useShallow } from "zustand/react/shallow";
import { DEFAULT_NAME, DEFAULT_SOURCE } from "../../notebook/cells/scheme.ts";
import type { Cell } from "../../notebook/document.ts";
import { useNotebook } from "../store/notebook.ts";

export const nameOf = ({ name }: Cell): string => (typeof name === "string" ? name : DEFAULT_NAME);
export const textOf = ({ source }: Cell): string => (typeof source === "string" ? source : DEFAULT_SOURCE);

const schemeCells = (cells: readonly Cell[]): Cell[] => cells.filter(({ kind }) => kind === "scheme");

export function useTypedNames(): string[] {
  return useNotebook(useShallow(({ notebook }) => [...new Set(schemeCells(notebook.cells).map(nameOf))]));
}

/** Their sources, by name. */
export function useTypedSources(): Record<string, string> {
  return useNotebook(
    useShallow(({ notebook }) =>
      Object.fromEntries(schemeCells(notebook.cells).map((cell) => [nameOf(cell), textOf(cell)])),
    ),
  );
}
