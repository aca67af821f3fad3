/** The forms in which a teacher writes a question, an exercise or a goal. */
import { Plus, X } from "lucide-react";
import { useId, type ReactElement } from "react";
import { formatNumber } from "../../figures/notation.ts";
import type { Exercise } from "../../notebook/cells/tasks/exercise.ts";
import { MOST_CONDITIONS, type Condition, type Goal } from "../../notebook/cells/tasks/goal.ts";
import { MOST_CHOICES, type Question } from "../../notebook/cells/tasks/question.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { TextField } from "../controls/TextField.tsx";
import { MeasureField } from "./MeasureField.tsx";
import type { Write } from "./use-task.ts";

interface Props<T> {
  task: T;
  write: Write;
  /** The values that the measure offers. */
  paths?: string[];
}

function Passage({
  label,
  text,
  onChange,
}: {
  label: string;
  text: string;
  onChange(text: string): void;
}): ReactElement {
  return (
    <label className="editor-field">
      <span className="field-label">{label}</span>
      <textarea aria-label={label} value={text} onChange={(event) => onChange(event.target.value)} />
    </label>
  );
}

function Prompt({ task, write }: Props<{ prompt: string }>): ReactElement {
  return <Passage label="Prompt" text={task.prompt} onChange={(prompt) => write({ prompt })} />;
}

function Help({
  task: { hint, explanation },
  write,
}: Props<{ hint?: string; explanation: string }>): ReactElement {
  return (
    <>
      {hint !== undefined && <Passage label="Hint" text={hint} onChange={(text) => write({ hint: text })} />}
      <Passage label="Explanation" text={explanation} onChange={(text) => write({ explanation: text })} />
    </>
  );
}

function ValueField({
  value,
  paths = [],
  onCommit,
}: {
  value: string;
  paths?: string[];
  onCommit(value: string): void;
}): ReactElement {
  const list = useId();
  return (
    <>
      <TextField
        aria-label="Value"
        placeholder="One of the measure's values"
        className="expression"
        list={list}
        value={value}
        live
        onCommit={onCommit}
      />
      <datalist id={list}>
        {paths.map((path) => (
          <option key={path} value={path} />
        ))}
      </datalist>
    </>
  );
}

function AddButton({ what, full, onClick }: { what: string; full: boolean; onClick(): void }): ReactElement {
  return (
    <button type="button" className="button" disabled={full} onClick={onClick}>
      <Plus size={15} aria-hidden="true" /> Add {what}
    </button>
  );
}

export function QuestionEditor({ task, write }: Props<Question>): ReactElement {
  const { choices, correct } = task;
  const group = useId();
  const remove = (index: number): void =>
    write({
      choices: choices.toSpliced(index, 1),
      correct: index + 1 < correct ? correct - 1 : correct,
      chosen: null,
    });
  return (
    <>
      <Prompt task={task} write={write} />
      <div className="editor-field">
        <span className="field-label">Choices, with the right one marked</span>
        {choices.map((choice, index) => (
          <span className="editor-row" key={index}>
            <input
              type="radio"
              name={group}
              aria-label={`Choice ${index + 1} is right`}
              checked={correct === index + 1}
              onChange={() => write({ correct: index + 1 })}
            />
            <input
              type="text"
              className="expression"
              aria-label={`Choice ${index + 1}`}
              value={choice}
              onChange={(event) => write({ choices: choices.with(index, event.target.value) })}
            />
            <IconButton
              icon={X}
              label={`Remove choice ${index + 1}`}
              disabled={choices.length <= 2 || correct === index + 1}
              onClick={() => remove(index)}
            />
          </span>
        ))}
        <AddButton
          what="a choice"
          full={choices.length >= MOST_CHOICES}
          onClick={() => write({ choices: [...choices, ""] })}
        />
      </div>
      <Help task={task} write={write} />
    </>
  );
}

export function ExerciseEditor({
  task,
  write,
  paths,
  expected,
}: Props<Exercise> & { expected?: number }): ReactElement {
  return (
    <>
      <Prompt task={task} write={write} />
      <MeasureField measure={task.measure} onChange={(measure) => write({ measure })} />
      <div className="editor-field">
        <span className="field-label">The answer: one of its values, or a formula in them</span>
        <span className="editor-row">
          <ValueField value={task.value} paths={paths} onCommit={(value) => write({ value })} />
          <span>= {formatNumber(expected ?? NaN, 6)} ±</span>
          <NumberField
            name="Tolerance"
            value={task.tolerance}
            onChange={(typed) => typeof typed === "number" && write({ tolerance: Math.abs(typed) })}
          />
        </span>
      </div>
      <Help task={task} write={write} />
    </>
  );
}

export function GoalEditor({ task, write, paths }: Props<Goal>): ReactElement {
  const { conditions } = task;
  const change = (index: number, patch: Partial<Condition>): void =>
    write({ conditions: conditions.with(index, { ...conditions[index], ...patch }) });
  const fresh: Condition = { value: paths?.[0] ?? "", label: "", min: 0, max: null };
  return (
    <>
      <Prompt task={task} write={write} />
      <MeasureField measure={task.measure} onChange={(measure) => write({ measure })} />
      <div className="editor-field">
        <span className="field-label">
          Conditions: a label, a value or a formula in values, and its bounds
        </span>
        {conditions.map((condition, index) => (
          <span className="editor-row" key={index}>
            <TextField
              aria-label="Label"
              placeholder="Label"
              className="expression"
              value={condition.label}
              live
              onCommit={(label) => change(index, { label })}
            />
            <ValueField
              value={condition.value}
              paths={paths}
              onCommit={(value) => change(index, { value })}
            />
            {(["min", "max"] as const).map((side) => (
              <NumberField
                key={side}
                name={side === "min" ? "At least" : "At most"}
                unset={`no ${side}`}
                value={condition[side]}
                onChange={(typed) =>
                  (typed === null || typeof typed === "number") && change(index, { [side]: typed })
                }
              />
            ))}
            <IconButton
              icon={X}
              label={`Remove condition ${index + 1}`}
              disabled={conditions.length <= 1}
              onClick={() => write({ conditions: conditions.toSpliced(index, 1) })}
            />
          </span>
        ))}
        <AddButton
          what="a condition"
          full={conditions.length >= MOST_CONDITIONS}
          onClick={() => write({ conditions: [...conditions, fresh] })}
        />
      </div>
      <Help task={task} write={write} />
    </>
  );
}
