/** A data cell's table, the choice of its columns, and the ways to use it. */
import { Play, Upload } from "lucide-react";
import { useContext, useMemo, type DragEvent, type ReactElement } from "react";
import { useStore } from "zustand";
import { chooseColumns } from "../../input/table/columns.ts";
import { readTable } from "../../input/table/table.ts";
import { dataName } from "../../notebook/cells/data/names.ts";
import { dataOptions } from "../../notebook/cells/data/options.ts";
import type { DataDetails } from "../../notebook/cells/data/study.ts";
import { LIMITS } from "../../notebook/document.ts";
import type { PanelProps } from "../cells/panels.ts";
import { OptionControl } from "../controls/OptionControl.tsx";
import { Select, type Item } from "../controls/Select.tsx";
import { showValue } from "../controls/typed-values.ts";
import { pickFile } from "../keeping/files.ts";
import { OptionValues, OptionWriter } from "../plots/context.ts";
import { spliceCells, useNotebook } from "../store/notebook.ts";
import { Notation } from "../text/Notation.tsx";
import "./data.css";
import { loadTable } from "./load-table.ts";
import { TableText } from "./TableText.tsx";

/** Enough of a table to tell its columns. */
const SAMPLE_LENGTH = 50_000;

/** The columns to choose from, and those in use. What is wrong with a table is for the cell's output to say. */
function columnsOf(text: string, x: string, u: string): { items: Item[]; chosen: string[] } {
  const sample = text.length > SAMPLE_LENGTH ? text.slice(0, SAMPLE_LENGTH).replace(/[^\r\n]*$/, "") : text;
  let items: Item[] = [];
  try {
    const table = readTable(sample);
    items = table.names.map((name, at) => ({
      value: String(at + 1),
      label: name.slice(0, 60) || `Column ${at + 1}`,
    }));
    return { items, chosen: chooseColumns(table, { x, u }).map((column) => String(column + 1)) };
  } catch {
    return { items, chosen: [x, u] };
  }
}

export default function DataPanel({ cell, index, runner, children }: PanelProps): ReactElement {
  const write = useContext(OptionWriter);
  const values = useContext(OptionValues);
  const [table, x, u] = [values.table, values.x, values.u].map((value) => showValue(value ?? null));
  const { items, chosen } = useMemo(() => columnsOf(table, x, u), [table, x, u]);
  const details = useStore(runner.store, (state) =>
    state.fault ? undefined : (state.result?.details as DataDetails | undefined),
  );
  const full = useNotebook((state) => state.notebook.cells.length >= LIMITS.cells);
  const load = (file: File): Promise<void> =>
    loadTable(file, (text) => write({ table: text, x: undefined, u: undefined, decimal: undefined }));
  const drop = (event: DragEvent): void => {
    const [file, ...others] = event.dataTransfer.files;
    if (!file || others.length > 0 || /\.json$/i.test(file.name)) return;
    event.preventDefault();
    void load(file);
  };
  // Choosing the other axis's column swaps the two.
  const choose = (axis: number, column: string): void => {
    const next = chosen[1 - axis] === column ? chosen.toReversed() : chosen;
    const [across, up] = next.with(axis, column);
    write({ x: across, u: up });
  };
  const addRun = (): void =>
    spliceCells(index + 1, 0, {
      kind: "run",
      problem: "convection-1d",
      scheme: cell.scheme ?? dataOptions.scheme.default,
      params: details?.run ?? {},
    });
  const empty = table.trim() === "";
  return (
    <div className="data-panel" onDrop={drop}>
      <div className="data-source">
        <TableText value={table} onCommit={(text) => write({ table: text })} />
        {!empty && (
          <div className="data-choices">
            {["x", "u"].map((name, axis) => (
              <span className="field" key={name}>
                <span className="field-label">
                  <Notation text={`$${name}$`} />
                </span>
                <Select
                  name={`Column of ${name}`}
                  value={chosen[axis]}
                  items={items}
                  placeholder="Choose"
                  onChange={(column) => choose(axis, column)}
                />
              </span>
            ))}
            {(["decimal", "skip"] as const).map((key) => (
              <label className="field" key={key} title={dataOptions[key].help}>
                <span className="field-label">{dataOptions[key].label}</span>
                <OptionControl
                  option={dataOptions[key]}
                  value={values[key] ?? null}
                  onChange={(value) => write({ [key]: value })}
                />
              </label>
            ))}
          </div>
        )}
        <div className="data-choices">
          <button type="button" className="button" onClick={() => pickFile(".csv,.tsv,.txt,.dat", load)}>
            <Upload size={14} aria-hidden="true" /> Choose a file
          </button>
          <button type="button" className="button" disabled={!details?.run || full} onClick={addRun}>
            <Play size={14} aria-hidden="true" /> Start a run from it
          </button>
        </div>
      </div>
      <div className="data-result">
        {children}
        {details?.notes.map((note) => (
          <p className="data-note" key={note}>
            {note}
          </p>
        ))}
        <p className="data-note">
          Formulas may use <code>{dataName(cell)}(x)</code>. To draw the points on another cell, choose them
          as Overlay in its settings.
        </p>
      </div>
    </div>
  );
}
