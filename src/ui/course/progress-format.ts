/** The reader's progress as it is stored. A change raises the version and reads the old; see `fixtures`. */
import { z } from "zod";
import { own } from "../../input/json.ts";
import type { Cell, Notebook } from "../../notebook/document.ts";
import { isTask } from "../../notebook/lessons/lesson.ts";

const VERSION = 1;

const markSchema = z.object({ chosen: z.number().int().min(1).optional(), answer: z.string().optional() });
const progressSchema = z.record(z.string(), z.record(z.string(), markSchema));

/** That a task is done, with the reader's choice or answer if it takes one. */
export type Mark = z.infer<typeof markSchema>;
/** By the lesson's id, then by the task's name. */
export type Progress = z.infer<typeof progressSchema>;

/** What is damaged counts as no progress. What a newer version wrote is undefined, and must be left alone. */
export function readProgress(stored: string | null): Progress | undefined {
  try {
    const { version, lessons } = z
      .object({ version: z.number(), lessons: z.unknown().optional() })
      .parse(JSON.parse(stored ?? ""));
    return version > VERSION ? undefined : progressSchema.parse(lessons);
  } catch {
    return {};
  }
}

export function writeProgress(lessons: Progress): string {
  return JSON.stringify({ version: VERSION, lessons });
}

export function taskName({ name, kind }: Cell): string {
  return typeof name === "string" ? name : kind;
}

function markOf(progress: Progress, lesson: string, task: Cell): Mark | undefined {
  return own(own(progress, lesson) ?? {}, taskName(task));
}

/** For each task among the cells, whether it is done. */
export function tasksDone(progress: Progress, lesson: string, cells: readonly Cell[]): boolean[] {
  return cells.filter(isTask).map((task) => markOf(progress, lesson, task) !== undefined);
}

/** The lesson with the reader's choices and answers put back. */
export function withAnswers(notebook: Notebook, lesson: string, progress: Progress): Notebook {
  const cells = notebook.cells.map((cell): Cell => {
    const { chosen, answer } = markOf(progress, lesson, cell) ?? {};
    if (chosen && Array.isArray(cell.choices) && chosen <= cell.choices.length) return { ...cell, chosen };
    return answer && cell.kind === "exercise" ? { ...cell, answer } : cell;
  });
  return { ...notebook, cells };
}

export function withoutAnswers(notebook: Notebook): Notebook {
  const cells = notebook.cells.map((cell): Cell => {
    if (cell.kind === "question") return { ...cell, chosen: null };
    return cell.kind === "exercise" ? { ...cell, answer: "" } : cell;
  });
  return { ...notebook, cells };
}
