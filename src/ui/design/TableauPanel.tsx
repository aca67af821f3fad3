/** The editor of a tableau cell, beside its stability region. */
import { useMemo, type ReactElement } from "react";
import { useStore } from "zustand";
import { tableauOfCell, type TableauDetails } from "../../notebook/cells/tableau.ts";
import { integrators, resolveIntegrator } from "../../time/catalogue.ts";
import { tableauOf } from "../../time/integrator.ts";
import { tableauText } from "../../time/tableau-writing.ts";
import { Scroller } from "../access/Scroller.tsx";
import type { PanelProps } from "../cells/panels.ts";
import { Select } from "../controls/Select.tsx";
import { TextField } from "../controls/TextField.tsx";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import { replaceCell, type Patch } from "../store/edits.ts";
import { edit } from "../store/notebook.ts";
import { Tex } from "../text/Typeset.tsx";
import "./design.css";

const starts = integrators
  .filter(({ method }) => method.form !== "three-level")
  .map(({ id, name }) => ({ value: id, label: name }));

export default function TableauPanel({ cell, index, runner, children }: PanelProps): ReactElement {
  const { name, source } = tableauOfCell(cell);
  const details = useStore(runner.store, (state) => state.result?.details) as TableauDetails | undefined;
  const fault = useStore(runner.store, (state) => state.fault);
  const underlines = useMemo(
    () => (fault?.place ? [{ message: fault.message, place: fault.place }] : []),
    [fault],
  );
  const write = (patch: Patch, tag?: string): void =>
    edit((notebook) => replaceCell(notebook, index, patch), tag);
  const startFrom = (id: string): void => {
    const { name: title, method } = resolveIntegrator(id);
    if (method.form !== "three-level") write({ source: `# ${title}\n${tableauText(tableauOf(method))}` });
  };
  return (
    <div className="design">
      <div className="design-side">
        <div className="design-tools">
          <label>
            Name{" "}
            <TextField
              aria-label="Tableau name"
              value={name}
              onCommit={(text) => write({ name: text.trim() })}
            />
          </label>
          <Select name="Start from" value="" placeholder="Start from…" items={starts} onChange={startFrom} />
        </div>
        <CodeEditor
          label="Butcher tableau"
          language="plaintext"
          value={source}
          underlines={underlines}
          onChange={(text) => write({ source: text }, `${index} source`)}
        />
        <Scroller className="design-formulas" data-outdated={fault !== undefined}>
          {details?.latex.map((line, row) => (
            <Tex key={row} source={line} />
          ))}
        </Scroller>
      </div>
      <div className="design-region">{children}</div>
    </div>
  );
}
