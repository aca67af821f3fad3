/** A scheme's formula, order, closure, health and source. */
import { Close } from "@radix-ui/react-popover";
import { Code, Pencil } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { messageOf } from "../../input/errors.ts";
import type { JsonObject } from "../../input/json.ts";
import { findEntry } from "../../schemes/catalogue/index.ts";
import { secondChoices } from "../../schemes/choice.ts";
import { Fault } from "../cells/Messages.tsx";
import type { Examination } from "../engine/examine.ts";
import { pool } from "../engine/pool.ts";
import { CodeExport } from "../scheme/CodeExport.tsx";
import { Findings } from "../scheme/Findings.tsx";
import { Formulas } from "../scheme/Formulas.tsx";
import { useTypedSources } from "../scheme/typed.ts";
import { addCell } from "../store/additions.ts";
import { Notation } from "../text/Notation.tsx";
import { ClosurePicker } from "./ClosurePicker.tsx";
import { Select } from "./Select.tsx";
import { showValue } from "./typed-values.ts";

/** A string is the reason why the choice is refused. */
function useExamination(choice: JsonObject, typed: Record<string, string>): Examination | string | undefined {
  const [examination, setExamination] = useState<Examination | string>();
  const key = JSON.stringify(choice);
  useEffect(() => {
    let current = true;
    void pool.quick
      .examineScheme(JSON.parse(key) as JsonObject, typed)
      .catch(messageOf)
      .then((answer) => current && setExamination(answer));
    return (): void => void (current = false);
  }, [key, typed]);
  return examination;
}

const orderText = (order: number | null): string => (order === null ? "spectral accuracy" : `order ${order}`);

interface Props {
  choice: JsonObject;
  onChange(value: JsonObject): void;
}

export default function SchemeCard({ choice, onChange }: Props): ReactElement {
  const typed = useTypedSources();
  const answer = useExamination(choice, typed);
  const [exporting, setExporting] = useState(false);
  if (answer === undefined) return <div className="scheme-card" />;
  const known = typeof answer === "string" ? undefined : answer;
  const id = showValue(choice.id);
  const entry = findEntry(id);
  const seconds = [
    ...secondChoices,
    ...Object.keys(typed).map((name) => ({ value: name, label: name, group: "In this notebook" })),
  ];
  const copy = (): void =>
    addCell({ kind: "scheme", name: entry ? `my-${id}` : id, source: known?.source ?? "" });
  return (
    <div className="scheme-card">
      <header>
        <h3>
          {known?.name ?? entry?.name ?? id} <small>{known && orderText(known.order)}</small>
        </h3>
        <Close className="button" disabled={!known?.source} onClick={copy}>
          <Pencil size={14} aria-hidden="true" /> Edit a copy
        </Close>
        <button
          type="button"
          className="button"
          aria-pressed={exporting}
          onClick={() => setExporting(!exporting)}
        >
          <Code size={14} aria-hidden="true" /> Export code
        </button>
      </header>
      {exporting && known && <CodeExport choice={known.choice} />}
      {typeof answer === "string" ? (
        <Fault fault={{ status: "error", message: answer }} />
      ) : (
        <Formulas latex={answer.latex} />
      )}
      <h4>
        Second derivative <small>{known && orderText(known.secondOrder)}</small>
        <Select
          name="Second derivative"
          value={showValue(choice.second ?? "auto")}
          items={seconds}
          onChange={(second) => onChange({ ...choice, second })}
        />
      </h4>
      {known && <Formulas latex={known.secondLatex} />}
      {entry && entry.closures.length > 0 ? (
        <h4>
          Closure
          <ClosurePicker
            entry={entry}
            value={showValue(choice.closure ?? entry.closures[0].id)}
            onChange={(closure) => onChange({ ...choice, closure })}
          />
        </h4>
      ) : (
        known && known.closureLatex.length > 0 && <h4>Closure</h4>
      )}
      {known && (
        <>
          <Formulas latex={known.closureLatex} />
          <h4>Health</h4>
          <Findings findings={known.findings} />
          {known.notes.map((note) => (
            <p key={note}>
              <Notation text={note} />
            </p>
          ))}
          <cite>{known.citation}</cite>
        </>
      )}
    </div>
  );
}
