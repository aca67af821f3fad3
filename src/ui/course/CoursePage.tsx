/** The lessons in order, and how far the reader has come. */
import { ArrowRight } from "lucide-react";
import type { ReactElement } from "react";
import { lessons } from "../../notebook/lessons/index.ts";
import { Link } from "../pages/Link.tsx";
import { Page } from "../pages/Page.tsx";
import { Notation } from "../text/Notation.tsx";
import { tasksDone } from "./progress-format.ts";
import { useProgress } from "./progress.ts";
import { Sketch } from "./Sketch.tsx";
import { Tally } from "./Tally.tsx";
import "./course.css";

const LEAD =
  "What a grid does to a wave, from the first difference formula to shocks and turbulence. In each lesson you " +
  "predict, try it on a live solver, and then read why. You need Taylor series, complex numbers and about ten minutes a lesson.";

export default function CoursePage(): ReactElement {
  const progress = useProgress();
  const done = lessons.map(({ id, cells }) => tasksDone(progress, id, cells));
  const next = done.findIndex((tasks) => tasks.includes(false));
  return (
    <Page title="A course in finite differences" lead={LEAD} className="course">
      {next >= 0 && (
        <Link className="button primary" href={`?lesson=${lessons[next].id}`}>
          {done.flat().includes(true) ? "Continue" : "Begin"} with lesson {next + 1}
          <ArrowRight size={15} aria-hidden="true" />
        </Link>
      )}
      <ol>
        {lessons.map(({ id, title, line, sketch }, index) => (
          <li key={id}>
            <Link href={`?lesson=${id}`}>
              <Sketch strokes={sketch} />
              <div>
                <h2>
                  <span className="lesson-number">{index + 1}</span> {title}
                </h2>
                <p>
                  <Notation text={line} />
                </p>
              </div>
              <Tally done={done[index]} />
            </Link>
          </li>
        ))}
      </ol>
      <p className="page-note">
        Your progress stays in this browser. Every lesson is an ordinary notebook: change it, add questions of
        your own, and hand it out as a link.
      </p>
    </Page>
  );
}
