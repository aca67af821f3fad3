/** `run --checkpoint`: keeps each run cell's state in a folder, and resumes from what is there. */
import { access, constants, mkdir, open, readFile, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../input/errors.ts";
import { isObject, own, type JsonObject } from "../input/json.ts";
import { readOptions } from "../input/options.ts";
import type { Host } from "../notebook/cell.ts";
import { runOptions } from "../notebook/cells/run-options.ts";
import type { Job } from "../notebook/job.ts";
import { Mismatch, type Resumable } from "../numerics/saved.ts";
import { decodeCheckpoint, encodeCheckpoint, refusal, type Checkpoint } from "./checkpoint-file.ts";
import { fileError } from "./files.ts";
import { Interruption, type StopSignal, type Terminal } from "./terminal.ts";

export const DEFAULT_INTERVAL: number = 60;

/** All that decides a run's result. Options added since it was written take their defaults, which change nothing. */
function identityOf({
  options,
  variables,
  schemes,
  tables,
}: Partial<Record<keyof Job, unknown>>): JsonObject {
  const given = isObject(options) ? (options as JsonObject) : {};
  let complete: object = given;
  try {
    complete = readOptions(runOptions(given), given);
  } catch (error) {
    // The cell reports its own faults.
    if (!(error instanceof InputError)) throw error;
  }
  const job = { options: { ...complete, view: undefined, inspect: undefined }, variables, schemes, tables };
  return JSON.parse(JSON.stringify(job)) as JsonObject;
}

/** The name of the first part in which two unequal values differ. */
function differenceOf(one: unknown, other: unknown, name: string): string {
  if (!isObject(one) || !isObject(other)) return name;
  const key = Object.keys({ ...one, ...other }).find(
    (key) => !isDeepStrictEqual(own(one, key), own(other, key)),
  );
  return key === undefined ? name : differenceOf(own(one, key), own(other, key), key);
}

async function load(path: string, job: Job): Promise<Checkpoint | undefined> {
  try {
    const checkpoint = decodeCheckpoint(await readFile(path));
    const [theirs, ours] = [checkpoint.job, job].map(identityOf);
    if (isDeepStrictEqual(theirs, ours)) return checkpoint;
    const name = differenceOf(theirs, ours, "job").slice(0, 60);
    throw refusal(`This checkpoint belongs to another run, which differs in "${name}".`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw fileError(path, error);
  }
}

/** Whatever happens, `path` holds either the old bytes or the new. */
async function replace(path: string, bytes: Uint8Array): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    const file = await open(draft, "w");
    try {
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw error;
  }
}

export class Checkpoints {
  private readonly folder: string;
  private readonly seconds: number;
  private readonly terminal: Terminal;

  constructor(folder: string, seconds: number, terminal: Terminal) {
    this.folder = folder;
    this.seconds = seconds;
    this.terminal = terminal;
  }

  /** Shows what is wrong with the folder or a file in it before any cell runs. */
  async inspect(jobs: readonly Job[]): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true });
      await access(this.folder, constants.W_OK);
    } catch (error) {
      throw fileError(this.folder, error);
    }
    for (const [index, job] of jobs.entries()) if (job.kind === "run") await load(this.pathOf(index), job);
  }

  /** What the cell's host needs in order to be kept. Call `release` when the cell has ended. */
  async watch(job: Job, index: number, label: string): Promise<Host & { release(): void }> {
    const { terminal } = this;
    const path = this.pathOf(index);
    const say = (text: string): void => terminal.note(`${label}: ${text}`);
    const found = job.kind === "run" ? await load(path, job) : undefined;
    let signal: StopSignal | undefined;
    let stop: Interruption | undefined;
    let unlisten: (() => void) | undefined;
    let due = 0;

    const write = async (run: Resumable): Promise<boolean> => {
      try {
        await replace(
          path,
          encodeCheckpoint({ version: manifest.version, job: identityOf(job), saved: run.save() }),
        );
        return true;
      } catch (error) {
        // A full disk should not cost the run itself.
        say(`no checkpoint was written. ${fileError(path, error).message}`);
        return false;
      }
    };

    const resume = (run: Resumable, { saved, version }: Checkpoint): void => {
      try {
        run.restore(saved);
      } catch (error) {
        if (!(error instanceof Mismatch)) throw error;
        throw fileError(
          path,
          refusal(`This checkpoint, from release ${version}, does not fit: ${error.message}.`),
        );
      }
      say(`resuming from ${path}`);
      if (version !== manifest.version) say(`release ${version} wrote it, so the last digits may differ`);
    };

    if (job.kind !== "run" && job.kind !== "text")
      say("only run cells are checkpointed, so this one starts afresh");
    return {
      keeper: {
        begin: (run) => {
          if (!run) return say("this problem cannot be checkpointed, so it starts afresh every time");
          if (found) resume(run, found);
          due = performance.now() + 1000 * this.seconds;
          unlisten = terminal.onStop?.((received) => (signal = received));
        },
        rest: async (run, ended) => {
          // Signals are heard only when the event loop turns.
          await setImmediate();
          if (!ended && !signal && performance.now() < due) return;
          const written = await write(run);
          due = performance.now() + 1000 * this.seconds;
          if (!signal) return;
          say(written ? `stopped, and saved in ${path}. The same command resumes it.` : "stopped");
          stop = new Interruption(signal);
        },
      },
      breathe: () => (stop ? Promise.reject(stop) : Promise.resolve()),
      release: () => unlisten?.(),
    };
  }

  private pathOf(index: number): string {
    return join(this.folder, `cell-${index + 1}.checkpoint`);
  }
}
