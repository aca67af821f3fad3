/** A question: choose, commit, and only then read why. */
import { Check, X } from "lucide-react";
import { useId, useState, type ReactElement } from "react";
import { questionCell } from "../../notebook/cells/tasks/question.ts";
import type { PanelProps } from "../cells/panels.ts";
import { Markdown } from "../text/Typeset.tsx";
import { QuestionEditor } from "./editors.tsx";
import { markDone } from "./progress.ts";
import { Task, Verdict } from "./Task.tsx";
import { useTask } from "./use-task.ts";

export default function QuestionPanel(props: PanelProps): ReactElement {
  const [task, write] = useTask(questionCell, props);
  const [leaning, setLeaning] = useState<number>();
  const group = useId();
  const { choices = [], chosen = null, correct } = task ?? {};
  const committed = chosen !== null;
  const picked = chosen ?? (leaning && leaning <= choices.length ? leaning : undefined);
  // One button does both, so that the focus has somewhere to stay.
  const toggle = (): void => {
    write({ chosen: committed ? null : picked });
    if (!committed) markDone(props.cell, { chosen: picked });
    setLeaning(undefined);
  };
  const editor = task && <QuestionEditor task={task} write={write} />;
  return (
    <Task runner={props.runner} task={task} explained={committed} editor={editor}>
      <div className="choices" role="radiogroup" aria-label="Choices">
        {choices.map((choice, index) => {
          const place = index + 1;
          const state = !committed
            ? "open"
            : place === correct
              ? "right"
              : place === chosen
                ? "wrong"
                : "passed";
          return (
            <label key={index} data-state={state}>
              <input
                type="radio"
                name={group}
                checked={place === picked}
                disabled={committed}
                onChange={() => setLeaning(place)}
              />
              <Markdown source={choice} />
              {state === "right" && <Check size={17} role="img" aria-label="the right choice" />}
              {state === "wrong" && <X size={17} role="img" aria-label="a wrong choice" />}
            </label>
          );
        })}
      </div>
      <div className="task-row">
        <Verdict right={committed && chosen === correct}>
          {committed && (chosen === correct ? "As you predicted." : "Not this time. Here is why.")}
        </Verdict>
        <button
          type="button"
          className={committed ? "plain-button" : "button primary"}
          disabled={picked === undefined}
          onClick={toggle}
        >
          {committed ? "Ask again" : "Commit"}
        </button>
      </div>
    </Task>
  );
}
