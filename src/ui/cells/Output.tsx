/** What a cell has computed, and how far it has come. */
import { Pause, Play, RotateCw, Square } from "lucide-react";
import { memo, type NamedExoticComponent, type ReactElement } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { IconButton } from "../controls/IconButton.tsx";
import type { CellRunner } from "../engine/cell-runner.ts";
import { useLingering } from "../hooks.ts";
import { Figures } from "../plots/Figures.tsx";
import { Notation } from "../text/Notation.tsx";
import { Fault, Warning } from "./Messages.tsx";
import { Player } from "./Player.tsx";

const NOTICEABLE_MS = 500;

export function Activity({ runner }: { runner: CellRunner }): ReactElement {
  const { activity, percent } = useStore(
    runner.store,
    useShallow((state) => ({ activity: state.activity, percent: Math.floor(100 * state.progress) })),
  );
  const shown = useLingering(
    activity !== "idle" && (percent > 0 || activity !== "working"),
    NOTICEABLE_MS / 2,
  );
  const stalled = useLingering(activity === "working" && percent === 0, 3 * NOTICEABLE_MS);
  const paused = activity === "paused";
  return (
    <span className="activity" data-activity={activity}>
      {activity === "stopped" ? (
        <>
          Stopped at {percent}%
          <IconButton icon={RotateCw} label="Run again" onClick={() => runner.restart()} />
        </>
      ) : (
        (shown || stalled) && (
          <>
            <progress aria-label="Progress" max={100} value={percent} /> {percent}%
            <IconButton
              icon={paused ? Play : Pause}
              label={paused ? "Resume computing" : "Pause computing"}
              onClick={() => runner.pause(!paused)}
            />
            <IconButton icon={Square} label="Stop" onClick={() => runner.stop()} />
          </>
        )
      )}
    </span>
  );
}

interface Props {
  runner: CellRunner;
  view: string;
  visible: boolean;
}

export const Output: NamedExoticComponent<Props> = memo(function Output({
  runner,
  view,
  visible,
}: Props): ReactElement {
  const { fault, figures, film, summary, warnings } = useStore(
    runner.store,
    useShallow(({ fault, figures, film, summary, warnings }) => ({
      fault,
      figures,
      film,
      summary,
      warnings,
    })),
  );
  const complete = useStore(runner.store, (state) => state.film !== undefined && state.activity === "idle");
  const superseded = useStore(runner.store, (state) => state.superseded);
  const failed = fault?.status === "error";
  // A blow-up that was foreseen is announced when the film gets there, in place of its warning.
  const fulfilled = (ended: boolean): boolean =>
    fault?.status === "diverged" && (ended || warnings.length === 0);
  const words = (ended: boolean): ReactElement => (
    <>
      {fault && fulfilled(ended) ? (
        <Fault fault={fault} quiet />
      ) : (
        warnings.map((warning, index) => <Warning key={index} text={warning} />)
      )}
      {summary && !fault && (
        <p className="summary">
          <Notation text={summary} />
        </p>
      )}
    </>
  );
  const filmed = film !== undefined && film.frames.length > 0 && film.views.length > 0;
  return (
    <>
      {failed && <Fault fault={fault} quiet />}
      <div
        className="output"
        data-outdated={failed}
        data-empty={!filmed && figures.length === 0 && !fault && !summary}
      >
        {filmed && (
          <Player
            film={film}
            view={view}
            follows={runner.quick}
            loops={complete && !fault}
            visible={visible && !failed && !superseded}
          >
            {words}
          </Player>
        )}
        <Figures figures={figures} />
        {!filmed && words(true)}
      </div>
    </>
  );
});
