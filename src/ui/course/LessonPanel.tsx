/** The opening of a lesson, and its closing with the way on. */
import type { ReactElement } from "react";
import { lessons } from "../../notebook/lessons/index.ts";
import type { PanelProps } from "../cells/panels.ts";
import { EMBEDDED } from "../keeping/address.ts";
import { Link } from "../pages/Link.tsx";
import { edit, useNotebook } from "../store/notebook.ts";
import { Notation } from "../text/Notation.tsx";
import { tasksDone, withoutAnswers } from "./progress-format.ts";
import { forgetLesson, lessonIdOf, useProgress } from "./progress.ts";
import { Tally } from "./Tally.tsx";
import "./course.css";

function Neighbour({ place, rel }: { place: number; rel: "prev" | "next" }): ReactElement {
  const lesson = place < 0 ? undefined : lessons.at(place);
  return (
    <Link href={lesson ? `?lesson=${lesson.id}` : "?page=course"} rel={rel}>
      <small>{!lesson ? "The course" : rel === "prev" ? "← Previous" : "Next →"}</small>
      {lesson?.title ?? "All lessons"}
    </Link>
  );
}

function Standing({ id }: { id: string }): ReactElement | null {
  const cells = useNotebook((state) => state.notebook.cells);
  const done = tasksDone(useProgress(), id, cells);
  const clear = (): void => {
    forgetLesson(id);
    edit(withoutAnswers);
  };
  if (done.length === 0) return null;
  return (
    <div className="standing">
      <Tally done={done} />
      {(done.includes(true) || cells.some(({ chosen, answer }) => chosen || answer)) && (
        <button type="button" className="plain-button" onClick={clear}>
          Clear my answers
        </button>
      )}
    </div>
  );
}

export default function LessonPanel({ cell }: PanelProps): ReactElement {
  const title = useNotebook((state) => state.notebook.title);
  const id = lessonIdOf(cell);
  const place = lessons.findIndex((lesson) => lesson.id === id);
  const inCourse = place >= 0 && !EMBEDDED;
  if (cell.part === "closing") {
    return (
      <div className="lesson-closing">
        <Standing id={id} />
        {inCourse && (
          <nav aria-label="Lessons">
            <Neighbour place={place - 1} rel="prev" />
            <Neighbour place={place + 1} rel="next" />
          </nav>
        )}
      </div>
    );
  }
  return (
    <div className="lesson-opening">
      {inCourse && (
        <p className="lesson-place">
          <Link href="?page=course">Course</Link> · Lesson {place + 1} of {lessons.length}
        </p>
      )}
      <h2>{title}</h2>
      {place >= 0 && (
        <p className="lesson-line">
          <Notation text={lessons[place].line} />
        </p>
      )}
      <Standing id={id} />
    </div>
  );
}
