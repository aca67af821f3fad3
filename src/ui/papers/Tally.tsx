import type { ReactElement } from "react";
import type { CheckResult, PaperCheck } from "../../reproductions/index.ts";
import { useRecomputed } from "./recompute.ts";

const WORDS: [status: CheckResult["status"], several: string][] = [
  ["matches", "match"],
  ["differs", "differ"],
  ["fails", "fail"],
];

/** Counts only what has been computed in this tab. */
export function Tally({ checks }: { checks: readonly PaperCheck[] }): ReactElement {
  const results = useRecomputed((state) => state.results);
  const left = checks.filter((check) => !results.has(check)).length;
  return (
    <span className="check-tally">
      {WORDS.map(([status, several]) => {
        const count = checks.filter((check) => results.get(check)?.status === status).length;
        return (
          count > 0 && (
            <span key={status} className="verdict" data-verdict={status}>
              {count.toLocaleString("en")} {count === 1 ? status : several}{" "}
            </span>
          )
        );
      })}
      {left > 0 && left < checks.length && (
        <span className="page-note">{left.toLocaleString("en")} not run</span>
      )}
    </span>
  );
}
