/** The jobs of a sweep as one task: a few at a time, paused and stopped together. */
import type { CellJob, OnPart, Part, Report, Sweep } from "../../notebook/cell.ts";
import { trackProgress } from "../../notebook/sweep.ts";
import type { Signal } from "./engine.ts";

export interface Task<T> {
  /** Resolves to null if the task was stopped. */
  result: Promise<T | null>;
  signal(signal: Signal): void;
}

interface Workers {
  /** How many jobs may run at once. */
  lanes: number;
  onPart?: OnPart;
  run(job: CellJob, onReport: (report: Report) => void): Task<Part>;
  onReport(report: Report): void;
}

export function startSweep(sweep: Sweep, workers: Workers): Task<Part[]> {
  const { jobs, costs } = sweep;
  const { onPart } = workers;
  const advance = trackProgress(sweep, (report) => workers.onReport(report));
  // Taken from the end: the longest job starts first, so that none runs on alone.
  const waiting = [...jobs.keys()].sort((a, b) => (costs ? costs[a] - costs[b] : b - a));
  const running = new Set<Task<Part>>();
  const parts: Part[] = [];
  let state: Signal = "resume";
  let abandon: (result: null) => void;
  const stopped = new Promise<null>((resolve) => (abandon = resolve));

  function signal(next: Signal): void {
    if (state === "stop") return;
    state = next;
    for (const task of running) task.signal(next);
    if (next !== "stop") return;
    waiting.length = 0;
    abandon(null);
  }

  async function work(): Promise<void> {
    // The caller registers this task before its first job is placed.
    await Promise.resolve();
    for (let next = waiting.pop(); next !== undefined; next = waiting.pop()) {
      const index = next;
      const task = workers.run(jobs[index], ({ progress }) => advance(index, progress));
      running.add(task);
      if (state === "pause") task.signal("pause");
      const part = await task.result;
      running.delete(task);
      if (!part || state === "stop") return;
      parts[index] = part;
      if (onPart) await onPart(index, part);
      advance(index, 1);
    }
  }

  const finished = Promise.all(Array.from({ length: workers.lanes }, work)).then(() => parts);
  // One job that fails takes the others with it.
  return { result: Promise.race([stopped, finished]).finally(() => signal("stop")), signal };
}
