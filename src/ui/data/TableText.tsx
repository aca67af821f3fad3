import { useEffect, useState, type ReactElement } from "react";
import { LONGEST_TABLE, tableTooLong } from "../../notebook/cells/data/options.ts";
import { notify } from "../store/notices.ts";

const PAUSE_MS = 350;
/** A text area that holds more than this makes the page stutter. */
const LONGEST_EDITED = 200_000;
const PREVIEW_LINES = 200;
const HINT = "Paste columns here, or drop a CSV file.\n\nx, u\n0.0, 1.00\n0.1, 0.98\n…";

interface Props {
  label?: string;
  placeholder?: string;
  value: string;
  onCommit(text: string): void;
}

/** The table's text, taken once typing pauses. Of a long table it shows the start, and a paste replaces it. */
export function TableText({ value, onCommit, label = "Table", placeholder = HINT }: Props): ReactElement {
  const [draft, setDraft] = useState<string>();
  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => {
      onCommit(draft);
      setDraft(undefined);
    }, PAUSE_MS);
    return (): void => clearTimeout(timer);
  }, [draft, onCommit]);
  const text = draft ?? value;
  const long = text.length > LONGEST_EDITED;
  const take = (next: string): void =>
    next.length > LONGEST_TABLE ? notify(tableTooLong().message) : setDraft(next);
  const preview = (): string =>
    `${text.slice(0, LONGEST_EDITED).split("\n", PREVIEW_LINES).join("\n")}\n… too long to edit; paste to replace`;
  return (
    <textarea
      aria-label={label}
      placeholder={placeholder}
      wrap="off"
      spellCheck={false}
      readOnly={long}
      value={long ? preview() : text}
      onChange={(event) => take(event.target.value)}
      onPaste={(event) => long && take(event.clipboardData.getData("text"))}
      onBlur={() => {
        if (draft !== undefined) onCommit(draft);
        setDraft(undefined);
      }}
    />
  );
}
