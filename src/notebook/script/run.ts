/** Runs a script: serves its calls, and evaluates the cells that it waits for. */
import { InputError } from "../../input/errors.ts";
import { own } from "../../input/json.ts";
import { catalogue } from "../../schemes/catalogue/index.ts";
import type { CellContext, CellJob, CellOutput, Part } from "../cell.ts";
import { readNotebook } from "../document.ts";
import { jobOf } from "../job.ts";
import { substitute } from "../variables.ts";
import type { Result } from "./api.ts";
import type { Answer, Globals } from "./guest.ts";
import { createLibrary } from "./library.ts";
import { requireAtMost, SCRIPT_LIMITS } from "./limits.ts";
import { Output } from "./output.ts";
import { Sandbox } from "./sandbox.ts";

/** Enough to fill the cores, and few enough that their results fit in memory together. */
const BATCH = 16;

function jobFor(cell: unknown, { scope }: CellContext): CellJob {
  const text = JSON.stringify(cell ?? null, (_, part) => {
    if (typeof part === "number" && !Number.isFinite(part)) {
      throw new InputError(`The cell holds the number ${part}. Use finite numbers.`);
    }
    return part instanceof Float64Array ? Array.from(part) : part;
  });
  const alone = readNotebook({ cells: [JSON.parse(text)] });
  const job = jobOf({ ...alone, ...scope, cells: [...alone.cells, ...(scope?.cells ?? [])] }, 0);
  if (job.kind === "script") throw new InputError("A script cannot evaluate a script. Call a function.");
  return job;
}

function answerOf({ status, message, values, data }: Part): Answer {
  if (status === "error") return { fault: message };
  return { value: { status, message, values, data } satisfies Result<unknown> };
}

async function serveCells(
  sandbox: Sandbox,
  waiting: CellJob[],
  context: CellContext,
  output: Output,
): Promise<void> {
  for (let batch = 0; waiting.length > 0; batch++) {
    if (sandbox.hasEnded()) {
      output.warnings.add(
        'The script did not wait for a cell, so an error may go unseen. Put "await" before the call.',
      );
    }
    // How many batches will follow is unknown, so the progress only ever nears its end.
    const span = [batch / (batch + 1), (batch + 1) / (batch + 2)] as const;
    const parts = await context.host.spread({ jobs: waiting.splice(0, BATCH), span });
    for (const part of parts) sandbox.settle(answerOf(part), part.seconds);
  }
  if (!sandbox.hasEnded()) throw new InputError("The script awaits a promise that nothing will settle.");
}

export async function runScript(
  source: string,
  timeLimit: number,
  context: CellContext,
): Promise<CellOutput> {
  const { scope: { variables, cells } = { variables: {}, cells: [] }, schemes } = context;
  const globals: Globals = {
    variables: substitute(variables, variables) as Globals["variables"],
    schemes: [...catalogue.map(({ id }) => id), ...Object.keys(schemes)],
  };
  const output = new Output();
  const waiting: CellJob[] = [];
  let queuedText = 0;
  const services: Record<string, (...inputs: unknown[]) => unknown> = {
    ...createLibrary(schemes, cells),
    globals: () => globals,
    print: (line) => output.print(line),
    plot: (data, options) => output.plot(data, options),
    table: (rows) => output.table(rows),
    evaluate(cell) {
      requireAtMost(waiting.length + 1, SCRIPT_LIMITS.waitingCells, "cells waiting at once");
      const job = jobFor(cell, context);
      queuedText = (waiting.length > 0 ? queuedText : 0) + JSON.stringify(job.options).length;
      requireAtMost(queuedText, SCRIPT_LIMITS.waitingCharacters, "characters in the cells that wait");
      waiting.push(job);
    },
  };
  const serve = (name: unknown, inputs: unknown[]): unknown => own(services, String(name))?.(...inputs);
  const sandbox = await Sandbox.create({ source, serve, timeLimit });
  // A script that was overtaken while the interpreter loaded should not get to block its worker.
  await context.host.breathe?.();
  try {
    sandbox.start();
    await serveCells(sandbox, waiting, context, output);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { printed } = output;
    return {
      status: "error",
      message: error.message,
      place: error.place,
      values: { printed },
      details: printed,
    };
  }
  return { ...output.result(), details: output.printed };
}
