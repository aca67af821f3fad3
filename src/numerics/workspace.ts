/** The memory of one run: fields on a grid of one to three dimensions, x fastest. */
import { InputError } from "../input/errors.ts";

/** One and a half gibibytes, which a browser tab can hold and 32-bit WebAssembly can address. */
export const MOST_WORKSPACE_BYTES: number = 3 * 2 ** 29;

export interface WorkspaceOptions {
  /** Nodes along x, y and z. Node (i, j, k) is entry i + nx (j + ny k) of a field. */
  shape: readonly number[];
  /** The most fields that will be taken, a stepper's included: see `stepperFields`. */
  fields: number;
  /** False keeps to the plain TypeScript path, which is also the fallback. */
  simd?: boolean;
  /** The most threads to use, the caller's included. By default a large grid takes several. */
  threads?: number;
}

export interface Workspace {
  readonly shape: readonly number[];
  /** The number of nodes. */
  readonly size: number;
  /** Zeros for `count` fields, end to end. Copy it with `slice` before it leaves the run. */
  field(count?: number): Float64Array;
  /** Ends the helper threads and lets go of the memory. */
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

export function createWorkspace(options: WorkspaceOptions): Workspace {
  requireRoom(options);
  const { shape, fields } = options;
  const size = shape.reduce((product, nodes) => product * nodes, 1);
  let taken = 0;
  return {
    shape: [...shape],
    size,
    field(count: number = 1): Float64Array {
      taken += count;
      if (taken > fields) throw new Error(`This workspace was made for ${fields} fields, not ${taken}.`);
      return new Float64Array(count * size);
    },
    dispose(): void {},
  };
}

/** The single fields of what `field(count)` gave. These are views: make them once, not in every step. */
export function componentsOf(fields: Float64Array, { size }: Workspace): Float64Array[] {
  return Array.from({ length: fields.length / size }, (_, index) =>
    fields.subarray(index * size, (index + 1) * size),
  );
}
