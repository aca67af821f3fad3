/** Keeps one cell's output in step with its job: one computation at a time, always heading for the latest. */
import { createStore, type StoreApi } from "zustand";
import type { Figure } from "../../figures/figure.ts";
import type { Film } from "../../figures/film.ts";
import { messageOf, type Place } from "../../input/errors.ts";
import type { CellJob, CellResult, Report } from "../../notebook/cell.ts";
import type { Pool } from "./pool.ts";
import type { Task } from "./sweep-task.ts";

/** Work that has been overtaken may go on this long: what finishes sooner is the freshest picture to be had. */
const PATIENCE_MS = 120;
/** A quick run that takes longer than this after all is shown as it goes. */
const LONGEST_HOLD_MS = 300;

export interface CellState {
  activity: "idle" | "working" | "paused" | "stopped";
  progress: number;
  /** The film on show is about to be replaced. */
  superseded?: boolean;
  /** The outcome of the latest job to finish, if it went wrong. */
  fault?: { status: "error" | "diverged"; message: string; place?: Place; details?: unknown };
  /** These outlast an error, so that the last good plot stays up. */
  figures: Figure[];
  film?: Film;
  /** The last result that was no error. */
  result?: CellResult;
  summary: string;
  warnings: string[];
}

export class CellRunner {
  readonly store: StoreApi<CellState> = createStore<CellState>(() => ({
    activity: "working",
    progress: 0,
    figures: [],
    summary: "",
    warnings: [],
  }));
  /** A quick run is shown whole when it ends, so that the cell does not blink while it follows a slider. */
  quick: boolean = false;
  readonly lengthy: boolean;
  private readonly pool: Pick<Pool, "run">;
  private waiting: boolean = false;
  /** A job that would have started, were the cell not held. */
  private due?: CellJob;
  private latest?: CellJob;
  private queued?: CellJob;
  private task?: Task<CellResult>;
  /** Whether the task under way has shown a draft. It then gives way to a newer job at once. */
  private drafted: boolean = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(pool: Pick<Pool, "run">, lengthy: boolean) {
    this.pool = pool;
    this.lengthy = lengthy;
  }

  /** With a `delay`, the job starts only once no other has come for that long. */
  submit(job: CellJob, delay: number): void {
    this.latest = job;
    if (delay > 0) {
      this.cancel();
      this.store.setState({ activity: "working", progress: 0, superseded: true });
      this.timer = setTimeout(() => this.start(job), delay);
    } else if (this.task && !this.drafted) {
      if (!this.queued)
        this.timer = setTimeout(() => this.restart(), this.quick ? LONGEST_HOLD_MS : PATIENCE_MS);
      this.queued = job;
    } else this.restart();
  }

  restart(): void {
    this.cancel();
    if (this.latest) this.start(this.latest);
  }

  pause(paused: boolean): void {
    if (!this.task) return;
    this.task.signal(paused ? "pause" : "resume");
    this.store.setState({ activity: paused ? "paused" : "working" });
  }

  /** Makes the cell wait for its turn. Unlike a pause, this is not the reader's doing and does not show. */
  hold(waiting: boolean): void {
    if (waiting === this.waiting) return;
    this.waiting = waiting;
    if (this.due) this.start(this.due);
    else if (this.store.getState().activity === "working") this.task?.signal(waiting ? "pause" : "resume");
  }

  stop(): void {
    this.cancel();
    this.store.setState({ activity: "stopped", superseded: false });
  }

  /** Whatever the cancelled task still sends is dropped. */
  cancel(): void {
    clearTimeout(this.timer);
    this.task?.signal("stop");
    this.task = undefined;
    this.queued = undefined;
    this.due = undefined;
  }

  private start(job: CellJob): void {
    this.due = this.waiting ? job : undefined;
    if (this.waiting) return this.store.setState({ activity: "working", progress: 0, superseded: true });
    let filmed = false;
    const held: Report[] = [];
    const heldUntil = this.quick ? Date.now() + LONGEST_HOLD_MS : 0;
    const release = (): void => held.splice(0).forEach((report) => this.receive(report));
    const task: Task<CellResult> = this.pool.run(job, this.lengthy, (report) => {
      if (this.task !== task) return;
      filmed ||= report.head !== undefined;
      this.drafted ||= report.figures !== undefined;
      held.push(report);
      if (Date.now() >= heldUntil) release();
      // During a drag, the newer job's draft is worth more than the refinement of this one.
      if (report.figures && this.queued) this.restart();
    });
    this.task = task;
    this.drafted = false;
    this.store.setState({ activity: "working", progress: 0, superseded: false });
    const finish = (change: Partial<CellState>): void => {
      if (this.task !== task) return;
      release();
      const { queued } = this;
      this.task = undefined;
      this.cancel();
      if (queued) this.start(queued);
      this.store.setState({ ...change, activity: queued ? "working" : "idle" });
    };
    task.result.then(
      (result) => finish(result ? changeFor(result, filmed) : {}),
      (error: unknown) => finish({ fault: { status: "error", message: messageOf(error) } }),
    );
  }

  private receive({ progress, head, frames, figures, warnings }: Report): void {
    this.store.setState((state) => {
      const fresh = head && { fault: undefined, figures: [], summary: "", warnings: [] };
      const film = head ? { ...head, frames: [] } : state.film;
      return {
        ...fresh,
        ...(figures && { figures, fault: undefined }),
        ...(warnings && { warnings }),
        progress,
        film: film && frames?.length ? { ...film, frames: [...film.frames, ...frames] } : film,
      };
    });
  }
}

function changeFor(result: CellResult, filmed: boolean): Partial<CellState> {
  const { status, message, place, figures, summary, warnings, details } = result;
  if (status === "error") return { fault: { status, message, place, details }, warnings: [] };
  const fault = status === "diverged" ? { status, message } : undefined;
  return { fault, result, figures, summary, warnings, ...(!filmed && { film: undefined }) };
}
