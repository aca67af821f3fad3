import { useMemo } from "react";
import { InputError } from "../../input/errors.ts";
import { readOptions, type Options, type ValuesOf } from "../../input/options.ts";
import type { CellKind } from "../../notebook/cell.ts";
import { optionsOf } from "../../notebook/document.ts";
import { substitute } from "../../notebook/variables.ts";
import type { JsonObject } from "../../input/json.ts";
import type { PanelProps } from "../cells/panels.ts";
import { replaceCell, type Patch } from "../store/edits.ts";
import { edit, useNotebook } from "../store/notebook.ts";

export type Write = (patch: Patch) => void;

/** A task's options, or nothing if they cannot be read, and the way to change them. */
export function useTask<O extends Options>(
  kind: CellKind<O>,
  { cell, index }: PanelProps,
): [ValuesOf<O> | undefined, Write] {
  const variables = useNotebook((state) => state.notebook.variables);
  const task = useMemo(() => {
    const declared = kind.options(cell);
    try {
      return readOptions(declared, substitute(optionsOf(cell), variables, declared) as JsonObject);
    } catch (error) {
      // The runner reports the same fault.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }, [kind, cell, variables]);
  const write: Write = (patch) =>
    edit((notebook) => replaceCell(notebook, index, patch), `${index} ${Object.keys(patch).join()}`);
  return [task, write];
}
