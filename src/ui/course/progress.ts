/** The tasks that this reader has done, kept in the browser and shared between its tabs. */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import { own } from "../../input/json.ts";
import { lessonCell } from "../../notebook/cells/lesson.ts";
import type { Cell } from "../../notebook/document.ts";
import { EMBEDDED } from "../keeping/address.ts";
import { useNotebook } from "../store/notebook.ts";
import { readProgress, taskName, writeProgress, type Mark, type Progress } from "./progress-format.ts";

const KEY = "stencilscope.progress";

/** Undefined where nothing may be stored. */
function stored(): Progress | undefined {
  try {
    return EMBEDDED ? undefined : readProgress(localStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}

export const useProgress: UseBoundStore<StoreApi<Progress>> = create<Progress>(() => stored() ?? {});

addEventListener("storage", ({ key }) => (key ?? KEY) === KEY && useProgress.setState(stored() ?? {}, true));

function keep(lesson: string, marks: Progress[string]): void {
  useProgress.setState({ [lesson]: marks });
  try {
    if (stored()) localStorage.setItem(KEY, writeProgress(useProgress.getState()));
  } catch {
    // With storage full, progress lasts as long as the page.
  }
}

export function lessonIdOf(heading: Cell): string {
  return typeof heading.id === "string" ? heading.id : lessonCell.options({}).id.default;
}

/** Counts only in a notebook that has a lesson heading. */
export function markDone(task: Cell, mark: Mark): void {
  const heading = useNotebook.getState().notebook.cells.find(({ kind }) => kind === "lesson");
  if (!heading) return;
  const lesson = lessonIdOf(heading);
  keep(lesson, { ...own(useProgress.getState(), lesson), [taskName(task)]: mark });
}

export function forgetLesson(lesson: string): void {
  keep(lesson, {});
}
