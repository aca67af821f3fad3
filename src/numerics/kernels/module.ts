/** Loads the WebAssembly kernels. They are small enough to compile synchronously on any thread. */
import * as binary from "./binary.js";

/** The exports of ./assembly/index.ts. Arguments other than `tasks` and `size` are addresses. */
export interface Kernels {
  sweep(job: number, tasks: number, panel: number): number;
  sum(job: number, tasks: number): number;
  largest(array: number, size: number): number;
  convect(out: number, speed: number, forward: number, backward: number, size: number): void;
  lineStencil(input: number, out: number, from: number, to: number, taps: number, tapsEnd: number): void;
  lineRecurrence(source: number, target: number, step: number, table: number, tableEnd: number): void;
  lineOutput(out: number, solution: number, end: number, alpha: number, beta: number): void;
  solveColumns(
    field: number,
    pivots: number,
    factors: number,
    width: number,
    pitch: number,
    rows: number,
  ): void;
  stencilOnAlternateRows(
    out: number,
    centre: number,
    sides: number,
    width: number,
    first: number,
    rows: number,
    own: number,
    along: number,
    across: number,
    diagonal: number,
  ): void;
  /** Only `source`, `target` and `roots` are addresses. */
  fourierPass(
    source: number,
    target: number,
    size: number,
    stride: number,
    remaining: number,
    radix: number,
    roots: number,
    length: number,
  ): void;
  serve(panel: number): void;
  stop(): void;
}

export interface Instance {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  kernels: Kernels;
}

const PAGE_BYTES = 2 ** 16;
const modules: Partial<Record<keyof typeof binary, WebAssembly.Module>> = {};

/**
 * The memory never grows, so views of it never detach; pages that are not touched cost nothing. Null where
 * the host has no WebAssembly, no SIMD or no room.
 */
export function instantiate(bytes: number, shared: boolean): Instance | null {
  const variant = shared ? "shared" : "unshared";
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    const module = (modules[variant] ??= new WebAssembly.Module(
      Uint8Array.from(atob(binary[variant]), (character) => character.charCodeAt(0)),
    ));
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { module, memory, kernels: exports as unknown as Kernels };
  } catch {
    return null;
  }
}
