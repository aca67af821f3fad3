/** `stencilscope run`: evaluates a notebook and prints its results as JSON. */
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { plainText } from "../figures/notation.ts";
import { InputError } from "../input/errors.ts";
import type { CellResult } from "../notebook/cell.ts";
import type { Notebook } from "../notebook/document.ts";
import { evaluateCell } from "../notebook/evaluate.ts";
import { jobOf } from "../notebook/job.ts";
import { dataTables, valuesTable } from "../notebook/csv.ts";
import { Checkpoints, DEFAULT_INTERVAL } from "./checkpoints.ts";
import { fileError, loadNotebook } from "./files.ts";
import { EXIT, withPlace, type ExitStatus, type Terminal } from "./terminal.ts";

export interface RunOptions {
  data?: boolean;
  out?: string;
  allowScripts?: boolean;
  checkpoint?: string;
  checkpointEvery?: number;
}

async function evaluateAloud(
  notebook: Notebook,
  index: number,
  terminal: Terminal,
  allowScripts: boolean,
  checkpoints: Checkpoints | undefined,
): Promise<CellResult> {
  const job = jobOf(notebook, index);
  const label = `cell ${index + 1} of ${notebook.cells.length} (${job.kind.slice(0, 30) || "no kind"})`;
  const said = new Set<string>();
  const warn = (warnings: readonly string[] = []): void => {
    for (const warning of warnings) {
      if (!said.has(warning)) terminal.note(`  warning: ${plainText(warning)}`);
      said.add(warning);
    }
  };
  const kept = await checkpoints?.watch(job, index, label);
  const result = await evaluateCell(job, {
    ...kept,
    allowScripts,
    report: ({ progress, warnings }) => {
      // What a run foresees is of most use before it starts.
      if (warnings?.length && said.size === 0) terminal.note(`${label}: starting`);
      warn(warnings);
      terminal.progress(`${label}: ${Math.floor(100 * progress)}%`);
    },
  }).finally(() => kept?.release());
  const message = result.message && `: ${withPlace(result.message, result.place)}`;
  terminal.note(`${label}: ${result.status}${message}`);
  warn(result.warnings);
  return result;
}

function entryOf(result: CellResult, withData: boolean): object {
  const { kind, status, message, place, values, summary, warnings, data } = result;
  const arrays = withData
    ? Object.entries(data).map(([name, array]) => [name, Array.from(array)])
    : undefined;
  return {
    kind,
    status,
    message,
    place,
    values,
    summary: plainText(summary),
    warnings: warnings.map(plainText),
    data: arrays && Object.fromEntries(arrays),
  };
}

async function save(folder: string, name: string, text: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, name), text);
  } catch (error) {
    throw fileError(folder, error);
  }
}

export async function run(
  source: string,
  { data = false, out, allowScripts = false, checkpoint, checkpointEvery }: RunOptions,
  terminal: Terminal,
): Promise<ExitStatus> {
  if (checkpoint === undefined && checkpointEvery !== undefined) {
    throw new InputError("--checkpoint-every needs a folder to write to. Add --checkpoint FOLDER.");
  }
  const notebook = await loadNotebook(source, terminal);
  // A folder that cannot be written should show before a long run, not after it.
  if (out !== undefined) await save(out, "values.csv", valuesTable([]));
  const checkpoints =
    checkpoint === undefined
      ? undefined
      : new Checkpoints(checkpoint, checkpointEvery ?? DEFAULT_INTERVAL, terminal);
  await checkpoints?.inspect(notebook.cells.map((_, index) => jobOf(notebook, index)));
  const results: CellResult[] = [];
  for (const index of notebook.cells.keys()) {
    const result = await evaluateAloud(notebook, index, terminal, allowScripts, checkpoints);
    results.push({ ...result, figures: [], data: data ? result.data : {} });
    if (out === undefined) continue;
    // Only a known kind yields data, so a notebook cannot choose the path.
    for (const [part, table] of dataTables(result.data).entries()) {
      await save(out, `cell-${index + 1}-${result.kind}${part ? `-${part + 1}` : ""}.csv`, table);
    }
    await save(out, "values.csv", valuesTable(results));
  }
  await terminal.print('{"cells": [');
  for (const [index, result] of results.entries()) {
    await terminal.print(`${index ? "," : ""}\n  ${JSON.stringify(entryOf(result, data))}`);
  }
  await terminal.print("\n]}\n");
  return results.every(({ status }) => status === "ok") ? EXIT.ok : EXIT.failed;
}
