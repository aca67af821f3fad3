import { useMemo, type ReactElement } from "react";
import type { Finding } from "../../schemes/language/finding.ts";
import { CodeEditor } from "../editor/CodeEditor.tsx";
import type { Underline } from "../editor/underlines.ts";
import { LANGUAGE } from "./language.ts";

interface Props {
  source: string;
  findings: readonly Finding[] | undefined;
  onChange(source: string): void;
}

export default function SourceEditor({ source, findings, onChange }: Props): ReactElement {
  const underlines = useMemo(
    () =>
      findings?.flatMap(({ severity, message, place, fixes }): Underline[] =>
        place && (severity !== "info" || fixes.length > 0)
          ? [{ message, place, fixes, warning: severity !== "error" }]
          : [],
      ),
    [findings],
  );
  return (
    <CodeEditor
      label="Scheme source"
      language={LANGUAGE}
      value={source}
      underlines={underlines}
      onChange={onChange}
    />
  );
}
