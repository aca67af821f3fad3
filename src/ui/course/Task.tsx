/** What the panels of questions, exercises and goals share. */
import { Check, Pencil } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { useStore } from "zustand";
import { Fault } from "../cells/Messages.tsx";
import type { CellRunner } from "../engine/cell-runner.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Markdown } from "../text/Typeset.tsx";
import "./task.css";

interface Props {
  runner: CellRunner;
  /** Undefined if the cell's options cannot be read. */
  task?: { prompt: string; explanation: string; hint?: string };
  /** Whether the explanation has been earned. */
  explained: boolean;
  editor: ReactNode;
  children: ReactNode;
}

export function Task({ runner, task, explained, editor, children }: Props): ReactElement {
  const [editing, setEditing] = useState(false);
  const fault = useStore(runner.store, (state) => state.fault);
  return (
    <div className="task">
      {task && (
        <IconButton
          icon={editing ? Check : Pencil}
          label={editing ? "Done" : "Edit task"}
          onClick={() => setEditing(!editing)}
        />
      )}
      {task && <Markdown source={task.prompt} />}
      {children}
      {fault && <Fault fault={fault} />}
      {task?.hint && !explained && (
        <details className="hint">
          <summary>Hint</summary>
          <Markdown source={task.hint} />
        </details>
      )}
      {task?.explanation && explained && (
        <div className="explanation">
          <Markdown source={task.explanation} />
        </div>
      )}
      {editing && <div className="task-editor">{editor}</div>}
    </div>
  );
}

export function Verdict({ right, children }: { right: boolean; children: ReactNode }): ReactElement {
  return (
    <p className="task-verdict" role="status" data-right={right}>
      {right && <Check size={16} aria-hidden="true" />}
      {children}
    </p>
  );
}
