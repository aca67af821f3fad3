import { startTransition, useEffect, useRef, useState } from "react";
import { isObject, own } from "../../input/json.ts";
import { findCellKind } from "../../notebook/cells/index.ts";
import type { Cell, Notebook } from "../../notebook/document.ts";
import { jobOf, type Job } from "../../notebook/job.ts";
import { findProblem } from "../../problems/index.ts";
import { whenStill } from "../access/still.ts";
import { CellRunner } from "../engine/cell-runner.ts";
import { pool } from "../engine/pool.ts";
import { Turns } from "../engine/turns.ts";
import { useTrust, withTrust } from "../script/trust.ts";
import { useNotebook } from "../store/notebook.ts";

/** Lengthy work waits for a slider or the typing to rest, and cells out of sight give way to those on screen. */
const LENGTHY_DELAY_MS = 130;
const TYPING_DELAY_MS = 400;
const HIDDEN_DELAY_MS = 600;
/** When a notebook opens, its quick plots get the cores first. */
const OPENING_DELAY_MS = 500;

/** One worker is left free for a run that comes into sight. */
const turns = new Turns(Math.max(pool.lanes - 1, 1));

const drawsAtOnce = ({ kind }: Cell): boolean => kind !== "text" && !findCellKind(kind)?.lengthy;

/** The same for two jobs that differ only in how their result is shown. */
function identityOf(job: Job): string {
  const declared = findCellKind(job.kind)?.options(job.options) ?? {};
  const options = Object.entries(job.options).filter(([name]) => !own(declared, name)?.display);
  return JSON.stringify({ ...job, options });
}

/** Whether the job is a run that its problem promises to solve at once. */
function isQuick({ kind, options: { problem, params } }: Job): boolean {
  const declared = kind === "run" && typeof problem === "string" ? findProblem(problem) : undefined;
  if (!declared?.quickNodes) return false;
  const nodes = own(declared.params, "nodes");
  // Without that param the problem's size is fixed, and its promise holds for every run.
  if (!nodes) return true;
  const usual = [nodes.default].flat();
  const given = [(isObject(params) && params.nodes) || usual].flat();
  const size = usual.reduce<number>((count, _, axis) => count * Number(given[axis] ?? given[0]), 1);
  return size <= declared.quickNodes;
}

/** The notebook's variables. A cell out of sight sees them only once they rest, so a drag does not render it. */
export function useVariables(visible: boolean | undefined): Notebook["variables"] {
  const [rested, setRested] = useState(useNotebook.getState().notebook.variables);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = useNotebook.subscribe(({ notebook }) => {
      clearTimeout(timer);
      timer = setTimeout(() => startTransition(() => setRested(notebook.variables)), TYPING_DELAY_MS);
    });
    return (): void => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, []);
  return useNotebook(({ notebook }) => (visible === false ? rested : notebook.variables));
}

/** Keeps the cell with this key computed. It listens to the store itself, so work starts before React renders. */
export function useCellRunner(key: number, kind: string, visible: boolean | undefined): CellRunner {
  const lengthy = findCellKind(kind)?.lengthy ?? false;
  const [runner] = useState(() => new CellRunner(pool, lengthy));
  const submitted = useRef("");
  const known = visible !== undefined;
  const hidden = useRef(false);
  /** The look at the notebook that a cell out of sight has put off. */
  const putOff = useRef<() => void>(undefined);
  useEffect(() => {
    hidden.current = visible === false;
    if (visible) putOff.current?.();
    turns.see(runner, visible !== false);
  }, [runner, visible]);
  useEffect(() => turns.join(runner), [runner]);

  useEffect(() => {
    if (!known) return;
    let source: unknown;
    const refresh = (): void => {
      putOff.current = undefined;
      const { notebook, keys } = useNotebook.getState();
      if (!keys.includes(key)) return;
      const job = withTrust(jobOf(notebook, keys.indexOf(key)));
      const text = identityOf(job);
      if (text === submitted.current) return;
      const pause = job.options.source === source ? LENGTHY_DELAY_MS : TYPING_DELAY_MS;
      runner.quick = isQuick(job);
      const opening = !submitted.current && notebook.cells.some(drawsAtOnce) ? OPENING_DELAY_MS : 0;
      const rest = !lengthy || runner.quick ? 0 : submitted.current ? pause : opening;
      source = job.options.source;
      submitted.current = text;
      runner.submit(job, hidden.current ? HIDDEN_DELAY_MS : rest);
    };
    refresh();
    // Quick jobs may share a worker, so a narrow cell lets the larger plots beside it go first.
    const unsubscribe = useNotebook.subscribe(({ notebook, keys }) => {
      // The first move of a drag marks a cell out of sight as outdated. The others need not cost it anything.
      if (hidden.current && runner.store.getState().superseded) {
        putOff.current = refresh;
        whenStill(putOff, () => putOff.current?.());
      } else if (notebook.cells[keys.indexOf(key)]?.width === "narrow") queueMicrotask(refresh);
      else refresh();
    });
    const unsubscribeFromTrust = useTrust.subscribe(refresh);
    return (): void => {
      unsubscribe();
      unsubscribeFromTrust();
      runner.cancel();
      putOff.current = undefined;
      submitted.current = "";
    };
  }, [key, known, lengthy, runner]);
  return runner;
}
