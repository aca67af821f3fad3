/** The command's view of its surroundings. Tests supply their own. */
import type { Place } from "../input/errors.ts";

export interface Terminal {
  /** Writes results. Resolves once the text is handed on, so a slow pipe loses nothing. */
  print(text: string): Promise<void>;
  /** Writes one line for a person, apart from the results. */
  note(line: string): void;
  /** Shows a passing line that the next one replaces, where someone is watching. */
  progress(line: string): void;
  input(): AsyncIterable<Uint8Array>;
  /** Hears a request to stop, in place of the process ending; a later one ends it. Returns how to stop listening. */
  onStop?(listener: (signal: StopSignal) => void): () => void;
}

export const EXIT = { ok: 0, failed: 1, unreadable: 2, SIGINT: 130, SIGTERM: 143 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

const STOP_SIGNALS = ["SIGINT", "SIGTERM"] as const;
export type StopSignal = (typeof STOP_SIGNALS)[number];

/** The command was asked to stop, and has put its work away. */
export class Interruption extends Error {
  readonly status: ExitStatus;

  constructor(signal: StopSignal) {
    super(`Stopped by ${signal}.`);
    this.status = EXIT[signal];
  }
}

/** npm passes Ctrl+C on to a command that has had it already. A signal within this time is such an echo. */
const ECHO_MILLISECONDS = 1000;

function onStop(listener: (signal: StopSignal) => void): () => void {
  const unlisten = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, hear));
  function hear(signal: StopSignal): void {
    setTimeout(unlisten, ECHO_MILLISECONDS).unref();
    listener(signal);
  }
  for (const signal of STOP_SIGNALS) process.on(signal, hear);
  return unlisten;
}

/** Text from a notebook must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

export function processTerminal(): Terminal {
  const { stdout, stderr } = process;
  const clear = stderr.isTTY ? "\r\x1b[K" : "";
  // A failed write also reaches its own callback below; unheard, the event would end the process.
  for (const stream of [stdout, stderr]) stream.on("error", () => undefined);
  let readerLeft = false;
  return {
    print: (text) =>
      new Promise((resolve, reject) => {
        if (clear) stderr.write(clear);
        stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
          readerLeft ||= error?.code === "EPIPE";
          if (error && !readerLeft) reject(error);
          else resolve();
        });
      }),
    note: (line) => void stderr.write(`${clear}${printable(line)}\n`),
    progress: (line) => {
      if (clear) stderr.write(clear + printable(line).slice(0, (stderr.columns || 80) - 1));
    },
    input: () => process.stdin,
    onStop,
  };
}

/** A message, and under it the user's line with the fault underlined. */
export function withPlace(message: string, place: Place | undefined): string {
  if (!place) return message;
  const before = place.text.slice(0, place.start).split("\n").at(-1)?.slice(-60) ?? "";
  const rest = place.text.slice(place.start, place.start + 60).split("\n")[0];
  const marks = "^".repeat(Math.max(1, Math.min(place.end - place.start, rest.length)));
  return `${message}\n    ${before}${rest}\n    ${" ".repeat(before.length)}${marks}`;
}

/** Rows as aligned columns. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (text: string, column: number): string => text.padEnd(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
