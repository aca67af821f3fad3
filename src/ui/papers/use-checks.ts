import { useEffect } from "react";
import { create } from "zustand";
import { loadChecks, type PaperCheck } from "../../reproductions/index.ts";

type Loaded = Record<string, readonly PaperCheck[] | undefined>;

/** A check is loaded once, since its result is filed under it. */
const useLoaded = create(() => ({ loaded: {} as Loaded, failed: false }));
const asked = new Set<string>();

async function load(key: string): Promise<void> {
  asked.add(key);
  try {
    const checks = await loadChecks([key]);
    useLoaded.setState(({ loaded }) => ({ loaded: { ...loaded, [key]: checks } }));
  } catch {
    useLoaded.setState({ failed: true });
  }
}

/** Fetches the checks of these papers. It computes nothing. */
export function useChecks(keys: readonly string[]): { loaded: Loaded; failed: boolean } {
  useEffect(() => keys.filter((key) => !asked.has(key)).forEach((key) => void load(key)), [keys]);
  return useLoaded();
}
