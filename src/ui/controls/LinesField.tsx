/** Formulas on several lines, and beside them perhaps the same typeset. */
import { lazy, Suspense, type ReactElement } from "react";
import { useDraft } from "./use-draft.ts";

const TypesetEquations = lazy(() => import("./TypesetEquations.tsx"));

interface Props {
  name: string;
  value: string;
  typeset?: boolean;
  onCommit(text: string): void;
}

export function LinesField({ name, value, typeset, onCommit }: Props): ReactElement {
  const draft = useDraft(value, true, onCommit);
  return (
    <span className="lines-field" data-typeset={typeset}>
      <textarea
        aria-label={name}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        rows={draft.text.split("\n").length}
        value={draft.text}
        onChange={(event) => draft.type(event.target.value)}
        onBlur={() => draft.finish()}
        onKeyDown={({ key }) => key === "Escape" && draft.abandon()}
      />
      {typeset && (
        <Suspense>
          <TypesetEquations text={draft.text} />
        </Suspense>
      )}
    </span>
  );
}
