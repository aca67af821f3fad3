/** Helper threads, which share an engine's memory and take tasks from its jobs. */

export interface Assignment {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  /** The address of the helper's own panel. */
  panel: number;
}

/** What ./helper.ts does, for Node. As an address it needs no file, so it survives any bundler. */
const NODE_HELPER = `data:text/javascript,${encodeURIComponent(`
  import { workerData } from "node:worker_threads";
  const { module, memory, panel } = workerData;
  const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports;
  try {
    kernels.serve(panel);
  } finally {
    kernels.stop();
  }
`)}`;

function isNode(): boolean {
  return typeof process === "object" && typeof process.getBuiltinModule === "function";
}

/** How many threads can work on one field here. A page's own thread may not wait for others. */
export function availableThreads(): number {
  if (isNode()) return process.getBuiltinModule("node:os").availableParallelism();
  const able = globalThis.crossOriginIsolated && "WorkerGlobalScope" in globalThis && "Worker" in globalThis;
  return able ? navigator.hardwareConcurrency : 1;
}

/** A helper that cannot start claims no tasks, so its failure costs only speed. */
export function startHelper(assignment: Assignment): void {
  try {
    if (isNode()) {
      const threads = process.getBuiltinModule("node:worker_threads");
      const helper = new threads.Worker(new URL(NODE_HELPER), { workerData: assignment, execArgv: [] });
      helper.on("error", () => helper.terminate()).unref();
    } else {
      const helper = new Worker(new URL("./helper.ts", import.meta.url), { type: "module" });
      // Left alone, the error would reach the page as if this thread had failed.
      helper.onerror = (event: Event): void => event.preventDefault();
      helper.postMessage(assignment);
    }
  } catch {
    return;
  }
}
