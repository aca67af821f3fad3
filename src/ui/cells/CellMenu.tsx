import { ArrowDown, ArrowUp, Check, Copy, Download, Ellipsis, Trash2 } from "lucide-react";
import { memo, type NamedExoticComponent, type ReactElement } from "react";
import { CELL_WIDTHS, LIMITS, type Cell, type CellWidth } from "../../notebook/document.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Menu } from "../controls/Menu.tsx";
import type { CellRunner } from "../engine/cell-runner.ts";
import { downloadResult } from "../export/download.ts";
import { insertCell } from "../store/additions.ts";
import { replaceCell } from "../store/edits.ts";
import { edit, moveCell, spliceCells, useNotebook } from "../store/notebook.ts";

const WIDTH_NAMES: Record<CellWidth, string> = {
  full: "Full width",
  wide: "Two thirds",
  half: "Half",
  narrow: "One third",
};

interface Props {
  cell: Cell;
  index: number;
  runner?: CellRunner;
}

export const CellMenu: NamedExoticComponent<Props> = memo(function CellMenu({
  cell,
  index,
  runner,
}: Props): ReactElement {
  const count = useNotebook((state) => state.keys.length);
  const groups = [
    [
      {
        label: "Duplicate",
        icon: Copy,
        disabled: count >= LIMITS.cells,
        onSelect: (): void => insertCell(cell, index + 1),
      },
      {
        label: "Move up",
        icon: ArrowUp,
        disabled: index === 0,
        onSelect: (): void => moveCell(index, index - 1),
      },
      {
        label: "Move down",
        icon: ArrowDown,
        disabled: index === count - 1,
        onSelect: (): void => moveCell(index, index + 1),
      },
    ],
    ...(runner
      ? [
          [
            {
              label: "Download data",
              icon: Download,
              onSelect: (): void => void downloadResult(runner.store.getState().result),
            },
          ],
        ]
      : []),
    CELL_WIDTHS.map((width) => ({
      label: WIDTH_NAMES[width],
      icon: width === (cell.width ?? "full") ? Check : undefined,
      onSelect: (): void => edit((notebook) => replaceCell(notebook, index, { width })),
    })),
    [{ label: "Delete", icon: Trash2, onSelect: (): void => spliceCells(index, 1) }],
  ];
  return <Menu trigger={<IconButton icon={Ellipsis} label="Cell actions" />} groups={groups} />;
});
