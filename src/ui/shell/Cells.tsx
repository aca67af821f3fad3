/** The notebook's cells on a grid of twelve columns. */
import { useRef, type ReactElement } from "react";
import { LIMITS, type Cell } from "../../notebook/document.ts";
import { CellView } from "../cells/CellView.tsx";
import { useNotebook } from "../store/notebook.ts";
import { AddCell } from "./AddCell.tsx";
import { useReveal } from "./use-reveal.ts";

const columnsOf = ({ width }: Cell): number =>
  width === "narrow" ? 4 : width === "half" ? 6 : width === "wide" ? 8 : 12;

/** A narrow cell stands beside all the wide ones that follow it. */
function rowsOf(cells: readonly Cell[], index: number): number {
  let rows = 0;
  while (cells[index].width === "narrow" && cells[index + rows + 1]?.width === "wide") rows++;
  return Math.max(rows, 1);
}

export function Cells(): ReactElement {
  const cells = useNotebook((state) => state.notebook.cells);
  const keys = useNotebook((state) => state.keys);
  const grid = useRef<HTMLDivElement>(null);
  useReveal(grid, keys);
  return (
    <main>
      <div className="cells" ref={grid}>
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
      <AddCell disabled={cells.length >= LIMITS.cells} />
    </main>
  );
}
