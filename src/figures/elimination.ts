/** A linear system part of the way through its solution, beside a diagram of all the steps. */

export interface MatrixEntry {
  row: number;
  column: number;
  value: number;
}

export interface RowChange {
  row: number;
  /** The other rows that it reads. */
  sources: number[];
  /** Whether its unknown is known afterwards. */
  solves: boolean;
}

export interface EliminationFigure {
  kind: "elimination";
  id: string;
  /** What the step that is shown has done. */
  title: string;
  /** The rows that each step changes. */
  steps: RowChange[][];
  /** How many steps have been taken. */
  step: number;
  /** The cell option that picks the step. */
  stepOption: string;
  /** All that are not zero. */
  entries: MatrixEntry[];
  /** Those that this step has made zero, with their former values. */
  cleared: MatrixEntry[];
  /** In notation: each unknown's name, and its value once that is known. */
  unknowns: { name: string; value: number | null }[];
  right: number[];
}
