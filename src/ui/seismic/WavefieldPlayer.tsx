import { Pause, Play } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { wavefieldTitle } from "../../notebook/cells/migration/figures.ts";
import type { MigrationDetails } from "../../notebook/cells/migration/study.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { TimeSlider } from "../controls/TimeSlider.tsx";
import type { CellRunner } from "../engine/cell-runner.ts";

const FRAME_MS = 50;

/** Puts the chosen snapshot into the cell's wavefield figure. Nothing is computed again. */
export function WavefieldPlayer({
  runner,
  details,
}: {
  runner: CellRunner;
  details: MigrationDetails;
}): ReactElement {
  const { snapshots, still } = details;
  const [chosen, setChosen] = useState(() => snapshots.indexOf(still));
  const [playing, setPlaying] = useState(false);
  const index = chosen % snapshots.length;
  const { time, field } = snapshots[index];
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(() => setChosen((before) => before + 1), FRAME_MS);
    return (): void => clearInterval(timer);
  }, [playing]);
  useEffect(() => {
    runner.store.setState(({ figures }) => ({
      figures: figures.map((figure) =>
        figure.kind === "map" && figure.id === "wavefield"
          ? { ...figure, title: wavefieldTitle(time), values: field }
          : figure,
      ),
    }));
  }, [runner, time, field]);
  return (
    <div className="transport">
      <IconButton
        icon={playing ? Pause : Play}
        label={playing ? "Pause" : "Play the wavefield"}
        onClick={() => setPlaying(!playing)}
      />
      <TimeSlider
        name="Time of the wavefield"
        index={index}
        last={snapshots.length - 1}
        moment={snapshots[index]}
        onSeek={(next) => {
          setPlaying(false);
          setChosen(next);
        }}
      />
    </div>
  );
}
