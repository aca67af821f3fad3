/** Kinds of cell that need more than a form and plots, such as an editor. Each loads on demand. */
import { lazy, type ComponentType, type ReactElement } from "react";
import type { Cell } from "../../notebook/document.ts";
import type { CellRunner } from "../engine/cell-runner.ts";

export interface PanelProps {
  cell: Cell;
  index: number;
  runner: CellRunner;
  /** The cell's ordinary output, for the panel to place. */
  children: ReactElement;
}

const ConfirmPanel = lazy(() => import("./ConfirmPanel.tsx"));

export const panels: Readonly<Record<string, ComponentType<PanelProps>>> = {
  advisor: ConfirmPanel,
  arakawa: ConfirmPanel,
  diffusion: ConfirmPanel,
  "gsa-2d": ConfirmPanel,
  "node-map": ConfirmPanel,
  "n-mode": ConfirmPanel,
  tableau: lazy(() => import("../design/TableauPanel.tsx")),
  optimise: lazy(() => import("../design/OptimisePanel.tsx")),
  migration: lazy(() => import("../seismic/MigrationPanel.tsx")),
  data: lazy(() => import("../data/DataPanel.tsx")),
  lesson: lazy(() => import("../course/LessonPanel.tsx")),
  question: lazy(() => import("../course/QuestionPanel.tsx")),
  exercise: lazy(() => import("../course/ExercisePanel.tsx")),
  goal: lazy(() => import("../course/GoalPanel.tsx")),
  scheme: lazy(() => import("../scheme/SchemePanel.tsx")),
  script: lazy(async () => ({ default: (await import("../script/ScriptPanel.tsx")).ScriptPanel })),
};
