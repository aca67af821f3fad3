/** Runs checks over the worker pool. The results live in this tab's memory and nowhere else. */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import { messageOf } from "../../input/errors.ts";
import type { CellResult } from "../../notebook/cell.ts";
import { readNotebook } from "../../notebook/document.ts";
import { jobOf } from "../../notebook/job.ts";
import {
  runChecks,
  type CheckResult,
  type Evaluate,
  type PaperCheck,
} from "../../reproductions/reproduce.ts";
import type { Pool } from "../engine/pool.ts";
import type { Task } from "../engine/sweep-task.ts";
import { groupBy } from "./arrange.ts";

export type Results = ReadonlyMap<PaperCheck, CheckResult>;

interface Run {
  total: number;
  done: number;
  /** The first check of each notebook under way, and how far that notebook has come, from 0 to 1. */
  working: ReadonlyMap<PaperCheck, number>;
}

interface Recomputed {
  results: Results;
  run?: Run;
  fault?: string;
}

export const useRecomputed: UseBoundStore<StoreApi<Recomputed>> = create<Recomputed>(() => ({
  results: new Map(),
}));

/** The page is drawn again no more often than this. */
const REFRESH_MS = 200;

let halt: (() => void) | undefined;

/** What has been computed stays. */
export function stopRecomputing(): void {
  halt?.();
}

/** Takes the place of any run under way. Checks that share a notebook share one evaluation. */
export async function recompute(
  checks: readonly PaperCheck[],
  pool: Pick<Pool, "runPart" | "lanes">,
): Promise<void> {
  stopRecomputing();
  const waiting = groupBy(checks, ({ notebook }) => JSON.stringify(notebook)).map(([, sharing]) => sharing);
  const results = new Map(useRecomputed.getState().results);
  for (const check of checks) results.delete(check);
  const others = results.size;
  const working = new Map<PaperCheck, number>();
  const tasks = new Set<Task<CellResult>>();
  let stopped = false;

  const publish = (): void => {
    const run = { total: checks.length, done: results.size - others, working: new Map(working) };
    useRecomputed.setState({ results: new Map(results), run: stopped ? undefined : run, fault: undefined });
  };
  const timer = setInterval(publish, REFRESH_MS);
  const end = (): void => {
    if (stopped) return;
    stopped = true;
    clearInterval(timer);
    for (const task of tasks) task.signal("stop");
    publish();
  };

  const evaluateFor =
    (check: PaperCheck): Evaluate =>
    async (written) => {
      const notebook = readNotebook(written);
      const cells: CellResult[] = [];
      for (const index of notebook.cells.keys()) {
        const advance = (progress: number): void =>
          void working.set(check, (index + progress) / notebook.cells.length);
        advance(0);
        const task = pool.runPart(jobOf(notebook, index), ({ progress }) => advance(progress));
        tasks.add(task);
        const result = await task.result.finally(() => tasks.delete(task));
        if (!result || stopped) throw new Error("Stopped");
        cells.push(result);
      }
      return cells;
    };

  async function work(): Promise<void> {
    while (!stopped && waiting.length > 0) {
      const [sharing] = waiting.splice(0, 1);
      const judged = await runChecks(sharing, undefined, evaluateFor(sharing[0]));
      working.delete(sharing[0]);
      sharing.forEach((check, index) => results.set(check, judged[index]));
    }
  }

  halt = end;
  publish();
  try {
    await Promise.all(Array.from({ length: pool.lanes }, work));
    end();
  } catch (error) {
    if (stopped) return;
    end();
    useRecomputed.setState({ fault: messageOf(error) });
  }
}
