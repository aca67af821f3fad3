/** What a cell says in words. */
import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { Place } from "../../input/errors.ts";
import type { CellState } from "../engine/cell-runner.ts";
import { Notation } from "../text/Notation.tsx";

const CONTEXT = 40;

/** The line that holds the fault, with the place marked. */
function Excerpt({ place: { text, start, end } }: { place: Place }): ReactElement {
  const before = text
    .slice(Math.max(start - CONTEXT, 0), start)
    .split("\n")
    .at(-1);
  const after = text.slice(end, end + CONTEXT).split("\n")[0];
  return (
    <code className="excerpt">
      {before}
      <mark>{text.slice(start, Math.min(end, start + 2 * CONTEXT)) || " "}</mark>
      {after}
    </code>
  );
}

/** A divergence is told in plain text, for a terminal too. Its one symbol is typeset here, and users' names are not. */
function Cause({ text }: { text: string }): ReactElement {
  const parts = text.split(/\b(N_c)\b/);
  return <>{parts.map((part, index) => (index % 2 ? <Notation key={index} text="$N_c$" /> : part))}</>;
}

interface FaultProps {
  fault: NonNullable<CellState["fault"]>;
  /** It may change at every keystroke, and its cell announces it once it has settled. */
  quiet?: boolean;
}

export function Fault({ fault, quiet }: FaultProps): ReactElement {
  return (
    <div className={`message ${fault.status}`} role="alert" aria-live={quiet ? "off" : "polite"}>
      <CircleAlert size={15} aria-hidden="true" />
      <div>
        {fault.status === "diverged" ? <Cause text={fault.message} /> : fault.message}
        {fault.place && <Excerpt place={fault.place} />}
      </div>
    </div>
  );
}

export function Warning({ text }: { text: string }): ReactElement {
  return (
    <div className="message warning" role="status" aria-live="off">
      <TriangleAlert size={15} aria-hidden="true" />
      <div>
        <Notation text={text} />
      </div>
    </div>
  );
}
