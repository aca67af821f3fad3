/** The buttons that start and stop the checks, and their progress. */
import { Play, Square } from "lucide-react";
import type { ReactElement } from "react";
import type { PaperCheck } from "../../reproductions/index.ts";
import { pool } from "../engine/pool.ts";
import { counted } from "./arrange.ts";
import { recompute, stopRecomputing, useRecomputed } from "./recompute.ts";
import { Tally } from "./Tally.tsx";

export function RunBar({ checks }: { checks: readonly PaperCheck[] }): ReactElement {
  const { results, run, fault } = useRecomputed();
  const quick = checks.filter(({ slow }) => !slow);
  const left = checks.filter((check) => !results.has(check));
  const quickLeft = left.filter(({ slow }) => !slow);
  const [next, label] =
    quickLeft.length > 0
      ? [
          quickLeft,
          `${quickLeft.length < quick.length ? "Continue with" : "Recompute"} ${counted(quickLeft.length, "quick check")}`,
        ]
      : left.length > 0
        ? [left, `Recompute ${counted(left.length, "slow check")}`]
        : [quick, "Recompute the quick checks again"];
  const [current, share = 0] = [...(run?.working ?? [])].at(0) ?? [];
  const Icon = run ? Square : Play;
  const slowCount = checks.length - quick.length;
  const idle =
    left.length === 0
      ? "Every check has been computed in this browser."
      : quickLeft.length === 0
        ? "The slow checks can take many minutes. You can stop at any time."
        : `${left.length === checks.length ? "Nothing has been computed yet." : "Some have been computed."}${slowCount > 0 ? ` The ${counted(slowCount, "slow check")} can follow.` : ""}`;
  return (
    <div className="recompute" data-running={run !== undefined}>
      <button
        type="button"
        className={run || left.length === 0 ? "button" : "button primary"}
        onClick={() => (run ? stopRecomputing() : void recompute(next, pool))}
      >
        <Icon size={13} aria-hidden="true" /> {run ? "Stop" : label}
      </button>
      <p className="page-note" role="status" aria-busy={run !== undefined}>
        {run
          ? `${run.done} of ${run.total}${current ? ` · ${current.what}` : ""}${share > 0 ? ` (${Math.floor(100 * share)}%)` : ""}`
          : idle}
      </p>
      <Tally checks={checks} />
      {run && <progress aria-label="Checks computed" max={run.total} value={run.done + share} />}
      {fault && <p role="alert">The checks stopped. {fault}</p>}
    </div>
  );
}
