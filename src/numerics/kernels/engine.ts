/** One WebAssembly memory, with the arrays that live in it and the threads that work on them. */
import { instantiate, type Instance } from "./module.ts";
import { ROW_BYTES, type RowProgram } from "./program.ts";
import { startHelper } from "./threads.ts";

export interface EngineOptions {
  /** How many arrays will be taken, and how many numbers in all. */
  arrays: number;
  numbers: number;
  /** The longest line that a program will be loaded for. */
  nodes: number;
  /** Room for programs. */
  programBytes: number;
  threads: number;
}

/** Line l starts at entry (l mod abreast) + pitch floor(l/abreast), and its nodes are `abreast` apart. */
export interface Lines {
  count: number;
  abreast: number;
  pitch: number;
}

/** outputs[k] = beta outputs[k] + alpha (result k). With beta = 0 an output's old values are not read. */
export type Sweep = (input: Float64Array, outputs: Float64Array[], alpha: number, beta: number) => void;

/** out = diffusivity curvature - speed slope, added to the old values if `adding`. */
export type CarrySweep = (
  input: Float64Array,
  speed: Float64Array,
  diffusivity: number,
  out: Float64Array,
  adding: boolean,
) => void;

/** The threads' counters lie below this address, and the terms of a sum from it on. */
const SUM_JOB = 256;
const MOST_TERMS = 64;
const HEAP = 2048;
/** A program keeps about one row a node for each unknown. */
const MOST_ROWS_PER_NODE = 8;
/** Arrays start this far apart in their pages, so that equal indices do not compete for one set of the cache. */
const STAGGER_BYTES = 320;
const PAGE_BYTES = 4096;
/** A task of this many numbers takes some tens of microseconds, which outweighs claiming it. */
const TASK_NUMBERS = 2 ** 14;
const TASKS_PER_THREAD = 16;

const engines = new WeakMap<ArrayBufferLike, Engine>();

function roundUp(bytes: number, unit: number): number {
  return Math.ceil(bytes / unit) * unit;
}

export class Engine {
  readonly threads: number;
  private readonly instance: Instance;
  private readonly buffer: ArrayBufferLike;
  private readonly words: Int32Array;
  private readonly doubles: Float64Array;
  private readonly panelBytes: number;
  private readonly programsEnd: number;
  private nextProgram: number;
  private nextArray: number;
  private arraysTaken: number = 0;
  private stopped: boolean = false;

  /** Null where the kernels cannot run. */
  static create(options: EngineOptions): Engine | null {
    const { arrays, numbers, nodes, programBytes, threads } = options;
    const panelBytes = (MOST_ROWS_PER_NODE * nodes + 64) * ROW_BYTES;
    const bytes = HEAP + threads * panelBytes + programBytes + 8 * numbers + 2 * PAGE_BYTES * arrays;
    const instance = instantiate(bytes, threads > 1);
    return instance && new Engine(instance, panelBytes, options);
  }

  /** The engine that an array lives in, if any. */
  static of(array: Float64Array): Engine | undefined {
    return engines.get(array.buffer);
  }

  private constructor(instance: Instance, panelBytes: number, { threads, programBytes }: EngineOptions) {
    const { module, memory } = instance;
    this.threads = threads;
    this.instance = instance;
    this.buffer = memory.buffer;
    this.words = new Int32Array(this.buffer);
    this.doubles = new Float64Array(this.buffer);
    this.panelBytes = panelBytes;
    this.nextProgram = HEAP + threads * panelBytes;
    this.nextArray = this.programsEnd = this.nextProgram + programBytes;
    engines.set(this.buffer, this);
    for (let helper = 1; helper < threads; helper++) {
      startHelper({ module, memory, panel: HEAP + helper * panelBytes });
    }
  }

  array(length: number): Float64Array {
    const address = roundUp(this.nextArray, PAGE_BYTES) + ((this.arraysTaken++ * STAGGER_BYTES) % PAGE_BYTES);
    this.nextArray = address + 8 * length;
    return new Float64Array(this.buffer, address, length);
  }

  /** Zeros from the room for programs, or null if that is spent. */
  reserve(length: number): Float64Array | null {
    const address = this.nextProgram;
    if (address + 8 * length > this.programsEnd) return null;
    this.nextProgram = roundUp(address + 8 * length, 64);
    return new Float64Array(this.buffer, address, length);
  }

  holds(array: Float64Array, length: number): boolean {
    return array.buffer === this.buffer && array.length >= length;
  }

  holdsAll(arrays: readonly Float64Array[], length: number): boolean {
    for (let index = 0; index < arrays.length; index++) if (!this.holds(arrays[index], length)) return false;
    return true;
  }

