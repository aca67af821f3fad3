/** Which code the reader has agreed to run. It is kept by content in this browser, never in a notebook or link. */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import type { CellJob } from "../../notebook/cell.ts";
import { EXAMPLE_SCRIPT } from "../../notebook/cells/script.ts";

const KEY = "stencilscope.trusted-scripts";
/** Past this the oldest scripts are forgotten, and ask again. */
const MOST_CHARACTERS = 500_000;

function stored(): string[] {
  try {
    const list: unknown = JSON.parse(localStorage.getItem(KEY) ?? "[]");
    return Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];
  } catch {
    return [];
  }
}

/** It also holds every draft of this visit, so that undo never asks. */
export const useTrust: UseBoundStore<StoreApi<{ sources: Set<unknown> }>> = create(() => ({
  sources: new Set<unknown>([EXAMPLE_SCRIPT, ...stored()]),
}));

/** `superseded` is a draft that need not outlast this visit. */
export function trust(source: string, superseded?: string): void {
  useTrust.setState(({ sources }) => ({ sources: sources.add(source) }));
  let room = MOST_CHARACTERS;
  const others = stored().filter((other) => other !== source && other !== superseded);
  const kept = [source, ...others].filter(({ length }) => length <= room && (room -= length) >= 0);
  try {
    localStorage.setItem(KEY, JSON.stringify(kept));
  } catch {
    // With storage full or blocked, the next visit asks again.
  }
}

export function withTrust(job: CellJob): CellJob {
  if (job.kind !== "script") return job;
  const { source = EXAMPLE_SCRIPT } = job.options;
  // What is not text cannot run, and is better told so than asked about.
  return { ...job, trusted: typeof source !== "string" || useTrust.getState().sources.has(source) };
}
