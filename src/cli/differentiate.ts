/** `stencilscope differentiate`: a scheme's derivative of two columns of a table. */
import { InputError, messageOf, quote } from "../input/errors.ts";
import { readPoints, type Reading } from "../input/table/columns.ts";
import { readTable } from "../input/table/table.ts";
import { decodeTable } from "../input/text.ts";
import { dataOptions } from "../notebook/cells/data/options.ts";
import { toCsv } from "../notebook/csv.ts";
import { derivativeOf, signalOf, type Ends } from "../problems/data/signal.ts";
import { resolveScheme } from "../schemes/choice.ts";
import { fileError, readBytes } from "./files.ts";
import type { Terminal } from "./terminal.ts";

export interface DifferentiateOptions extends Reading {
  scheme: string;
  /** Each as name=value. */
  param?: string[];
  closure?: string;
  derivative: "1" | "2";
  ends: Ends;
}

/** Messages name options as a data cell has them. Here they are flags of the same names. */
function withFlags(message: string): string {
  return message.replace(/the option "(\w+)"/g, "--$1");
}

function readParameter(text: string): [string, number] {
  const [, name, value] = /^([^=]+)=(\S+)$/.exec(text) ?? [];
  if (Number.isFinite(Number(value))) return [name, Number(value)];
  throw new InputError(`--param takes a name and a number, as in eta=-2, but it is ${quote(text)}.`);
}

export async function differentiate(
  source: string,
  options: DifferentiateOptions,
  terminal: Terminal,
): Promise<void> {
  const params = Object.fromEntries((options.param ?? []).map(readParameter));
  const scheme = resolveScheme(
    dataOptions.scheme.read({ id: options.scheme, params, closure: options.closure ?? null }, "scheme"),
  );
  const order = options.derivative === "1" ? 1 : 2;
  let rows: number[][];
  try {
    const { text, notes } = decodeTable(await readBytes(source, terminal));
    const points = readPoints(readTable(text), options);
    const signal = signalOf(points, options.ends);
    const derivative = derivativeOf(signal, scheme, order);
    for (const note of [...notes, ...points.notes, ...signal.notes])
      terminal.note(`note: ${withFlags(note)}`);
    // The last row of closed data is the first again.
    rows = Array.from(points.x, (x, row) => [x, derivative[row % derivative.length]]);
  } catch (error) {
    const fault = error instanceof InputError ? new InputError(withFlags(messageOf(error))) : error;
    throw fileError(source === "-" ? "standard input" : source, fault);
  }
  await terminal.print(toCsv([["x", order === 1 ? "du/dx" : "d2u/dx2"], ...rows]));
}
