import { Check, Pencil } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { Cell } from "../../notebook/document.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { showValue } from "../controls/typed-values.ts";
import { replaceCell } from "../store/edits.ts";
import { edit } from "../store/notebook.ts";
import { Markdown } from "../text/Typeset.tsx";
import { CellMenu } from "./CellMenu.tsx";

export function TextCell({ cell, index }: { cell: Cell; index: number }): ReactElement {
  const source = showValue(cell.markdown ?? null);
  const [editing, setEditing] = useState(source === "");
  return (
    <div className="text-cell" data-editing={editing}>
      <div className="cell-tools">
        <IconButton
          icon={editing ? Check : Pencil}
          label={editing ? "Done" : "Edit text"}
          onClick={() => setEditing(!editing)}
        />
        <CellMenu cell={cell} index={index} />
      </div>
      {editing && (
        <textarea
          aria-label="Markdown"
          placeholder="Write in Markdown, with formulas such as $e^{ikx}$."
          value={source}
          onChange={({ target: { value } }) =>
            edit((notebook) => replaceCell(notebook, index, { markdown: value }), `${index} markdown`)
          }
          onKeyDown={(event) => event.key === "Escape" && setEditing(false)}
        />
      )}
      <div onDoubleClick={() => setEditing(true)}>
        <Markdown source={source} />
      </div>
    </div>
  );
}
