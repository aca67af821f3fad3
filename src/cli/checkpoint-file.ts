/** The stored form of a checkpoint: a first line, a line of JSON, little-endian doubles, and the SHA-256 of all that. */
import { createHash } from "node:crypto";
import { endianness } from "node:os";
import { z } from "zod";
import { InputError } from "../input/errors.ts";
import type { JsonObject } from "../input/json.ts";
import type { Saved } from "../numerics/saved.ts";

const CHECKPOINT_FORMAT = 1;
const MARK = "stencilscope checkpoint ";
const DIGEST_BYTES = 32;

export interface Checkpoint {
  /** Of the program that wrote it. */
  version: string;
  /** With every option spelt out. */
  job: JsonObject;
  saved: Saved;
}

const headerSchema = z.object({
  version: z.string(),
  job: z.record(z.string(), z.json()),
  arrays: z.array(z.tuple([z.string(), z.int().nonnegative()])),
});

const digestOf = (bytes: Uint8Array): Buffer => createHash("sha256").update(bytes).digest();

/** Swaps in place between this machine's order and the file's. */
const ordered = (doubles: Buffer): Buffer => (endianness() === "LE" ? doubles : doubles.swap64());

export function encodeCheckpoint({ version, job, saved }: Checkpoint): Buffer {
  const arrays = Object.entries(saved).map(([name, array]) => [name, array.length]);
  const doubles = Object.values(saved).map((array) =>
    Buffer.from(array.buffer, array.byteOffset, array.byteLength),
  );
  const head = Buffer.from(`${MARK}${CHECKPOINT_FORMAT}\n${JSON.stringify({ version, job, arrays })}\n`);
  const bytes = Buffer.concat([head, ...doubles, Buffer.alloc(DIGEST_BYTES)]);
  ordered(bytes.subarray(head.length, -DIGEST_BYTES));
  bytes.set(digestOf(bytes.subarray(0, -DIGEST_BYTES)), bytes.length - DIGEST_BYTES);
  return bytes;
}

/** An `InputError` that gives the cause, and the remedy that all causes share. */
export function refusal(cause: string): InputError {
  return new InputError(`${cause} It is left as it is. To start afresh, delete it or name another folder.`);
}

function headerOf(text: string): z.infer<typeof headerSchema> | undefined {
  try {
    return headerSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

export function decodeCheckpoint(bytes: Buffer): Checkpoint {
  const opening = bytes.toString("latin1", 0, MARK.length + 10);
  if (!MARK.startsWith(opening.slice(0, MARK.length)))
    throw refusal("This is not a Stencilscope checkpoint.");
  const format = Number.parseInt(opening.slice(MARK.length));
  if (format > CHECKPOINT_FORMAT) {
    const formats = `format ${format}, and this release reads up to ${CHECKPOINT_FORMAT}`;
    throw refusal(`This checkpoint has ${formats}: update Stencilscope to resume it.`);
  }
  const cutShort = refusal("This checkpoint is cut short, as by an unfinished copy.");
  const damaged = refusal("This checkpoint is damaged: its contents have changed since it was written.");
  const headerStart = bytes.indexOf("\n") + 1;
  let at = bytes.indexOf("\n", headerStart) + 1;
  if (at === 0) throw cutShort;
  const header = headerOf(bytes.toString("utf8", headerStart, at));
  if (!header) throw damaged;
  const end = header.arrays.reduce((size, [, length]) => size + 8 * length, at);
  if (bytes.length < end + DIGEST_BYTES) throw cutShort;
  if (!digestOf(bytes.subarray(0, end)).equals(bytes.subarray(end))) throw damaged;
  const arrays = header.arrays.map(([name, length]): [string, Float64Array] => {
    const array = new Float64Array(length);
    const doubles = Buffer.from(array.buffer);
    at += bytes.copy(doubles, 0, at, at + doubles.length);
    ordered(doubles);
    return [name, array];
  });
  return { version: header.version, job: header.job, saved: Object.fromEntries(arrays) };
}
