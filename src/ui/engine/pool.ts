/** The page's side of the worker pool. */
import { proxy, wrap, type Remote } from "comlink";
import engineUrl from "../../../workers/engine.ts?worker&url";
import type { CellJob, CellResult, OnPart, Part, Report, Sweep } from "../../notebook/cell.ts";
import type { Engine, Signal } from "./engine.ts";
import { startSweep, type Task } from "./sweep-task.ts";
import { transferred } from "./transfer.ts";

/** A worker that has not answered a stop by then is in a loop that does not yield, and is replaced. */
const STOP_GRACE_MS = 1000;
const MOST_WORKERS = 9;

interface Entry {
  job: CellJob;
  lengthy: boolean;
  isPart: boolean;
  signal: Signal;
  slot?: Slot;
  /** The sweeps that it waits for. Meanwhile it does not load its worker. */
  sweeps: Set<Task<Part[]>>;
  onReport(report: Report): void;
  resolve(result: CellResult | null): void;
  reject(error: unknown): void;
}

interface Slot {
  worker: Worker;
  engine: Remote<Engine>;
  running: Set<number>;
  /** The kind of cell that ran here last. Its code is compiled and hot in this worker. */
  lastKind?: string;
}

export class Pool {
  private readonly slots: (Slot | undefined)[];
  private readonly entries: Map<number, Entry> = new Map();
  private readonly spawn: () => Worker;
  private nextId: number = 0;

  /** One worker more than there are cores: the first is kept free of lengthy work, so sliders stay live. */
  constructor(spawn: () => Worker, cores: number) {
    this.spawn = spawn;
    this.slots = new Array<undefined>(Math.min(Math.max(cores, 1) + 1, MOST_WORKERS)).fill(undefined);
  }

  /** The worker for short questions. */
  get quick(): Remote<Engine> {
    return this.slotAt(0).engine;
  }

  /** Starts the first worker, so that it loads while the page does. */
  warm(): void {
    this.slotAt(0);
  }

  run(job: CellJob, lengthy: boolean, onReport: (report: Report) => void): Task<CellResult> {
    return this.submit({ job, lengthy, isPart: false, onReport });
  }

  /** For a job whose numbers alone are wanted: it records no frames and keeps to one worker. */
  runPart(job: CellJob, onReport: (report: Report) => void): Task<Part> {
    return this.submit({ job, lengthy: true, isPart: true, onReport }) as Task<Part>;
  }

  /** How many lengthy jobs can run side by side. */
  get lanes(): number {
    return this.slots.length - 1;
  }

  private submit(request: Pick<Entry, "job" | "lengthy" | "isPart" | "onReport">): Task<CellResult> {
    const id = this.nextId++;
    const result = new Promise<CellResult | null>((resolve, reject) => {
      const entry: Entry = { ...request, signal: "resume", sweeps: new Set(), resolve, reject };
      this.entries.set(id, entry);
      this.dispatch(id, entry);
    }).finally(() => {
      this.entries.get(id)?.slot?.running.delete(id);
      this.entries.delete(id);
    });
    return { result, signal: (signal: Signal): void => this.signal(id, signal) };
  }

  private async spread(id: number, sweep: Sweep, onPart?: OnPart): Promise<Part[]> {
    const entry = this.entries.get(id);
    const task = startSweep(sweep, {
      onPart,
      lanes: this.lanes,
      run: (job, onReport) => this.runPart(job, onReport),
      onReport: (report) => entry?.onReport(report),
    });
    entry?.sweeps.add(task);
    task.signal(entry?.signal ?? "stop");
    const parts = await task.result.finally(() => entry?.sweeps.delete(task));
    if (!parts) throw new Error("Stopped");
    return transferred(parts);
  }

  private signal(id: number, signal: Signal): void {
    const entry = this.entries.get(id);
    if (!entry?.slot || entry.signal === "stop") return;
    const { slot } = entry;
    entry.signal = signal;
    void slot.engine.signal(id, signal);
    for (const sweep of entry.sweeps) sweep.signal(signal);
    if (signal !== "stop") return;
    setTimeout(() => {
      if (slot.running.has(id)) this.replace(slot);
    }, STOP_GRACE_MS);
  }

  private dispatch(id: number, entry: Entry): void {
    const slot = this.choose(entry);
    entry.slot = slot;
    slot.running.add(id);
    slot.lastKind = entry.job.kind;
    slot.engine.evaluate(id, entry.job, entry.isPart).then(entry.resolve, entry.reject);
    if (entry.signal === "pause") void slot.engine.signal(id, "pause");
  }

  /** Prefers an idle worker, a warm one most of all; then a new one; then the least busy. */
  private choose({ job, lengthy }: Entry): Slot {
    // With two cores the page takes one, so a second worker for quick jobs would only be slow to warm up.
    if (!lengthy && this.slots.length <= 3) return this.slotAt(0);
    const load = ({ running }: Slot): number =>
      [...running]
        .map((id) => this.entries.get(id))
        .filter((entry) => !entry?.sweeps.size && entry?.signal !== "pause").length;
    // Starting a worker takes longer than waiting behind one quick job.
    const cost = (slot: Slot | undefined): number =>
      slot ? load(slot) + (slot.lastKind === job.kind ? 0 : 0.25) : lengthy ? 0.5 : 1.5;
    let best = lengthy ? 1 : 0;
    for (let index = best + 1; index < this.slots.length; index++) {
      if (cost(this.slots[index]) < cost(this.slots[best])) best = index;
    }
    return this.slotAt(best);
  }

  private slotAt(index: number): Slot {
    const existing = this.slots[index];
    if (existing) return existing;
    const worker = this.spawn();
    const slot: Slot = { worker, engine: wrap<Engine>(worker), running: new Set() };
    worker.addEventListener("error", () =>
      this.replace(
        slot,
        new Error("The worker for this cell failed. Run the cell again, or reload the page."),
      ),
    );
    void slot.engine.listen(
      proxy((id: number, report: Report): void => {
        const entry = this.entries.get(id);
        if (entry?.slot === slot && entry.signal !== "stop") entry.onReport(report);
      }),
      proxy((id: number, sweep: Sweep, onPart?: OnPart) => this.spread(id, sweep, onPart)),
    );
    this.slots[index] = slot;
    return slot;
  }

  /** Ends a worker. Its other jobs start again elsewhere, unless the worker died: one of them may be the cause. */
  private replace(slot: Slot, failure?: Error): void {
    const index = this.slots.indexOf(slot);
    if (index < 0) return;
    slot.worker.terminate();
    this.slots[index] = undefined;
    for (const id of slot.running) {
      const entry = this.entries.get(id);
      for (const sweep of entry?.sweeps ?? []) sweep.signal("stop");
      if (entry?.signal === "stop") entry.resolve(null);
      else if (failure) entry?.reject(failure);
      else if (entry) this.dispatch(id, entry);
    }
    slot.running.clear();
  }
}

export const pool: Pool = new Pool(
  () => new Worker(engineUrl, { type: "module" }),
  globalThis.navigator?.hardwareConcurrency ?? 2,
);
