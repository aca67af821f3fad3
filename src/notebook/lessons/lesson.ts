/** What a lesson is, and the cells that it is written in. */
import type { JsonObject } from "../../input/json.ts";
import type { Exercise } from "../cells/tasks/exercise.ts";
import type { Condition, Goal } from "../cells/tasks/goal.ts";
import type { Question } from "../cells/tasks/question.ts";
import { FORMAT, type Cell, type Notebook } from "../document.ts";

/** A stroke of a lesson's small picture: y, within ±1, against x from 0 to 1. */
export interface Stroke {
  y(x: number): number;
  tone: "faint" | "accent" | "marker";
  /** Draws this many evenly spaced nodes, and no line. */
  nodes?: number;
}

export interface Lesson extends Partial<Pick<Notebook, "variables" | "sliders">> {
  /** Links and stored progress name it, as they do each task's `name`. */
  id: string;
  /** Plain text. */
  title: string;
  /** What it teaches, in a line of notation. */
  line: string;
  sketch: Stroke[];
  cells: Cell[];
}

/** Markdown in which TeX keeps its backslashes. Since a backtick would end it, ‹cd2› stands for code. */
export function md(strings: TemplateStringsArray): string {
  // Sentences are joined up again, since the app's editor wraps them itself.
  const wrapped = /(?<!^(?:#.*|\$\$|.*\$\$)?)\n(?!\n|[-*] |\d+\. |[|#>]|\$\$)/gm;
  return strings.raw[0].replace(/[‹›]/g, "`").trim().replace(wrapped, " ");
}

export function text(strings: TemplateStringsArray): Cell {
  return { kind: "text", markdown: md(strings) };
}

export function question(options: Omit<Question, "chosen">): Cell {
  return { kind: "question", ...options };
}

export function exercise(options: Omit<Exercise, "answer">): Cell {
  return { kind: "exercise", ...options };
}

type Bounds = JsonObject & Pick<Condition, "value" | "label"> & Partial<Condition>;

export function goal(options: Omit<Goal, "conditions"> & { conditions: Bounds[] }): Cell {
  return { kind: "goal", ...options };
}

export function notebookOf({ id, title, variables = {}, sliders = {}, cells }: Lesson): Notebook {
  const mark = (part: string): Cell => ({ kind: "lesson", id, part });
  return { format: FORMAT, title, variables, sliders, cells: [mark("opening"), ...cells, mark("closing")] };
}

export function isTask({ kind }: Cell): boolean {
  return kind === "question" || kind === "exercise" || kind === "goal";
}
