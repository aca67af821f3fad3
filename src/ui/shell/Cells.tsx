/** The notebook's cells on a grid of twelve columns. */
import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { freeDataName } from "../../notebook/cells/data/names.ts";
import { cellKinds } from "../../notebook/cells/index.ts";
import { LIMITS, type Cell } from "../../notebook/document.ts";
import { CellView } from "../cells/CellView.tsx";
import { Menu } from "../controls/Menu.tsx";
import { fieldsOf } from "../store/fields.ts";
import { patchAt } from "../store/edits.ts";
import { spliceCells, useNotebook } from "../store/notebook.ts";

const columnsOf = ({ width }: Cell): number =>
  width === "narrow" ? 4 : width === "half" ? 6 : width === "wide" ? 8 : 12;

/** A narrow cell stands beside all the wide ones that follow it. */
function rowsOf(cells: readonly Cell[], index: number): number {
  let rows = 0;
  while (cells[index].width === "narrow" && cells[index + rows + 1]?.width === "wide") rows++;
  return Math.max(rows, 1);
}

/** A new cell reads the variables that share a name with its options, so it joins the shared marker. */
function addCell(kind: string): void {
  const { cells, variables } = useNotebook.getState().notebook;
  let cell: Cell = kind === "data" ? { kind, name: freeDataName(cells) } : { kind };
  for (const { path, option } of fieldsOf(cell, variables)) {
    const list = option.control.type === "schemes" && path[0] === "schemes";
    const name = list ? "scheme" : path[path.length - 1];
    if (!Object.hasOwn(variables, name) || option.control.type === "text") continue;
    cell = { ...cell, ...patchAt(cell, path, list ? [`$${name}`] : `$${name}`) };
  }
  spliceCells(cells.length, 0, cell);
}

const additions = cellKinds.map(({ kind, name, purpose }) => ({
  label: name,
  hint: purpose,
  onSelect: (): void => addCell(kind),
}));

export function Cells(): ReactElement {
  const cells = useNotebook((state) => state.notebook.cells);
  const keys = useNotebook((state) => state.keys);
  const trigger = (
    <button type="button" className="button" disabled={cells.length >= LIMITS.cells}>
      <Plus size={15} aria-hidden="true" /> Add cell
    </button>
  );
  return (
    <main>
      <div className="cells">
        {cells.map((cell, index) => (
          <CellView
            key={keys[index]}
            cellKey={keys[index]}
            cell={cell}
            index={index}
            columns={columnsOf(cell)}
            rows={rowsOf(cells, index)}
          />
        ))}
      </div>
      <div className="add-cell">
        <Menu trigger={trigger} groups={[additions]} align="center" />
      </div>
    </main>
  );
}
