import { useEffect, useRef, useState } from "react";
import type { Film } from "../../figures/film.ts";
import { useDisplay } from "../store/display.ts";
import { reducedMotion } from "../access/motion.ts";

const FILM_SECONDS = 7;
const SLOWEST_RATE = 6;
/** Moving patterns flicker below this rate, so a film of fields keeps to it if that leaves it two seconds long. */
const FIELD_RATE = 36;
const FASTEST_RATE = 60;
/** The last frame stays up this long before the film starts again. */
const HOLD_SECONDS = 1.5;

export interface Playback {
  index: number;
  playing: boolean;
  setPlaying(playing: boolean): void;
  /** Pauses at a frame. */
  seek(index: number): void;
}

/**
 * A new run starts from its first frame. One that `follows` a slider starts from its last, where the change shows.
 * Until the reader picks a frame, a paused film shows its latest.
 */
export function usePlayback(film: Film, loops: boolean, visible: boolean, follows: boolean): Playback {
  const count = film.frames.length;
  const [playing, setPlaying] = useState(() => !reducedMotion.matches);
  const [shown, setShown] = useState({ grid: film.grid, index: playing ? 0 : Infinity });
  if (shown.grid !== film.grid) setShown({ grid: film.grid, index: playing && !follows ? 0 : Infinity });
  // Paper gets the frame that the reader has paused at, or else the last.
  const printing = useDisplay((state) => state.printing);
  const wanted = printing && playing ? Infinity : shown.grid === film.grid ? shown.index : 0;
  const index = Math.max(Math.min(wanted, count - 1), 0);

  useEffect(() => {
    const halt = ({ matches }: MediaQueryListEvent): void => void (matches && setPlaying(false));
    reducedMotion.addEventListener("change", halt);
    return (): void => reducedMotion.removeEventListener("change", halt);
  }, []);

  const latest = useRef({ count, index });
  useEffect(() => {
    latest.current = { count, index };
  });
  const fields = film.views.some(({ kind }) => kind === "field");
  const resting = !loops && index === count - 1;
  const running = playing && visible && count > 1 && !resting && !printing;
  useEffect(() => {
    if (!running) return;
    let position = latest.current.index;
    let before = performance.now();
    let request = requestAnimationFrame(function tick(now: number): void {
      const last = latest.current.count - 1;
      const smooth = fields ? Math.min(FIELD_RATE, last / 2) : 0;
      const rate = Math.min(Math.max(last / FILM_SECONDS, SLOWEST_RATE, smooth), FASTEST_RATE);
      position += Math.min(Math.max(now - before, 0) / 1000, 0.1) * rate;
      before = now;
      if (position > last + HOLD_SECONDS * rate && loops) position = 0;
      const next = Math.min(Math.floor(position), last);
      setShown((old) => (old.index === next || old.grid !== film.grid ? old : { ...old, index: next }));
      request = requestAnimationFrame(tick);
    });
    return (): void => cancelAnimationFrame(request);
  }, [running, loops, fields, film.grid]);

  return {
    index,
    playing: playing && !(resting && count > 1),
    setPlaying(next: boolean): void {
      setPlaying(next);
      if (next && index === count - 1) setShown({ grid: film.grid, index: 0 });
    },
    seek(next: number): void {
      setPlaying(false);
      setShown({ grid: film.grid, index: Math.max(next, 0) });
    },
  };
}
