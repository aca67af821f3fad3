import { useEffect, useRef, useState } from "react";
import { own } from "../../input/json.ts";
import { findCellKind } from "../../notebook/cells/index.ts";
import { jobOf, type Job } from "../../notebook/job.ts";
import { CellRunner } from "../engine/cell-runner.ts";
import { pool } from "../engine/pool.ts";
import { useNotebook } from "../store/notebook.ts";

/** Lengthy work waits for a slider to rest, and cells out of sight give way to those on screen. */
const LENGTHY_DELAY_MS = 70;
const HIDDEN_DELAY_MS = 600;

/** The same for two jobs that differ only in how their result is shown. */
function identityOf(job: Job): string {
  const declared = findCellKind(job.kind)?.options(job.options) ?? {};
  const options = Object.entries(job.options).filter(([name]) => !own(declared, name)?.display);
  return JSON.stringify({ ...job, options });
}

/** Keeps the cell with this key computed. It listens to the store itself, so work starts before React renders. */
export function useCellRunner(key: number, kind: string, visible: boolean | undefined): CellRunner {
  const lengthy = findCellKind(kind)?.lengthy ?? false;
  const [runner] = useState(() => new CellRunner(pool, lengthy));
  const submitted = useRef("");
  const known = visible !== undefined;
  const hidden = useRef(false);
  useEffect(() => {
    hidden.current = visible === false;
  }, [visible]);

  useEffect(() => {
    if (!known) return;
    const refresh = (): void => {
      const { notebook, keys } = useNotebook.getState();
      if (!keys.includes(key)) return;
      const job = jobOf(notebook, keys.indexOf(key));
      const text = identityOf(job);
      if (text === submitted.current) return;
      const rest = lengthy && submitted.current ? LENGTHY_DELAY_MS : 0;
      submitted.current = text;
      runner.submit(job, hidden.current ? HIDDEN_DELAY_MS : rest);
    };
    refresh();
    const unsubscribe = useNotebook.subscribe(refresh);
    return (): void => {
      unsubscribe();
      runner.cancel();
      submitted.current = "";
    };
  }, [key, known, lengthy, runner]);
  return runner;
}