  /** out = the sum of weights[k] terms[k]. Returns false, having done nothing, unless it holds all the terms. */
  sum(out: Float64Array, weights: Float64Array, terms: readonly Float64Array[]): boolean {
    if (terms.length > MOST_TERMS || !this.holdsAll(terms, out.length)) return false;
    const { words, doubles } = this;
    // The record `Sum` of ./assembly/sum.ts.
    words[SUM_JOB / 4] = out.byteOffset;
    words[SUM_JOB / 4 + 1] = out.length;
    words[SUM_JOB / 4 + 2] = terms.length;
    for (let term = 0; term < terms.length; term++) {
      doubles[SUM_JOB / 8 + 2 + 2 * term] = weights[term];
      words[SUM_JOB / 4 + 6 + 4 * term] = terms[term].byteOffset;
    }
    requireDone(this.instance.kernels.sum(SUM_JOB, this.tasksFor(out.length)));
    return true;
  }

  /** The largest magnitude in an array that the engine holds, or NaN if there is one in it. */
  largest(array: Float64Array): number {
    return this.instance.kernels.largest(array.byteOffset, array.length);
  }

  /** For kernels that take plain addresses: the `byteOffset` of arrays that the engine holds. */
  get kernels(): Instance["kernels"] {
    return this.instance.kernels;
  }

  /** For kernels that are assembled during a run. */
  get memory(): WebAssembly.Memory {
    return this.instance.memory;
  }

  /** The sweep takes only arrays that the engine holds. Null if there is no room for the program. */
  load({ nodes, code, outputs, rows }: RowProgram, scales: readonly number[], lines: Lines): Sweep | null {
    const { words, doubles } = this;
    const written = outputs[0].length;
    const job = this.nextProgram;
    const records = job + 64;
    const tables = records + 16 * outputs.length;
    const program = tables + 4 * written * outputs.length;
    const end = program + code.length;
    if (end > this.programsEnd || rows * ROW_BYTES > this.panelBytes) return null;
    this.nextProgram = roundUp(end, 64);
    // The records `Sweep` and `Output` of ./assembly/sweep.ts.
    const { count, abreast, pitch } = lines;
    words.set(
      [records, outputs.length, program, end, nodes, written, count, abreast, 8 * pitch],
      job / 4 + 5,
    );
    outputs.forEach((table, index) => {
      const address = tables + 4 * written * index;
      words.set(table, address / 4);
      doubles[records / 8 + 2 * index] = scales[index];
      words[records / 4 + 4 * index + 3] = address;
    });
    new Uint8Array(this.buffer).set(code, program);
    const [jobDouble, jobWord, recordWord] = [job >> 3, job >> 2, records >> 2];
    const outputCount = outputs.length;
    return (input, fields, alpha, beta) => {
      doubles[jobDouble] = alpha;
      doubles[jobDouble + 1] = beta;
      words[jobWord + 4] = input.byteOffset;
      for (let index = 0; index < outputCount; index++)
        words[recordWord + 4 * index + 2] = fields[index].byteOffset;
      requireDone(this.instance.kernels.sweep(job, this.tasksFor(count * nodes), HEAP));
    };
  }

  /**
   * For a program that gives a slope and a curvature, which then never leave the panel. Speeds are held within
   * `bounds`, so that an upwind scheme can act on those of one sign.
   */
  loadCarry(
    program: RowProgram,
    [slopeScale, curvatureScale]: readonly number[],
    lines: Lines,
    bounds: readonly [number, number],
  ): CarrySweep | null {
    const { words, doubles } = this;
    const record = this.nextProgram;
    const job = (this.nextProgram += 64);
    const sweep = this.load(program, [1, 1], lines);
    if (!sweep) return null;
    // The record `Carry` of ./assembly/carry.ts.
    words[job / 4 + 14] = record;
    doubles.set([slopeScale, ...bounds], record / 8 + 1);
    words[record / 4 + 9] = 4 * program.outputs[0].length;
    const outputs: Float64Array[] = [];
    return (input, speed, diffusivity, out, adding) => {
      doubles[record / 8] = diffusivity * curvatureScale;
      words[record / 4 + 8] = speed.byteOffset - out.byteOffset;
      outputs[0] = outputs[1] = out;
      sweep(input, outputs, 1, Number(adding));
    };
  }

  /** Ends the helpers. The memory goes when its last array does; until then one thread can still work on it. */
  dispose(): void {
    if (this.threads > 1 && !this.stopped) {
      this.instance.kernels.stop();
      promptCollection(this.buffer.byteLength);
    }
    this.stopped = true;
  }

  private tasksFor(numbers: number): number {
    if (this.threads === 1 || this.stopped) return 1;
    return Math.min(Math.floor(numbers / TASK_NUMBERS), TASKS_PER_THREAD * this.threads);
  }
}

/**
 * V8 does not count shared memory when it decides to collect garbage, so finished runs would pile up. An
 * ordinary buffer of the same size is counted, and costs nothing while it is not touched.
 */
function promptCollection(bytes: number): void {
  try {
    new ArrayBuffer(bytes);
  } catch {
    // Running out of memory has prompted a collection too.
  }
}

function requireDone(done: number): void {
  if (!done) throw new Error("A helper thread stopped in the middle of its work. Run the cell again.");
}
