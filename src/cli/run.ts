/** `stencilscope run`: evaluates a notebook and prints its results as JSON. */
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { plainText } from "../figures/notation.ts";
import type { CellResult } from "../notebook/cell.ts";
import type { Notebook } from "../notebook/document.ts";
import { evaluateCell } from "../notebook/evaluate.ts";
import { jobOf } from "../notebook/job.ts";
import { dataTables, valuesTable } from "../notebook/csv.ts";
import { fileError, loadNotebook } from "./files.ts";
import { EXIT, withPlace, type ExitStatus, type Terminal } from "./terminal.ts";

export interface RunOptions {
  data?: boolean;
  out?: string;
  allowScripts?: boolean;
}

async function evaluateAloud(
  notebook: Notebook,
  index: number,
  terminal: Terminal,
  allowScripts: boolean,
): Promise<CellResult> {
  const job = jobOf(notebook, index);
  const label = `cell ${index + 1} of ${notebook.cells.length} (${job.kind.slice(0, 30) || "no kind"})`;
  const result = await evaluateCell(job, {
    allowScripts,
    report: ({ progress }) => terminal.progress(`${label}: ${Math.floor(100 * progress)}%`),
  });
  const message = result.message && `: ${withPlace(result.message, result.place)}`;
  terminal.note(`${label}: ${result.status}${message}`);
  for (const warning of result.warnings) terminal.note(`  warning: ${plainText(warning)}`);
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
  { data = false, out, allowScripts = false }: RunOptions,
  terminal: Terminal,
): Promise<ExitStatus> {
  const notebook = await loadNotebook(source, terminal);
  // A folder that cannot be written should show before a long run, not after it.
  if (out !== undefined) await save(out, "values.csv", valuesTable([]));
  const results: CellResult[] = [];
  for (const index of notebook.cells.keys()) {
    const result = await evaluateAloud(notebook, index, terminal, allowScripts);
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
