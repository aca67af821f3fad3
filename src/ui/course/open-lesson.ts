import { unknownName } from "../../input/errors.ts";
import type { Notebook } from "../../notebook/document.ts";
import { findLesson, lessons } from "../../notebook/lessons/index.ts";
import { notebookOf } from "../../notebook/lessons/lesson.ts";
import { declareAll } from "../store/declared.ts";
import { withAnswers } from "./progress-format.ts";
import { useProgress } from "./progress.ts";

/** The lesson as it is written, with the answers that this reader has given. */
export default async function openLesson(id: string): Promise<Notebook> {
  const lesson = findLesson(id);
  if (!lesson)
    throw unknownName(
      "lesson",
      id,
      lessons.map((known) => known.id),
    );
  // With its heading at hand, the lesson does not open on a blank.
  await Promise.all([declareAll(), import("./LessonPanel.tsx")]);
  return withAnswers(notebookOf(lesson), id, useProgress.getState());
}
