/** Chooses which moments of a run become frames, so that a film's size does not grow with the run's length. */
import type { Frame } from "../figures/film.ts";

export const MAX_FRAMES: number = 400;
/** Eight seconds of film. A frame of a field takes longer to make than several steps. */
export const MAX_FIELD_FRAMES: number = 240;
export const MAX_FILM_BYTES: number = 192 * 2 ** 20;

/** The share of the frames kept back for a blow-up, which may come and go between two regular frames. */
const RESERVE = 0.1;
const SURGE = 2;

export class Thinning {
  private readonly intervals: number;
  private interval: number = 0;
  private spare: number;
  private magnitudes: readonly number[];

  /**
   * `first` is the first frame of every track, and `magnitudes` their sizes then. The budget leaves room for the
   * frames that are kept whatever their size: the first, the last, and each track's last good one.
   */
  constructor(first: readonly Frame[], magnitudes: readonly number[], steps?: number) {
    const fields = first.flatMap((frame) => Object.values(frame.fields));
    const bytes = fields.reduce((sum, field) => sum + field.byteLength, 0);
    const most = first[0].ranges ? MAX_FIELD_FRAMES : MAX_FRAMES;
    const budget = Math.max(0, Math.min(most, Math.floor(MAX_FILM_BYTES / bytes)) - 1 - first.length);
    this.spare = Math.floor(budget * RESERVE);
    const regular = budget - this.spare;
    // A whole number of steps to each frame keeps the motion from juddering.
    this.intervals = steps ? steps / Math.ceil(steps / regular) : regular;
    this.magnitudes = magnitudes;
  }

  /** Whether to record now. It answers yes once for each interval of progress, and for a surge while spares last. */
  wants(progress: number, magnitudes: readonly number[]): boolean {
    const interval = Math.floor(Math.min(progress, 1) * this.intervals + 1e-9);
    if (interval > this.interval) this.interval = interval;
    else if (this.spare > 0 && magnitudes.some((size, track) => size > SURGE * this.magnitudes[track]))
      this.spare--;
    else return false;
    this.magnitudes = magnitudes;
    return true;
  }
}
