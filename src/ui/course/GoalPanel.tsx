/** A goal: its conditions tick themselves off as the notebook changes. */
import { Check, Circle } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { useStore } from "zustand";
import { formatNumber } from "../../figures/notation.ts";
import { goalCell, type Condition } from "../../notebook/cells/tasks/goal.ts";
import type { Cell } from "../../notebook/document.ts";
import type { PanelProps } from "../cells/panels.ts";
import { fieldsOf } from "../store/fields.ts";
import { useNotebook } from "../store/notebook.ts";
import { Notation } from "../text/Notation.tsx";
import { GoalEditor } from "./editors.tsx";
import Levers from "./Levers.tsx";
import { markDone } from "./progress.ts";
import { Task, Verdict } from "./Task.tsx";
import { useTask } from "./use-task.ts";

function rangeOf({ min, max }: Condition): string {
  const [least, most] = [min, max].map((bound) => bound !== null && formatNumber(bound, 6));
  if (least && most) return least === most ? `exactly ${least}` : `from ${least} to ${most}`;
  return least ? `at least ${least}` : most ? `at most ${most}` : "";
}

export default function GoalPanel(props: PanelProps): ReactElement {
  const { cell, runner } = props;
  const [task, write] = useTask(goalCell, props);
  const variables = useNotebook((state) => state.notebook.variables);
  const result = useStore(runner.store, (state) => (state.fault ? undefined : state.result));
  const { met = [], reached = [] } = (result?.values ?? {}) as {
    met?: boolean[];
    reached?: (number | null)[];
  };
  const right = result?.values.correct === true;
  // A goal that is met as the notebook opens is not this reader's progress.
  const wasOpen = useRef(false);
  useEffect(() => {
    if (right && wasOpen.current) markDone(cell, {});
    if (result) wasOpen.current = !right;
  }, [right, result, cell]);
  const paths = (result?.details as { paths: string[] } | undefined)?.paths;
  const editor = task && <GoalEditor task={task} write={write} paths={paths} />;
  return (
    <Task runner={runner} task={task} explained={right} editor={editor}>
      <div className="levers">{task && <Levers fields={fieldsOf(task.measure as Cell, variables)} />}</div>
      <ul className="conditions">
        {task?.conditions.map((condition, index) => (
          <li key={index} data-met={met[index]}>
            {met[index] ? (
              <Check size={16} role="img" aria-label="met" />
            ) : (
              <Circle size={16} role="img" aria-label="not met" />
            )}
            <span>
              <Notation text={condition.label || condition.value} />: {rangeOf(condition)}
            </span>
            <span className="reached">now {formatNumber(reached[index] ?? NaN, 5)}</span>
          </li>
        ))}
      </ul>
      <Verdict right={right}>{result?.summary}</Verdict>
    </Task>
  );
}
