/** An exercise: a number to find. */
import { useEffect, useRef, useState, type ReactElement } from "react";
import { useStore } from "zustand";
import { formatNumber } from "../../figures/notation.ts";
import { exerciseCell, type ExerciseDetails } from "../../notebook/cells/tasks/exercise.ts";
import type { PanelProps } from "../cells/panels.ts";
import { ExerciseEditor } from "./editors.tsx";
import { markDone } from "./progress.ts";
import { Task, Verdict } from "./Task.tsx";
import { useTask } from "./use-task.ts";

export default function ExercisePanel(props: PanelProps): ReactElement {
  const { cell, runner } = props;
  const [task, write] = useTask(exerciseCell, props);
  const result = useStore(runner.store, (state) => (state.fault ? undefined : state.result));
  const working = useStore(runner.store, (state) => state.activity === "working");
  const details = result?.details as ExerciseDetails | undefined;
  const [draft, setDraft] = useState<string>();
  const answer = task?.answer ?? "";
  const judged = answer !== "" && details?.answer === answer;
  const right = judged && result?.values.correct === true;
  // An answer that came in someone else's link is not this reader's progress.
  const given = useRef<string>(undefined);
  useEffect(() => {
    if (right && given.current === answer) markDone(cell, { answer });
  }, [right, cell, answer]);
  const check = (): void => {
    given.current = (draft ?? answer).trim();
    write({ answer: given.current });
    setDraft(undefined);
  };
  const expected = result && Number(result.values.expected);
  const verdict = right
    ? `Right: it is ${formatNumber(expected ?? NaN)}.`
    : judged
      ? result?.summary
      : answer && working && "Checking…";
  const editor = task && (
    <ExerciseEditor task={task} write={write} paths={details?.paths} expected={expected} />
  );
  return (
    <Task runner={runner} task={task} explained={right} editor={editor}>
      <form
        className="task-row"
        onSubmit={(event) => {
          event.preventDefault();
          check();
        }}
      >
        <input
          type="text"
          aria-label="Your answer"
          placeholder="Your answer"
          autoComplete="off"
          autoCapitalize="off"
          value={draft ?? answer}
          onChange={(event) => setDraft(event.target.value)}
        />
        {task && task.tolerance > 0 && <span className="field-label">± {formatNumber(task.tolerance)}</span>}
        <button type="submit" className="button primary">
          Check
        </button>
        <Verdict right={right && draft === undefined}>{draft === undefined && verdict}</Verdict>
      </form>
    </Task>
  );
}
