/** Follows a tridiagonal solve, and says in a figure and in words what one of its steps does. */
import type { EliminationFigure, MatrixEntry, RowChange } from "../../figures/elimination.ts";
import { formatNumber } from "../../figures/notation.ts";
import type { Method, Step } from "../../numerics/tridiagonal/elimination.ts";
import { isPeriodic, splitCorners, type Tridiagonal } from "../../numerics/tridiagonal/matrix.ts";
import { solveTridiagonal } from "../../numerics/tridiagonal/solve.ts";

/** The system after a step. */
interface Stage {
  words: string;
  changes: RowChange[];
  entries: MatrixEntry[];
  right: number[];
}

function entriesOf({ lower, diagonal, upper }: Tridiagonal, reach?: Int32Array): MatrixEntry[] {
  const size = diagonal.length;
  return Array.from(diagonal).flatMap((middle, row) =>
    [lower[row], middle, upper[row]]
      .map((value, side) => ({ row, column: (row + (side - 1) * (reach?.[row] ?? 1) + size) % size, value }))
      .filter(({ value }) => value !== 0),
  );
}

function listed(noun: string, rows: readonly number[]): string {
  const numbers = rows.map((row) => row + 1);
  if (numbers.length === 1) return `${noun} ${numbers[0]}`;
  const opening = numbers.length > 4 ? [...numbers.slice(0, 2), "…"] : numbers.slice(0, -1);
  return `${noun}s ${opening.join(", ")}${numbers.length > 4 ? "," : " and"} ${numbers.at(-1)}`;
}

function reductionWords({ stride, rows }: Step, size: number, coupling: number): string {
  const who =
    rows.length === size
      ? "Every row"
      : rows.length > 1
        ? `Each of ${listed("row", rows)}`
        : listed("Row", rows);
  const sources = stride === 1 ? "the rows next to it" : `the rows ${stride} away`;
  const result =
    coupling === 0
      ? "No row lies further out, so only the diagonal is left."
      : `New ones appear ${2 * stride} places out, at most ${formatNumber(coupling, 2)} of the diagonal.`;
  return `${who} subtracts multiples of ${sources}, which clears its off-diagonal entries. ${result}`;
}

function wordsFor(step: Step, changes: readonly RowChange[], size: number, coupling: number): string {
  const { kind, rows } = step;
  if (kind === "reduce") return reductionWords(step, size, coupling);
  const [{ row, sources, solves }] = changes;
  if (kind === "forward") {
    const action =
      sources.length > 0
        ? `subtracts a multiple of row ${row}, which clears the entry left of its diagonal, and is divided by the pivot that remains`
        : "is divided by its pivot";
    return `Row ${row + 1} ${action}. ${solves ? "It has one unknown left, which is now known." : `Row ${row + 2} had to wait for this.`}`;
  }
  const known = [...new Set(changes.flatMap((change) => change.sources))].sort((a, b) => a - b);
  const who = rows.length === size ? "Every row" : listed("Row", rows);
  if (known.length === 0)
    return `${who} ${rows.length > 1 && rows.length < size ? "hold" : "holds"} one unknown alone, and a division gives it.`;
  return `Back substitution: the value${known.length > 1 ? "s" : ""} from ${listed("row", known)} ${known.length > 1 ? "go" : "goes"} into ${listed("row", rows)}, which gives ${rows.length > 1 ? `${rows.length} more unknowns at once` : "one more unknown"}.`;
}

const OPENING =
  "Each row of the scheme ties the derivative at one node to those at its neighbours, so none can be found alone.";
const SPLIT =
  "The corners of a periodic line are set aside, and the first and last pivots make up for them (Sherman and " +
  "Morrison). What remains is tridiagonal, with the unknowns $y$.";
const CORRECTION =
  "The corners return: each row subtracts a multiple of the two end values of $y$. The multiples come from a " +
  "second solve, which all lines share.";

function stagesOf(method: Method, matrix: Tridiagonal, given: Float64Array): Stage[] {
  const size = given.length;
  const periodic = isPeriodic(matrix);
  const stages: Stage[] = [{ words: OPENING, changes: [], entries: entriesOf(matrix), right: [...given] }];
  const ends = [0, size - 1];
  if (periodic) {
    const changes = ends.map((row) => ({ row, sources: [], solves: false }));
    stages.push({ words: SPLIT, changes, entries: entriesOf(splitCorners(matrix).band), right: [...given] });
  }
  const solution = solveTridiagonal(method, matrix, given, (step, operations, state, right) => {
    const changes = operations.map(({ row, before, after }) => ({
      row,
      sources: [...(before ? [row - step.stride] : []), ...(after ? [row + step.stride] : [])],
      solves: step.kind === "substitute" || (step.kind === "forward" && row === size - 1),
    }));
    const words = wordsFor(step, changes, size, state.coupling(step.rows));
    stages.push({ words, changes, entries: entriesOf(state.matrix, state.reach), right: [...right] });
  });
  if (periodic) {
    const changes = Array.from(solution, (_, row) => ({
      row,
      sources: ends.filter((end) => end !== row),
      solves: true,
    }));
    stages.push({ ...stages[stages.length - 1], words: CORRECTION, changes, right: [...solution] });
  }
  return stages;
}

/** A step past the last shows the last. */
export function eliminationFigure(
  method: Method,
  matrix: Tridiagonal,
  given: Float64Array,
  wanted: number,
): EliminationFigure {
  const stages = stagesOf(method, matrix, given);
  const step = Math.min(wanted, stages.length - 1);
  const { words, entries, right } = stages[step];
  const changes = stages.slice(0, step + 1).flatMap((stage) => stage.changes);
  const known = new Set(changes.filter(({ solves }) => solves).map(({ row }) => row));
  const symbol = isPeriodic(matrix) && step > 0 ? "y" : "f^′";
  const remains = ({ row, column }: MatrixEntry): boolean =>
    entries.some((entry) => entry.row === row && entry.column === column);
  return {
    kind: "elimination",
    id: "elimination",
    title: words,
    steps: stages.slice(1).map((stage) => stage.changes),
    step,
    stepOption: "step",
    entries,
    cleared: stages[step - 1]?.entries.filter((entry) => !remains(entry)) ?? [],
    unknowns: right.map((value, row) => ({
      name: `$${symbol}_{${row + 1}}$`,
      value: known.has(row) ? value : null,
    })),
    right,
  };
}
