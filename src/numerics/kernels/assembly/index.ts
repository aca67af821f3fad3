/**
 * The entry points of the WebAssembly kernels. A job is cut into tasks that any thread may claim, and its owner
 * works too. So a job gets done even if no helper has started, and the result never depends on who did what.
 */
import { blocksOf, Sum, sumBlocks } from "./sum";
import { panelsOf, Sweep, sweepPanels } from "./sweep";

export { fourierPass } from "./fourier";
export { largest } from "./largest";
export { lineOutput, lineRecurrence, lineStencil } from "./line";
export { convect, solveColumns, stencilOnAlternateRows } from "./planes";

/** Addresses of the counters that threads share, and of the job that they count for. */
const UNCLAIMED: usize = 64;
const UNFINISHED: usize = 128;
const STOPPED: usize = 192;
const JOB: usize = 196;
const IS_SWEEP: usize = 200;
const UNITS: usize = 204;
const TASKS: usize = 208;

/** Jobs follow each other within microseconds, and waking a thread takes longer than this many looks. */
const SPINS: i32 = 50_000;

function work(job: usize, isSweep: bool, from: usize, to: usize, panel: usize): void {
  if (isSweep) sweepPanels(changetype<Sweep>(job), from, to, panel);
  else sumBlocks(changetype<Sum>(job), from, to);
}

/** The job's description is read only after a claim, when its owner cannot yet have replaced it. */
function claimTasks(panel: usize): void {
  for (let left = atomic.load<i32>(UNCLAIMED); left > 0; left = atomic.load<i32>(UNCLAIMED)) {
    if (atomic.cmpxchg<i32>(UNCLAIMED, left, left - 1) !== left) continue;
    const units = u64(load<u32>(UNITS));
    const tasks = u64(load<u32>(TASKS));
    const task = tasks - u64(left);
    const from = usize((units * task) / tasks);
    const to = usize((units * (task + 1)) / tasks);
    work(load<usize>(JOB), load<bool>(IS_SWEEP), from, to, panel);
    if (atomic.sub<i32>(UNFINISHED, 1) === 1) atomic.notify(UNFINISHED);
  }
}

/** False if a helper was lost, and its task with it. */
function run(job: usize, isSweep: bool, units: usize, tasks: i32, panel: usize): bool {
  if (tasks < 2) {
    work(job, isSweep, 0, units, panel);
    return true;
  }
  store<usize>(JOB, job);
  store<bool>(IS_SWEEP, isSweep);
  store<usize>(UNITS, units);
  store<i32>(TASKS, tasks);
  atomic.store<i32>(UNFINISHED, tasks);
  atomic.store<i32>(UNCLAIMED, tasks);
  atomic.notify(UNCLAIMED);
  claimTasks(panel);
  for (let looks = 0; !atomic.load<i32>(STOPPED); looks++) {
    const left = atomic.load<i32>(UNFINISHED);
    if (left === 0) return true;
    if (looks > SPINS) atomic.wait<i32>(UNFINISHED, left, 100_000_000);
  }
  return false;
}

export function sweep(job: usize, tasks: i32, panel: usize): bool {
  return run(job, true, panelsOf(changetype<Sweep>(job)), tasks, panel);
}

export function sum(job: usize, tasks: i32): bool {
  return run(job, false, blocksOf(changetype<Sum>(job)), tasks, 0);
}

/** A helper thread's whole life. */
export function serve(panel: usize): void {
  for (let looks = 0; !atomic.load<i32>(STOPPED); looks++) {
    if (atomic.load<i32>(UNCLAIMED) > 0) {
      claimTasks(panel);
      looks = 0;
    } else if (looks > SPINS) {
      atomic.wait<i32>(UNCLAIMED, 0, -1);
    }
  }
}

export function stop(): void {
  atomic.store<i32>(STOPPED, 1);
  // A helper that is about to sleep finds the counter changed, and stays awake to see the flag.
  atomic.store<i32>(UNCLAIMED, -1);
  atomic.notify(UNCLAIMED);
}
