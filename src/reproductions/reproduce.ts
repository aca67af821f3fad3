/** Runs checks, and says for each whether it matches, differs for a known reason, or fails. */
import type { CellResult } from "../notebook/cell.ts";
import { evaluateNotebook } from "../notebook/evaluate.ts";
import { type Check, type Expectation, meets, type Origin } from "./check.ts";

export interface CheckResult {
  paper: string;
  what: string;
  reference: number;
  origin: Origin;
  /** Null if the notebook gave no number. */
  computed: number | null;
  /** Null if the reference is a bound. */
  tolerance: number | null;
  bound?: Expectation["bound"];
  status: "matches" | "differs" | "fails";
  reduced?: true;
  note?: string;
}

export interface PaperCheck extends Check {
  paper: string;
}

/** Called after each check. */
export type OnProgress = (done: number, total: number, result: CheckResult) => void;

/** Gives one result per cell. The page passes its worker pool. */
export type Evaluate = (notebook: Check["notebook"]) => Promise<CellResult[]>;

function statusOf(computed: number, { expected, differs }: Check): CheckResult["status"] {
  if (meets(computed, expected)) return "matches";
  return differs && meets(computed, differs.instead) ? "differs" : "fails";
}

function judge(check: PaperCheck, results: CellResult[]): CheckResult {
  const { paper, what, expected, reduced } = check;
  const broken = results.find(
    ({ status }) => status === "error" || (status === "diverged" && !check.mayDiverge),
  );
  const computed = broken ? NaN : check.read(results);
  const status = statusOf(computed, check);
  const notes = [
    broken?.message,
    status === "differs" && check.differs?.reason,
    reduced && `Reduced: ${reduced}`,
    check.note,
  ];
  const note = notes.filter(Boolean).join(" ");
  return {
    paper,
    what,
    reference: expected.reference,
    origin: expected.origin,
    computed: Number.isFinite(computed) ? computed : null,
    tolerance: expected.tolerance,
    ...(expected.bound && { bound: expected.bound }),
    status,
    ...(reduced && { reduced: true }),
    ...(note && { note }),
  };
}

/** Each notebook is evaluated once, and its results are kept only until their last check. */
export async function runChecks(
  checks: readonly PaperCheck[],
  onProgress?: OnProgress,
  evaluate: Evaluate = evaluateNotebook,
): Promise<CheckResult[]> {
  const keys = checks.map(({ notebook }) => JSON.stringify(notebook));
  const evaluated = new Map<string, CellResult[]>();
  const judged: CheckResult[] = [];
  for (const [index, check] of checks.entries()) {
    const results = evaluated.get(keys[index]) ?? (await evaluate(check.notebook));
    if (keys.includes(keys[index], index + 1)) evaluated.set(keys[index], results);
    else evaluated.delete(keys[index]);
    judged.push(judge(check, results));
    onProgress?.(index + 1, checks.length, judged[index]);
  }
  return judged;
}
