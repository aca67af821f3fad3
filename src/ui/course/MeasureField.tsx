/** Chooses the cell that a task computes unseen: a copy of one in the notebook, or its JSON. */
import { useState, type ReactElement } from "react";
import { messageOf } from "../../input/errors.ts";
import { isObject, type JsonObject } from "../../input/json.ts";
import { findCellKind } from "../../notebook/cells/index.ts";
import { optionsOf, readNotebook } from "../../notebook/document.ts";
import { isTask } from "../../notebook/lessons/lesson.ts";
import { parseJson } from "../../notebook/parse-json.ts";
import { Fault } from "../cells/Messages.tsx";
import { Select } from "../controls/Select.tsx";
import { showValue } from "../controls/typed-values.ts";
import { useNotebook } from "../store/notebook.ts";

const UNMEASURED = ["text", "lesson", "script", "data"];

interface Props {
  measure: JsonObject;
  onChange(measure: JsonObject): void;
}

export function MeasureField({ measure, onChange }: Props): ReactElement {
  const cells = useNotebook((state) => state.notebook.cells);
  const [draft, setDraft] = useState<{ text: string; fault?: string }>();
  const items = cells.flatMap((cell, index) => {
    const label = `${index + 1}. ${showValue(cell.title ?? findCellKind(cell.kind)?.name ?? cell.kind)}`;
    return isTask(cell) || UNMEASURED.includes(cell.kind) ? [] : { value: String(index), label };
  });
  const copy = (picked: string): void => {
    const cell = cells[Number(picked)];
    // A copy of a typed scheme would not follow the reader's typing, so it is named instead.
    const named = { kind: "wavenumber", schemes: [cell.name ?? "mine"] };
    onChange(cell.kind === "scheme" ? named : { kind: cell.kind, ...optionsOf(cell) });
    setDraft(undefined);
  };
  const finish = (text: string): void => {
    try {
      const typed = parseJson(text);
      if (!isObject(typed) || typeof typed.kind !== "string")
        return setDraft({ text, fault: 'Write a cell with a "kind", such as {"kind": "gsa"}.' });
      onChange(readNotebook({ cells: [typed] }).cells[0]);
      setDraft(undefined);
    } catch (error) {
      setDraft({ text, fault: messageOf(error) });
    }
  };
  return (
    <div className="editor-field">
      <span className="editor-row">
        <span className="field-label">Measure: a cell that is computed unseen</span>
        {items.length > 0 && (
          <Select
            name="Copy a cell as the measure"
            value=""
            placeholder="Copy a cell…"
            items={items}
            onChange={copy}
          />
        )}
      </span>
      <textarea
        aria-label="Measure"
        spellCheck={false}
        value={draft?.text ?? JSON.stringify(measure, null, 1).replace(/\n\s*/g, " ")}
        onChange={(event) => setDraft({ text: event.target.value })}
        onBlur={() => draft && finish(draft.text)}
      />
      {draft?.fault && <Fault fault={{ status: "error", message: draft.fault }} />}
    </div>
  );
}
