/** The script cell: its editor, the question of whether to run it, and what it printed. */
import { Play, ShieldQuestion } from "lucide-react";
import { useEffect, useMemo, useRef, type ReactElement } from "react";
import { useStore } from "zustand";
import { EXAMPLE_SCRIPT, NOT_AGREED } from "../../notebook/cells/script.ts";
import type { PanelProps } from "../cells/panels.ts";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import { replaceCell } from "../store/edits.ts";
import { edit, useNotebook } from "../store/notebook.ts";
import { declarationsFor } from "./declarations.ts";
import { trust, useTrust } from "./trust.ts";
import { declareNotebook } from "./typescript.ts";
import "./script.css";

function Consent({ onAgree }: { onAgree(): void }): ReactElement {
  return (
    <div className="consent" role="group" aria-label="Permission to run">
      <ShieldQuestion size={20} aria-hidden="true" />
      <div>
        <strong>This script came with the notebook, and has not run.</strong>
        <p>It can compute and draw in this cell. It cannot reach the page, your notebooks or the network.</p>
        <button type="button" className="button primary" onClick={onAgree}>
          <Play size={14} aria-hidden="true" /> Run this script
        </button>
      </div>
    </div>
  );
}

export function ScriptPanel({ cell, index, runner, children }: PanelProps): ReactElement {
  const source = typeof cell.source === "string" ? cell.source : EXAMPLE_SCRIPT;
  const trusted = useTrust(({ sources }) => sources.has(source));
  const { variables, cells } = useNotebook((state) => state.notebook);
  const declarations = useMemo(() => declarationsFor(variables, cells), [variables, cells]);
  useEffect(() => declareNotebook(declarations), [declarations]);
  const fault = useStore(runner.store, (state) => state.fault);
  const printed = useStore(runner.store, (state) => (state.fault ?? state.result)?.details);
  const lines = Array.isArray(printed) ? printed : [];
  const isBlank = useStore(runner.store, (state) => state.activity === "idle" && state.figures.length === 0);
  const underlines = useMemo(
    () => (fault?.place ? [{ message: fault.message, place: fault.place }] : []),
    [fault],
  );
  const typing = useRef({ withheld: new Set<string>(), draft: "" });

  function change(next: string): void {
    const { withheld, draft } = typing.current;
    // Undo in the editor is an edit too, and must not bring back what was never agreed to as the user's own.
    if (!trusted) withheld.add(source);
    else if (!withheld.has(next)) {
      const isShared = cells.some((other, place) => place !== index && other.source === draft);
      trust(next, isShared ? undefined : draft);
      typing.current.draft = next;
    }
    edit((notebook) => replaceCell(notebook, index, { source: next }), `${index} source`);
  }

  // The refusal that the question stands for stays in the runner until the first result.
  const isRefusal = fault?.message === NOT_AGREED;
  return (
    <div className="script">
      <CodeEditor
        label="Script"
        language="typescript"
        extension="ts"
        value={source}
        underlines={underlines}
        onChange={change}
      />
      <div className="script-output" data-blank={isBlank}>
        {!trusted && <Consent onAgree={() => trust(source)} />}
        {trusted && !isRefusal && children}
        {trusted && lines.length > 0 && (
          <pre className="printed" role="log" aria-label="Printed by the script" tabIndex={0}>
            {lines.join("\n")}
          </pre>
        )}
      </div>
    </div>
  );
}
