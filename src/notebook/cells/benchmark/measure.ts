/** Times every path on every cube, within a budget, and never beside another benchmark. */
import { InputError } from "../../../input/errors.ts";
import { type Gpu, openGpu } from "../../../numerics/kernels/gpu/device.ts";
import type { Host } from "../../cell.ts";
import { AXES, type Case, cpuPaths, gpuExcuse, gpuPath, type Path, pause, type Trial } from "./paths.ts";

/** A sweep cannot be interrupted, so a cube on which it is expected to take longer is left out. */
const LONGEST_SWEEP_MS = 300;
/** For the browser to compile and optimise a path before its first times are kept. */
const WARM_UP_MS = 40;
const MOST_BATCH = 1024;
const LOCK = "stencilscope-benchmark";
const LONGEST_WAIT_MS = 12_000;

export interface Plan extends Omit<Case, "nodes"> {
  /** Nodes along a side, ascending. */
  sizes: number[];
  seconds: number;
}

export interface Timing extends Pick<Path, "id" | "label" | "precision"> {
  /** Points a second, by axis and then by size. NaN where nothing was timed. */
  rates: number[][];
}

export interface Timings {
  timings: Timing[];
  adapter: Pick<Gpu, "name" | "software"> | null;
  /** Sentences on what was not timed, and why. */
  missing: string[];
}

/** The milliseconds of one sweep in the fastest batch: whatever else the machine does can only slow a batch. */
async function fastestSweep(
  trial: Trial,
  axis: number,
  batchMs: number,
  budgetMs: number,
  host: Host,
): Promise<number> {
  let [times, spent, best, counted] = [1, 0, Infinity, 0];
  // One long batch may be a stall, so it takes two in a row to settle the size of a batch.
  while (counted < 2 || spent < budgetMs) {
    await host.breathe?.();
    const start = performance.now();
    await trial.sweep(axis, times);
    const elapsed = performance.now() - start;
    spent += elapsed;
    counted = elapsed >= batchMs || times === MOST_BATCH ? counted + 1 : 0;
    if (counted > 0) best = Math.min(best, elapsed / times);
    else times = Math.min(MOST_BATCH, times * Math.min(8, Math.ceil((1.2 * batchMs) / elapsed)));
  }
  return best;
}

async function timePaths(paths: readonly Path[], plan: Plan, host: Host): Promise<Omit<Timings, "adapter">> {
  const { sizes, seconds } = plan;
  const count = paths.length * sizes.length * AXES.length;
  const timings: Timing[] = [];
  const missing = new Set<string>();
  for (const [index, path] of paths.entries()) {
    const { id, label, precision } = path;
    const rates = AXES.map(() => sizes.map(() => NaN));
    for (const [size, nodes] of sizes.entries()) {
      const expectedMs = (1000 * nodes ** 3) / Math.min(...rates.map((byAxis) => byAxis[size - 1]));
      if (expectedMs > LONGEST_SWEEP_MS) {
        missing.add(`${label} was too slow to time from ${nodes}³ on.`);
        break;
      }
      const trial = await path
        .start({ ...plan, nodes })
        .catch((error: unknown) => void missing.add(gpuExcuse(error)));
      if (!trial) continue;
      try {
        for (const axis of AXES.keys()) {
          if (size === 0) await fastestSweep(trial, axis, path.batchMs, WARM_UP_MS, host);
          const milliseconds = await fastestSweep(trial, axis, path.batchMs, (1000 * seconds) / count, host);
          rates[axis][size] = (1000 * nodes ** 3) / milliseconds;
          host.report?.({ progress: ((index * sizes.length + size) * AXES.length + axis + 1) / count });
        }
      } finally {
        trial.dispose();
      }
    }
    if (rates[0].some(Number.isFinite)) timings.push({ id, label, precision, rates });
  }
  return { timings, missing: [...missing] };
}

async function timeMachine(plan: Plan, host: Host): Promise<Timings> {
  const { paths, missing } = cpuPaths();
  const gpu = await openGpu().catch((error: unknown) => void missing.push(gpuExcuse(error)));
  try {
    if (gpu) paths.push(gpuPath(gpu, "thomas"), gpuPath(gpu, "pcr"));
    const result = await timePaths(paths, plan, host);
    const adapter = gpu ? { name: gpu.name, software: gpu.software } : null;
    return { timings: result.timings, adapter, missing: [...missing, ...result.missing] };
  } finally {
    gpu?.device.destroy();
  }
}

/**
 * Two benchmarks at once would spoil each other's times, so they take turns across all workers and tabs.
 * One that waits too long gives up: a notebook full of them keeps the machine busy for seconds, not minutes.
 */
export async function measure(plan: Plan, host: Host): Promise<Timings> {
  const locks = (globalThis.navigator as Partial<Navigator> | undefined)?.locks;
  if (!locks) return timeMachine(plan, host);
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while (performance.now() < deadline) {
    const result = await locks.request(
      LOCK,
      { ifAvailable: true },
      async (lock) => lock && timeMachine(plan, host),
    );
    if (result) return result;
    await pause(100);
    await host.breathe?.();
  }
  throw new InputError(
    "Another benchmark is using this machine. Let it end or stop it, then change a setting here to try again.",
  );
}
