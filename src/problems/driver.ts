/** Runs simulations side by side: shares the thread, reports, records frames and turns a blow-up into a result. */
import type { FilmHead, Frame } from "../figures/film.ts";
import { formatNumber } from "../figures/notation.ts";
import { resumable, type Resumable } from "../numerics/saved.ts";
import { Camera } from "./camera.ts";
import { type Recording, recordingOf } from "./recording.ts";
import { Divergence, type Outcome, type Simulation } from "./simulation.ts";

const SLICE_MILLISECONDS = 8;

/** One simulation of a run. All tracks share the first one's grid and views. */
export interface Track {
  key: string;
  label: string;
  start(): Simulation | Promise<Simulation>;
}

/** Whoever keeps checkpoints of a run. */
export interface Keeper {
  /** Before the first step, when it may restore the run. There is none if a simulation cannot be saved. */
  begin(run: Resumable | undefined): void;
  /** Between steps, before each breath, when it may save the run. */
  rest(run: Resumable, ended: boolean): Promise<void>;
}

/** Whoever waits for a run. A cell's host is one. */
export interface Audience {
  /** The arrays in a report are given away. */
  report?(report: { progress: number; warnings?: string[]; head?: FilmHead; frames?: Frame[][] }): void;
  wantsFrames?: boolean;
  breathe?(): Promise<void>;
  keeper?: Keeper;
}

export interface TrackResult extends Outcome {
  /** When and why the track stopped short, in plain text. */
  divergence?: string;
}

export interface RunResult {
  /** In the order of the tracks. */
  tracks: TrackResult[];
  /** The names of the grid's coordinates. */
  coordinates: string[];
  warnings: string[];
}

interface Runner {
  simulation: Simulation;
  divergence?: string;
}

/** Says which track a sentence is about, where there is more than one. */
export function attribute(sentence: string, track: Track, tracks: readonly Track[]): string {
  return tracks.length > 1 ? `${track.label}: ${sentence}` : sentence;
}

function headOf({ grid, views }: Recording, tracks: readonly Track[]): FilmHead {
  return { grid, views, tracks: tracks.map(({ key, label }) => ({ key, label })) };
}

/** A warning that every track gives is about the problem, and is said once. */
function warningsOf(runners: readonly Runner[], tracks: readonly Track[]): string[] {
  const shared = (warning: string): boolean =>
    runners.every(({ simulation }) => simulation.warnings.includes(warning));
  const all = runners.flatMap(({ simulation }, index) =>
    simulation.warnings.map((warning) =>
      shared(warning) ? warning : attribute(warning, tracks[index], tracks),
    ),
  );
  return [...new Set(all)];
}

function isRunning({ simulation, divergence }: Runner): boolean {
  return divergence === undefined && !simulation.pace.finished;
}

function progressOf(runners: readonly Runner[]): number {
  return runners.reduce(
    (least, runner) => (isRunning(runner) ? Math.min(least, runner.simulation.pace.progress) : least),
    1,
  );
}

/** Steps the tracks that lag, which with a fixed step is all of them. Returns whether one diverged. */
async function advance(runners: readonly Runner[]): Promise<boolean> {
  const rear = progressOf(runners);
  let diverged = false;
  for (const runner of runners) {
    if (!isRunning(runner) || runner.simulation.pace.progress > rear) continue;
    try {
      const pending = runner.simulation.step();
      if (pending) await pending;
    } catch (error) {
      if (!(error instanceof Divergence)) throw error;
      const { step, time } = runner.simulation.pace;
      const when = time > 0 ? ` (t = ${formatNumber(time)})` : "";
      runner.divergence = `The run diverged after step ${step}${when}. ${error.message}`;
      diverged = true;
    }
  }
  return diverged;
}

/** A track, with the reason why it stopped if it has, as character codes. */
function keptTrack(runner: Runner): Resumable {
  const { simulation } = runner;
  const reason: number[] = [];
  const parts = resumable({ reason, simulation }, () => {
    runner.divergence = reason.map((code) => String.fromCharCode(code)).join("") || undefined;
  });
  return {
    restore: (saved) => parts.restore(saved),
    save: () => ({
      ...parts.save(),
      reason: Float64Array.from((runner.divergence ?? "").split(""), (letter) => letter.charCodeAt(0)),
    }),
  };
}

function keptRun(runners: readonly Runner[]): Resumable | undefined {
  if (!runners.every(({ simulation }) => simulation.save && simulation.restore)) return undefined;
  return resumable(Object.fromEntries(runners.map((runner, track) => [track, keptTrack(runner)])));
}

async function march(
  runners: Runner[],
  tracks: readonly Track[],
  warnings: string[],
  audience: Audience,
): Promise<void> {
  const kept = audience.keeper && keptRun(runners);
  audience.keeper?.begin(kept);
  const simulations = runners.map(({ simulation }) => simulation);
  const recording = recordingOf(simulations[0]);
  const camera = audience.wantsFrames ? new Camera(simulations, recording) : undefined;
  const first = camera ? [await camera.capture()] : [];
  audience.report?.({ progress: 0, warnings, head: headOf(recording, tracks), frames: first });
  await audience.breathe?.();

  let frames: Frame[][] = [];
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  while (runners.some(isRunning)) {
    const milestone = (await advance(runners)) || !runners.some(isRunning);
    const progress = progressOf(runners);
    if (camera?.observe(progress, milestone)) frames.push(await camera.capture());
    if (performance.now() < sliceEnd) continue;
    audience.report?.({ progress, frames });
    frames = [];
    if (kept) await audience.keeper?.rest(kept, false);
    await audience.breathe?.();
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }
  audience.report?.({ progress: 1, frames });
  if (!kept) return;
  await audience.keeper?.rest(kept, true);
  await audience.breathe?.();
}

export async function drive(tracks: readonly Track[], audience: Audience = {}): Promise<RunResult> {
  const runners: Runner[] = [];
  try {
    for (const track of tracks) runners.push({ simulation: await track.start() });
    const lead = runners[0].simulation;
    const warnings = warningsOf(runners, tracks);
    await march(runners, tracks, warnings, audience);
    const results: TrackResult[] = [];
    for (const { simulation, divergence } of runners)
      results.push({ ...(await simulation.outcome()), divergence });
    const late = results.flatMap((result, index) =>
      (result.warnings ?? []).map((warning) => attribute(warning, tracks[index], tracks)),
    );
    return { tracks: results, coordinates: Object.keys(lead.grid), warnings: [...warnings, ...late] };
  } finally {
    for (const { simulation } of runners) simulation.dispose?.();
  }
}
