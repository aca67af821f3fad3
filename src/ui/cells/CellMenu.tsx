import { ArrowDown, ArrowUp, Check, Copy, Download, Ellipsis, Trash2 } from "lucide-react";
import { memo, useRef, type NamedExoticComponent, type ReactElement } from "react";
import { CELL_WIDTHS, LIMITS, type Cell, type CellWidth } from "../../notebook/document.ts";
import { announce } from "../access/announce.ts";
import { focusOn } from "../access/focus.ts";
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
  const button = useRef<HTMLButtonElement>(null);
  function move(to: number): void {
    moveCell(index, to);
    announce(`Moved to place ${to + 1} of ${count}.`);
  }
  function remove(): void {
    const own = button.current?.closest(".cell");
    const heir = own?.nextElementSibling ?? own?.previousElementSibling ?? own?.closest("main");
    spliceCells(index, 1);
    announce("Cell deleted.");
    // The menu holds on to the focus until it has gone.
    if (heir instanceof HTMLElement) setTimeout(() => focusOn(heir, { preventScroll: true }));
  }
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
        onSelect: (): void => move(index - 1),
      },
      {
        label: "Move down",
        icon: ArrowDown,
        disabled: index === count - 1,
        onSelect: (): void => move(index + 1),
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
    [{ label: "Delete", icon: Trash2, onSelect: remove }],
  ];
  return <Menu trigger={<IconButton ref={button} icon={Ellipsis} label="Cell actions" />} groups={groups} />;
});
