/** Plays a run: its views as tabs, a transport, and its read-outs alongside. */
import { Pause, Play, StepBack, StepForward } from "lucide-react";
import {
  memo,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  type NamedExoticComponent,
  type ReactElement,
  type ReactNode,
} from "react";
import { isPlot } from "../../figures/figure.ts";
import type { Film } from "../../figures/film.ts";
import { foremost } from "../../figures/tracks.ts";
import { viewFigures } from "../../figures/views.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { TimeSlider } from "../controls/TimeSlider.tsx";
import { OptionWriter } from "../plots/context.ts";
import { FieldStage } from "../plots/FieldStage.tsx";
import { Figures } from "../plots/Figures.tsx";
import { Legend } from "../plots/Legend.tsx";
import { Plot } from "../plots/Plot.tsx";
import { Notation } from "../text/Notation.tsx";
import { usePlayback, type Playback } from "./use-playback.ts";

function Transport({ film, playback }: { film: Film; playback: Playback }): ReactElement {
  const { index, playing, seek, setPlaying } = playback;
  const last = film.frames.length - 1;
  return (
    <div className="transport">
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? "Pause" : "Play"}
        onClick={() => setPlaying(!playing)}
      />
      <IconButton icon={StepBack} label="Step back" onClick={() => seek(index - 1)} />
      <IconButton icon={StepForward} label="Step forward" onClick={() => seek(Math.min(index + 1, last))} />
      <TimeSlider name="Time" index={index} last={last} moment={foremost(film.frames[index])} onSeek={seek} />
    </div>
  );
}

interface Props {
  film: Film;
  view: string;
  loops: boolean;
  visible: boolean;
  /** Whether the run is quick enough to follow a slider. */
  follows: boolean;
  /** What stands under the read-outs. It may differ once the last frame is on show. */
  children(ended: boolean): ReactNode;
}

export const Player: NamedExoticComponent<Props> = memo(function Player({
  film,
  view,
  loops,
  visible,
  follows,
  children,
}: Props): ReactElement {
  const write = useContext(OptionWriter);
  const playback = usePlayback(film, loops, visible, follows);
  const { index } = playback;
  const tabs = film.views.filter(({ kind }) => kind !== "readout");
  const open = tabs.find(({ id }) => id === view) ?? tabs[0];
  const figures = useMemo(
    () => (open.kind === "field" ? [] : viewFigures(film, open, index)),
    [film, open, index],
  );
  const [readouts, wideReadouts] = useMemo(
    () =>
      [false, true].map((wide) =>
        film.views
          .filter((readout) => readout.kind === "readout" && Boolean(readout.wide) === wide)
          .flatMap((readout) => viewFigures(film, readout, index)),
      ),
    [film, index],
  );
  // The tabs stand inside the view, so another view brings new ones, which must take over the focus.
  const pressed = useRef<HTMLButtonElement>(null);
  const chosen = useRef("");
  useLayoutEffect(() => {
    if (chosen.current === open.id) pressed.current?.focus({ preventScroll: true });
    chosen.current = "";
  }, [open.id]);
  function choose(id: string): void {
    chosen.current = id;
    write({ view: id });
  }
  const heading = (
    <span className="tabs" role="group" aria-label="View">
      {tabs.map(({ id, title }) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === open.id}
          ref={id === open.id ? pressed : undefined}
          onClick={() => choose(id)}
        >
          <Notation text={title} />
        </button>
      ))}
    </span>
  );
  const transport = film.frames.length > 1 && <Transport film={film} playback={playback} />;
  const [first] = figures;
  const single = figures.length === 1 && isPlot(first);
  return (
    <div className="player">
      <div>
        {open.kind === "field" ? (
          <FieldStage film={film} view={open} index={index} heading={heading} transport={transport} />
        ) : single ? (
          <Plot key={first.id} figure={first} heading={heading} />
        ) : (
          <>
            {heading}
            <Figures figures={figures} />
          </>
        )}
        {open.kind !== "field" && transport}
        {wideReadouts.length > 0 && <Figures figures={wideReadouts} />}
      </div>
      <aside>
        {single && first.series.length > 0 && <Legend series={first.series} />}
        <Figures figures={readouts} />
        {children(index === film.frames.length - 1)}
      </aside>
    </div>
  );
});
