/** The worker's side of the pool: it evaluates cells, several at once, and yields often enough to be stopped. */
import { transfer } from "comlink";
import type { CellJob, CellResult, Report } from "../../notebook/cell.ts";
import { evaluateCell } from "../../notebook/evaluate.ts";
import { resolveScheme, schemeOption } from "../../schemes/choice.ts";
import { describeScheme, type SchemeDescription } from "../../schemes/describe.ts";

export type Signal = "pause" | "resume" | "stop";
type Listener = (id: number, report: Report) => Promise<void> | void;

export interface Engine {
  listen(listener: Listener): void;
  /** Resolves to null if the job was stopped. */
  evaluate(id: number, job: CellJob): Promise<CellResult | null>;
  signal(id: number, signal: Signal): void;
  describeScheme(choice: unknown, typed: Record<string, string>): SchemeDescription;
}

const anyScheme = schemeOption({ label: "", help: "", default: "lele6" });

function collectBuffers(value: unknown, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer) found.add(value.buffer);
  } else if (typeof value === "object" && value !== null) {
    for (const part of Object.values(value)) collectBuffers(part, found);
  }
  return found;
}

function transferred<T>(value: T): T {
  return transfer(value, [...collectBuffers(value, new Set())]);
}

export function createEngine(): Engine {
  const jobs = new Map<number, { signal: Signal; wake?: () => void }>();
  let listener: Listener = () => undefined;

  // A message to ourselves lets waiting calls in without the 4 ms floor of nested timers.
  const loop = new MessageChannel();
  const waiting: (() => void)[] = [];
  loop.port1.onmessage = (): void => waiting.shift()?.();
  const nextTask = (): Promise<void> =>
    new Promise((resolve) => {
      waiting.push(resolve);
      loop.port2.postMessage(null);
    });

  async function evaluate(id: number, job: CellJob): Promise<CellResult | null> {
    const state: { signal: Signal; wake?: () => void } = { signal: "resume" };
    jobs.set(id, state);
    let delivered: Promise<void> | void = undefined;
    try {
      const result = await evaluateCell(job, {
        wantsFrames: true,
        report(report: Report): void {
          delivered = listener(id, transferred(report));
        },
        async breathe(): Promise<void> {
          await nextTask();
          while (state.signal === "pause") await new Promise<void>((resolve) => (state.wake = resolve));
          if (state.signal === "stop") throw new Error("Stopped");
        },
      });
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
    listen(next: Listener): void {
      listener = next;
    },
    signal(id: number, signal: Signal): void {
      const state = jobs.get(id);
      if (!state) return;
      state.signal = signal;
      state.wake?.();
    },
    describeScheme: (choice: unknown, typed: Record<string, string>): SchemeDescription =>
      describeScheme(resolveScheme(anyScheme.read(choice, "scheme"), typed)),
  };
}
