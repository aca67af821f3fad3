/** For tests: the command, run in this process with all that it writes kept. */
import { Readable } from "node:stream";
import { runCommand } from "./program.ts";

export interface Transcript {
  status: number;
  out: string;
  notes: string;
}

export async function tryCommand(args: string[], input: string, appDirectory: string): Promise<Transcript> {
  const seen = { out: "", notes: "" };
  const terminal = {
    print: async (text: string): Promise<void> => void (seen.out += text),
    note: (line: string): void => void (seen.notes += `${line}\n`),
    progress: (): void => undefined,
    input: (): Readable => Readable.from([Buffer.from(input)]),
  };
  const status = await runCommand(args, terminal, appDirectory);
  return { status, ...seen };
}
