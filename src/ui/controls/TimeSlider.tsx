import type { CSSProperties, ReactElement } from "react";
import { formatNumber } from "../../figures/notation.ts";
import { Notation } from "../text/Notation.tsx";

interface Props {
  name: string;
  /** The frame on show, and the last one. */
  index: number;
  last: number;
  moment: { time: number; step: number };
  onSeek(index: number): void;
}

export function TimeSlider({ name, index, last, moment: { time, step }, onSeek }: Props): ReactElement {
  return (
    <>
      <input
        type="range"
        aria-label={name}
        aria-valuetext={`Step ${step}`}
        min={0}
        max={last}
        value={index}
        style={{ "--share": index / last } as CSSProperties}
        onChange={(event) => onSeek(event.target.valueAsNumber)}
      />
      <span className="clock">
        <Notation text="$t$" /> = {formatNumber(time, 3)} <small>step {step}</small>
      </span>
    </>
  );
}
