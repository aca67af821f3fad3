/**
 * What a tab hands to itself across a reload. The browser fixes the address and the history entry to come back to
 * when the reload begins, but the old page runs on until the new one arrives, so both may be out of date.
 */
import { z } from "zod";
import { readNotebook, type Notebook } from "../../notebook/document.ts";
import { shelfSchema, type Shelf } from "./library.ts";

const NOTEBOOK_KEY = "stencilscope.draft";
const SITTING_KEY = "stencilscope.draft.sitting";

export interface Draft {
  notebook: Notebook;
  /** Whether storage had confirmed that it holds this notebook, on `shelf`. */
  saved: boolean;
  shelf?: Shelf;
  /** The signature of the old page's saves, one of which may have gone through unconfirmed. */
  writer?: string;
}

const sittingSchema = z.object({
  saved: z.boolean().default(false),
  shelf: shelfSchema.optional(),
  writer: z.string().optional(),
});

/** Without a draft, it clears the one that an earlier departure left. */
export function leaveDraft(draft?: Draft): void {
  try {
    for (const key of [NOTEBOOK_KEY, SITTING_KEY]) sessionStorage.removeItem(key);
    if (!draft) return;
    const { notebook, ...sitting } = draft;
    sessionStorage.setItem(NOTEBOOK_KEY, JSON.stringify(notebook));
    sessionStorage.setItem(SITTING_KEY, JSON.stringify(sitting));
  } catch {
    // The address and storage still hold all but the last moment's change.
  }
}

export function takeDraft(): Draft | undefined {
  try {
    const [notebook, sitting] = [NOTEBOOK_KEY, SITTING_KEY].map((key) => sessionStorage.getItem(key));
    leaveDraft();
    const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (!notebook || navigation.type !== "reload") return undefined;
    return {
      notebook: readNotebook(JSON.parse(notebook)),
      ...sittingSchema.parse(JSON.parse(sitting ?? "{}")),
    };
  } catch {
    return undefined;
  }
}
