import type { Notebook } from "../../notebook/document.ts";
import { useDeclared } from "../store/declared.ts";
import { usageOf, type Usage } from "../store/fields.ts";

let last: { cells: Notebook["cells"]; key: string; usage: Usage } | undefined;

/** Which options read what does not depend on numbers, so a drag does not go through every cell again. */
function steadyUsageOf(notebook: Notebook, declared: string): Usage {
  const key =
    declared + JSON.stringify(notebook.variables, (_, value) => (typeof value === "number" ? 0 : value));
  if (last?.cells !== notebook.cells || last.key !== key)
    last = { cells: notebook.cells, key, usage: usageOf(notebook) };
  return last.usage;
}

export function useUsage(notebook: Notebook): Usage {
  // More of the cells can be read once their declarations have come.
  return steadyUsageOf(notebook, useDeclared().status);
}
