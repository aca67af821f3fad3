/** The memory of one run: fields on a grid of one to three dimensions, x fastest. */
import { InputError } from "../input/errors.ts";
import { Engine } from "./kernels/engine.ts";
import { availableThreads } from "./kernels/threads.ts";
import { nodeCountOf } from "./shape.ts";

/** One and a half gibibytes, which a browser tab can hold and 32-bit WebAssembly can address. */
const MOST_WORKSPACE_BYTES: number = 3 * 2 ** 29;

/** Longer lines are folded one by one, since sixteen of them would not fit in the cache. */
export const MOST_SWEPT_NODES: number = 4096;
/** Room for the programs of a dozen operators of the widest kind along each axis. Past it they run plainly. */
const PROGRAM_BYTES_PER_NODE = 2 ** 14;
/** The same for a lone line, whose operators need less. */
const LONE_BYTES_PER_NODE = 2 ** 11;
/** On a smaller grid a sweep is over before a sleeping thread wakes. */
const NODES_PER_THREAD = 2 ** 17;
/** Sweeps are bound by the memory's speed beyond this. */
const MOST_THREADS = 8;

export interface WorkspaceOptions {
  /** Nodes along x, y and z. Node (i, j, k) is entry i + nx (j + ny k) of a field. */
  shape: readonly number[];
  /** The most fields that will be taken, a stepper's included: see `stepperFields`. */
  fields: number;
  /** False keeps to the plain TypeScript path, which is also the fallback. */
  simd?: boolean;
  /** The most threads to use, the caller's included. By default a large grid takes several. */
  threads?: number;
  /** Lets a grid that is one line take SIMD kernels too. Unlike the others, they round differently from the plain path. */
  lone?: boolean;
}

export interface Workspace {
  readonly shape: readonly number[];
  /** The number of nodes. */
  readonly size: number;
  /** What the host gave, which may be less than was asked for. */
  readonly simd: boolean;
  readonly threads: number;
  /** Whether it is one line that takes SIMD kernels. */
  readonly lone: boolean;
  /** Null on the plain TypeScript path. */
  readonly engine: Engine | null;
  /** Zeros for `count` fields, end to end. Copy it with `slice` before it leaves the run. */
  field(count?: number): Float64Array;
  /** A field outside the budget, for an operator to use within one call. */
  spare(): Float64Array;
  /** Ends the helper threads. The memory goes with the last reference to a field. */
  dispose(): void;
}

/** Refuses a grid past the limit. `createWorkspace` does so too; call this to do it before other work. */
export function requireRoom({ shape, fields }: WorkspaceOptions): void {
  const grid = shape.join(" × ");
  if (shape.length < 1 || shape.length > 3 || !shape.every((nodes) => Number.isInteger(nodes) && nodes > 0)) {
    throw new InputError(
      `A grid needs one to three whole, positive numbers of nodes, but this is "${grid}".`,
    );
  }
  const bytes = shape.reduce((product, nodes) => product * nodes, 8 * fields);
  if (bytes <= MOST_WORKSPACE_BYTES) return;
  const [needed, limit] = [bytes, MOST_WORKSPACE_BYTES].map((count) =>
    Math.ceil(count / 2 ** 20).toLocaleString("en-US"),
  );
  throw new InputError(
    `A grid of ${grid} nodes needs ${needed} MiB for this run, and the limit is ${limit} MiB. Use fewer nodes.`,
  );
}

function engineFor({ shape, fields, threads }: WorkspaceOptions, size: number, lone: boolean): Engine | null {
  const swept = shape.filter((nodes) => nodes <= MOST_SWEPT_NODES && nodes < size);
  const wanted = threads ?? Math.min(MOST_THREADS, Math.floor(size / NODES_PER_THREAD));
  return Engine.create({
    arrays: fields + 1,
    numbers: (fields + 1) * size,
    nodes: Math.max(0, ...swept),
    programBytes: swept.reduce(
      (bytes, nodes) => bytes + PROGRAM_BYTES_PER_NODE * nodes,
      2 ** 16 + (lone ? LONE_BYTES_PER_NODE * size : 0),
    ),
    threads: wanted > 1 ? Math.min(wanted, availableThreads()) : 1,
  });
}

export function createWorkspace(options: WorkspaceOptions): Workspace {
  requireRoom(options);
  const { shape, fields, simd = true } = options;
  const size = nodeCountOf(shape);
  const lone = options.lone === true && shape.length === 1 && size <= MOST_SWEPT_NODES;
  const engine = simd ? engineFor(options, size, lone) : null;
  const allocate = (count: number): Float64Array =>
    engine?.array(count * size) ?? new Float64Array(count * size);
  let taken = 0;
  let spare: Float64Array | undefined;
  return {
    shape: [...shape],
    size,
    simd: engine !== null,
    threads: engine?.threads ?? 1,
    lone: lone && engine !== null,
    engine,
    field(count: number = 1): Float64Array {
      taken += count;
      if (taken > fields) throw new Error(`This workspace was made for ${fields} fields, not ${taken}.`);
      return allocate(count);
    },
    spare: () => (spare ??= allocate(1)),
    dispose: () => engine?.dispose(),
  };
}

/** The single fields of what `field(count)` gave. These are views: make them once, not in every step. */
export function componentsOf(fields: Float64Array, { size }: Workspace): Float64Array[] {
  return Array.from({ length: fields.length / size }, (_, index) =>
    fields.subarray(index * size, (index + 1) * size),
  );
}
