/** The scheme cell: the source and its health on one side, and what it comes to on the other. */
import { BrickWall, MousePointerClick } from "lucide-react";
import { lazy, Suspense, useMemo, useState, type ReactElement } from "react";
import { useStore } from "zustand";
import { InputError } from "../../input/errors.ts";
import type { SchemeDetails } from "../../notebook/cells/scheme-details.ts";
import type { Notebook } from "../../notebook/document.ts";
import { applyFix, type Finding } from "../../schemes/language/finding.ts";
import type { PanelProps } from "../cells/panels.ts";
import { TextField } from "../controls/TextField.tsx";
import type { CellState } from "../engine/cell-runner.ts";
import { Figures } from "../plots/Figures.tsx";
import { replaceCell } from "../store/edits.ts";
import { edit } from "../store/notebook.ts";
import { notify } from "../store/notices.ts";
import { Notation } from "../text/Notation.tsx";
import { Actions } from "./Actions.tsx";
import { Builder } from "./Builder.tsx";
import { Findings } from "./Findings.tsx";
import { Page } from "./Page.tsx";
import { renameScheme } from "./rename.ts";
import { Sliders } from "./Sliders.tsx";
import { nameOf, textOf } from "./typed.ts";
import "./panel.css";

// The editor is by far the largest part, and the page does not wait for it.
const SourceEditor = lazy(() => import("./SourceEditor.tsx"));

function findingsOf(fault: CellState["fault"], solved: SchemeDetails | undefined): Finding[] | undefined {
  // The bar has a button of its own for the derived closure.
  if (!fault)
    return solved?.findings.map((one) => (one.code === "closure-derived" ? { ...one, fixes: [] } : one));
  const details = fault.details as SchemeDetails | undefined;
  return details?.findings ?? [{ code: "error", severity: "error", message: fault.message, fixes: [] }];
}

function attempt(change: (notebook: Notebook) => Notebook, tag?: string): void {
  try {
    edit(change, tag);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify(error.message);
  }
}

export default function SchemePanel({ cell, index, runner }: PanelProps): ReactElement {
  const [name, source] = [nameOf(cell), textOf(cell)];
  const fault = useStore(runner.store, (state) => state.fault);
  const result = useStore(runner.store, (state) => state.result);
  const solved = result?.details as SchemeDetails | undefined;
  const findings = useMemo(() => findingsOf(fault, solved), [fault, solved]);
  const [building, setBuilding] = useState(false);

  const rewrite = (change: (old: string) => string, tag?: string): void =>
    attempt(
      (notebook) => replaceCell(notebook, index, { source: change(textOf(notebook.cells[index])) }),
      tag,
    );
  /** For a change that was worked out from the last evaluation, and fits no other text. */
  const amend = (change: (old: string) => string): void => {
    const evaluated = (fault?.details as SchemeDetails | undefined) ?? solved;
    if (evaluated?.source === source) rewrite(change);
  };
  const closure = fault ? null : solved?.derivedClosure;
  return (
    <div className="scheme">
      <div className="scheme-source">
        <div className="scheme-bar">
          <label className="field">
            <span className="field-label">Name</span>
            <TextField
              aria-label="Scheme name"
              value={name}
              maxLength={40}
              onCommit={(text) => attempt((notebook) => renameScheme(notebook, index, text.trim()))}
            />
          </label>
          <button
            type="button"
            className="button"
            aria-pressed={building}
            onClick={() => setBuilding(!building)}
          >
            <MousePointerClick size={14} aria-hidden="true" /> Builder
          </button>
          <button
            type="button"
            className="button"
            disabled={!closure}
            title="Write the missing rows at the walls into the source"
            onClick={() => amend((old) => `${old.trimEnd()}\n${closure}\n`)}
          >
            <BrickWall size={14} aria-hidden="true" /> Derive closures
          </button>
        </div>
        {building && (
          <Builder
            source={source}
            stencils={solved?.stencils ?? []}
            onChange={(next) => rewrite(() => next)}
          />
        )}
        <Suspense fallback={<pre className="code-editor">{source}</pre>}>
          <SourceEditor
            source={source}
            findings={findings}
            onChange={(next) => rewrite(() => next, `${index} source`)}
          />
        </Suspense>
        {solved && (
          <Sliders
            source={source}
            details={solved}
            disabled={fault !== undefined}
            onChange={(change) => rewrite(change, `${index} slider`)}
          />
        )}
        {findings && <Findings findings={findings} onFix={(fix) => amend((old) => applyFix(old, fix))} />}
      </div>
      <div className="scheme-page">
        <div className="output" data-outdated={fault !== undefined} data-empty={!result && !fault}>
          {solved && <Page details={solved} />}
          {result && <Figures figures={result.figures} />}
        </div>
      </div>
      <footer>
        <Actions name={name} index={index} details={fault ? undefined : solved} />
        <p className="summary">{result && !fault && <Notation text={result.summary} />}</p>
      </footer>
    </div>
  );
}
