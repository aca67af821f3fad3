/** A health report: what is amiss, gravest first, with a button for each remedy that can be written out. */
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { Finding, Fix } from "../../schemes/language/finding.ts";
import "./findings.css";

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };
const GRAVITY = ["error", "warning", "info"];

interface Props {
  findings: readonly Finding[];
  /** Without it, the text is not the reader's to change. */
  onFix?(fix: Fix): void;
}

export function Findings({ findings, onFix }: Props): ReactElement {
  const sorted = findings.toSorted((a, b) => GRAVITY.indexOf(a.severity) - GRAVITY.indexOf(b.severity));
  return (
    <ul className="findings" aria-label="Health report">
      {sorted.every(({ severity }) => severity === "info") && (
        <li data-severity="sound">
          <CircleCheck size={15} aria-hidden="true" />
          The health check finds no fault.
        </li>
      )}
      {sorted.map(({ severity, message, place, fixes }, index) => {
        const Icon = ICONS[severity];
        return (
          <li key={index} data-severity={severity}>
            <Icon size={15} role="img" aria-label={severity} />
            <div>
              {onFix && place && <b>Line {place.text.slice(0, place.start).split(/\r\n?|\n/).length}. </b>}
              {message}
              {onFix && fixes.length > 0 && (
                <div className="button-row">
                  {fixes.map((fix) => (
                    <button key={fix.label} type="button" className="button" onClick={() => onFix(fix)}>
                      {fix.label}
                    </button>
                  ))}
                </div>
              )}
            </div>
          </li>
        );
      })}
    </ul>
  );
}
