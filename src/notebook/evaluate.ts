/** The one path from a cell's JSON to its result, for the page, the command and the library alike. */
import { InputError, messageOf, unknownName } from "../input/errors.ts";
import { readOptions } from "../input/options.ts";
import type { CellContext, CellOutput, CellResult, Host, OnPart, Part, Sweep } from "./cell.ts";
import { cellKinds, findCellKind } from "./cells/index.ts";
import { readNotebook } from "./document.ts";
import { jobOf, type Job } from "./job.ts";
import { trackProgress } from "./sweep.ts";

function outputOf(job: Job, host: CellContext["host"]): CellOutput | Promise<CellOutput> {
  const kind = findCellKind(job.kind);
  if (!kind) {
    const known = cellKinds.map((candidate) => candidate.kind);
    if (job.kind !== "") throw unknownName("kind of cell", job.kind, known);
    throw new InputError(`A cell must be an object with a "kind". Choose from ${known.join(", ")}.`);
  }
  if (job.fault !== undefined) throw new InputError(job.fault);
  const options = readOptions(kind.options(job.options), job.options);
  const { variables, schemes, tables, scope, measure, trusted } = job;
  return kind.evaluate(options, { variables, schemes, tables, scope, measure, trusted, host });
}

function failure(error: unknown): CellOutput {
  if (error instanceof InputError) {
    return { status: "error", message: error.message, ...(error.place && { place: error.place }) };
  }
  return {
    status: "error",
    message: `Stencilscope failed on this cell, through a fault of its own: ${messageOf(error)}`,
  };
}

/** Rejects only to pass on a rejection of `host.breathe`, which is how a cell is stopped. */
export async function evaluateCell(job: Job, host: Host = {}): Promise<CellResult> {
  let stop: { reason: unknown } | undefined;
  const watched: CellContext["host"] = {
    wantsFrames: host.wantsFrames,
    allowScripts: host.allowScripts,
    keeper: job.kind === "run" ? host.keeper : undefined,
    report: host.report?.bind(host),
    async spread(sweep: Sweep, onPart?: OnPart): Promise<Part[]> {
      try {
        return await (host.spread ? host.spread(sweep, onPart) : evaluateInTurn(sweep, watched, onPart));
      } finally {
        // If a stop has cut the sweep short, this is where it shows.
        await watched.breathe?.();
      }
    },
  };
  if (host.breathe) {
    watched.breathe = async (): Promise<void> => {
      try {
        await host.breathe?.();
      } catch (reason) {
        stop = { reason };
        throw reason;
      }
    };
  }
  let output: CellOutput;
  try {
    output = await outputOf(job, watched);
  } catch (error) {
    if (stop) throw stop.reason;
    output = failure(error);
  }
  const {
    status = "ok",
    message = "",
    values = {},
    data = {},
    figures = [],
    summary = "",
    warnings = [],
  } = output;
  return { kind: job.kind, ...output, status, message, values, data, figures, summary, warnings };
}

/** One job of a sweep, timed. The host hears only of its progress. */
export async function evaluatePart(job: Job, host: Host): Promise<Part> {
  let started = performance.now();
  const result = await evaluateCell(job, {
    report: ({ progress }) => host.report?.({ progress }),
    async breathe(): Promise<void> {
      const paused = performance.now();
      await host.breathe?.();
      started += performance.now() - paused;
    },
  });
  return { ...result, seconds: (performance.now() - started) / 1000 };
}

async function evaluateInTurn(sweep: Sweep, host: Host, onPart?: OnPart): Promise<Part[]> {
  const advance = trackProgress(sweep, (report) => host.report?.(report));
  const parts: Part[] = [];
  for (const [index, job] of sweep.jobs.entries()) {
    parts.push(
      await evaluatePart(job, {
        breathe: host.breathe?.bind(host),
        report: ({ progress }) => advance(index, progress),
      }),
    );
    await onPart?.(index, parts[index]);
    advance(index, 1);
  }
  return parts;
}

/** One result per cell, in order. Rejects with `InputError` if `json` is no notebook at all. */
export async function evaluateNotebook(json: unknown, host?: Host): Promise<CellResult[]> {
  const notebook = readNotebook(json);
  const results: CellResult[] = [];
  for (const index of notebook.cells.keys()) results.push(await evaluateCell(jobOf(notebook, index), host));
  return results;
}
