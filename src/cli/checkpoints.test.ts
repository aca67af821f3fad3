import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { InputError } from "../input/errors.ts";
import { decodeCheckpoint, encodeCheckpoint } from "./checkpoint-file.ts";
import { tryCommand } from "./trial-command.ts";

const scratch = mkdtempSync(join(tmpdir(), "stencilscope-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
/** Written by the first release of format 1, part of the way through that notebook's run. Never regenerate it. */
const stored = readFileSync(beside("fixtures/checkpoint-1.checkpoint"));
const notebook = readFileSync(beside("fixtures/checkpoint-1.json"), "utf8");

const run = (input: string, ...args: string[]) => tryCommand(["run", "-", "--data", ...args], input, scratch);

function folderWith(bytes?: Buffer): { folder: string; file: string } {
  const folder = mkdtempSync(join(scratch, "state-"));
  const file = join(folder, "cell-1.checkpoint");
  if (bytes) writeFileSync(file, bytes);
  return { folder, file };
}

test("a checkpoint of format 1 resumes, whichever view is open", async () => {
  const resumed = await run(
    notebook.replace('"kind"', '"view": "psi", "kind"'),
    "--checkpoint",
    folderWith(stored).folder,
  );
  expect(resumed).toMatchObject({ status: 0, notes: expect.stringContaining("resuming from") });
  const [ours, fresh] = [resumed, await run(notebook)].map(({ out }) => JSON.parse(out).cells[0].values);
  expect(ours.nusselt).toBeCloseTo(fresh.nusselt, 10);
});

const edited = (from: string, to: string): Buffer =>
  Buffer.from(stored.toString("latin1").replace(from, to), "latin1");

test.each<[string, Buffer, string]>([
  ["cut short", stored.subarray(0, -40), notebook],
  ["cut short", Buffer.alloc(0), notebook],
  ["damaged", stored.map((byte, at) => (at === stored.length - 99 ? ~byte : byte)) as Buffer, notebook],
  ["not a Stencilscope checkpoint", Buffer.from(notebook), notebook],
  ["update Stencilscope", edited("checkpoint 1", "checkpoint 2"), notebook],
  ['differs in "rayleigh"', stored, notebook.replace("2000", "2001")],
  ["does not fit", encodeCheckpoint({ ...decodeCheckpoint(stored), saved: {} }), notebook],
])("refuses a file and leaves it alone: %s", async (cause, bytes, input) => {
  const { folder, file } = folderWith(bytes);
  const { status, notes } = await run(input, "--checkpoint", folder);
  expect(status).toBe(cause === "does not fit" ? 1 : 2);
  expect(notes).toContain(cause);
  expect(notes).toContain("delete it or name another folder");
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test("no change of one byte, and no cut, goes unnoticed", () => {
  const place = fc.oneof(fc.nat(900), fc.nat(stored.length - 1));
  const property = fc.property(place, fc.integer({ min: 1, max: 255 }), (at, change) => {
    const bytes = Buffer.from(stored);
    bytes[at] ^= change;
    for (const broken of [bytes, stored.subarray(0, at)])
      expect(() => decodeCheckpoint(broken)).toThrow(InputError);
  });
  fc.assert(property, { seed: 1 });
});

test("says what cannot be checkpointed, and refuses bad flags", async () => {
  const { folder } = folderWith();
  const { status, notes } = await run(
    '{"cells": [{"kind": "run", "problem": "derivative-1d"}]}',
    "--checkpoint",
    folder,
  );
  expect([status, readdirSync(folder)]).toEqual([0, []]);
  expect(notes).toContain("this problem cannot be checkpointed");
  expect((await run(notebook, "--checkpoint-every", "5")).notes).toContain("Add --checkpoint");
  expect((await run(notebook, "--checkpoint", folder, "--checkpoint-every", "soon")).status).toBe(2);
});

test("a race in which one scheme has diverged gives the same again, and a failed write costs no result", async () => {
  const race = notebook
    .replace('"kind"', '"compare": [{"id": "cd2"}], "kind"')
    .replace("0.0005", "0.0018")
    .replace("0.02", "0.2");
  const { folder, file } = folderWith();
  const first = await run(race, "--checkpoint", folder);
  expect(first.notes).toContain("diverged after");
  expect((await run(race, "--checkpoint", folder)).out).toBe(first.out);
  rmSync(file);
  mkdirSync(`${file}.${process.pid}.tmp`);
  expect(await run(race, "--checkpoint", folder)).toMatchObject({
    out: first.out,
    notes: expect.stringContaining("no checkpoint was written"),
  });
});

test.skipIf(process.platform === "win32")(
  "the command, interrupted and then killed, ends with the bits of an unbroken run",
  async () => {
    const long = notebook.replace("0.02", "4");
    const { folder, file } = folderWith();
    const source = join(scratch, "long.json");
    writeFileSync(source, long);
    const stepOf = (): number =>
      existsSync(file) ? decodeCheckpoint(readFileSync(file)).saved["0.simulation.march.pace.step"][0] : 0;
    for (const [signal, status] of [
      ["SIGINT", 130],
      ["SIGKILL", null],
    ] as const) {
      const before = stepOf();
      const args = ["run", source, "--checkpoint", folder, "--checkpoint-every", "0.01"];
      const child = spawn(process.execPath, ["--import", "tsx", beside("main.ts"), ...args], {
        stdio: "ignore",
      });
      const ended = once(child, "exit");
      while (stepOf() === before && child.exitCode === null) await setTimeout(2);
      child.kill(signal);
      expect((await ended)[0]).toBe(status);
    }
    expect(stepOf()).toBeLessThan(8000);
    const resumed = await run(long, "--checkpoint", folder);
    expect(resumed.notes).toContain("resuming from");
    expect(resumed.out === (await run(long)).out).toBe(true);
  },
  120_000,
);
