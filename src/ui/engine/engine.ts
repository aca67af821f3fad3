/** The worker's side of the pool: it evaluates cells, several at once, and yields often enough to be stopped. */
import { proxy } from "comlink";
import type { Survey } from "../../notebook/atlas.ts";
import type { CellJob, CellResult, Host, OnPart, Part, Report, Sweep } from "../../notebook/cell.ts";
import { evaluateCell, evaluatePart } from "../../notebook/evaluate.ts";
import { isDeclared, loadDeclarations } from "./declarations.ts";
import type { Examination } from "./examine.ts";
import { transferred } from "./transfer.ts";

export type Signal = "pause" | "resume" | "stop";
type Listener = (id: number, report: Report) => Promise<void> | void;
/** Has the pool evaluate a sweep on behalf of the job with this id. */
type Delegate = (id: number, sweep: Sweep, onPart?: OnPart) => Promise<Part[]>;

export interface Engine {
  listen(listener: Listener, delegate: Delegate): void;
  /** Resolves to null if the job was stopped, and to a `Part` if it is part of a sweep. */
  evaluate(id: number, job: CellJob, isPart: boolean): Promise<CellResult | null>;
  signal(id: number, signal: Signal): void;
  examineScheme(choice: unknown, typed: Record<string, string>): Promise<Examination>;
  surveyScheme(id: string, integrator: string): Promise<Survey>;
}

/** A message to ourselves lets waiting calls in without the 4 ms floor of nested timers. */
function createMessageLoop(): () => Promise<void> {
  const loop = new MessageChannel();
  const waiting: (() => void)[] = [];
  loop.port1.onmessage = (): void => waiting.shift()?.();
  return (): Promise<void> =>
    new Promise((resolve) => {
      waiting.push(resolve);
      loop.port2.postMessage(null);
    });
}

/** `nextTask` resolves once the messages that wait for this thread have had their turn. */
export function createEngine(nextTask: () => Promise<void> = createMessageLoop()): Engine {
  const jobs = new Map<number, { signal: Signal; wake?: () => void }>();
  let listener: Listener = () => undefined;
  let delegate: Delegate | undefined;

  async function evaluate(id: number, job: CellJob, isPart: boolean): Promise<CellResult | null> {
    const state: { signal: Signal; wake?: () => void } = { signal: "resume" };
    jobs.set(id, state);
    const pool = delegate;
    let delivered: Promise<void> | void = undefined;
    try {
      if (!isDeclared(job.kind, job.options.problem)) await loadDeclarations();
      const host: Host = {
        wantsFrames: true,
        spread:
          pool &&
          ((sweep: Sweep, onPart?: OnPart): Promise<Part[]> => pool(id, sweep, onPart && proxy(onPart))),
        report(report: Report): void {
          delivered = listener(id, transferred(report));
        },
        async breathe(): Promise<void> {
          await nextTask();
          while (state.signal === "pause") await new Promise<void>((resolve) => (state.wake = resolve));
          if (state.signal === "stop") throw new Error("Stopped");
        },
      };
      const result = await (isPart ? evaluatePart(job, host) : evaluateCell(job, host));
      // Reports travel on a port of their own, so the result could otherwise overtake the last frames.
      await delivered;
      return transferred(result);
    } catch (error) {
      if (state.signal === "stop") return null;
      throw error;
    } finally {
      jobs.delete(id);
    }
  }

  return {
    evaluate,
    listen(nextListener: Listener, nextDelegate: Delegate): void {
      listener = nextListener;
      delegate = nextDelegate;
    },
    signal(id: number, signal: Signal): void {
      const state = jobs.get(id);
      if (!state) return;
      state.signal = signal;
      state.wake?.();
    },
    examineScheme: async (choice: unknown, typed: Record<string, string>): Promise<Examination> =>
      (await import("./examine.ts")).examineScheme(choice, typed),
    surveyScheme: async (id: string, integrator: string): Promise<Survey> =>
      (await import("../../notebook/atlas.ts")).surveyScheme(id, integrator),
  };
}
