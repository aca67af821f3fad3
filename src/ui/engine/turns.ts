/** Which cells may compute now. Those in sight always may; the others take turns with what is left. */
import type { CellRunner } from "./cell-runner.ts";

type Runner = Pick<CellRunner, "store" | "lengthy" | "hold">;

export class Turns {
  private readonly inSight: Map<Runner, boolean> = new Map();
  private readonly lanes: number;
  private due: boolean = false;

  /** `lanes` is how many lengthy cells out of sight may compute side by side. */
  constructor(lanes: number) {
    this.lanes = lanes;
  }

  /** Returns the way to leave. */
  join(runner: Runner): () => void {
    const unsubscribe = runner.store.subscribe((state, before) => {
      if (state.activity !== before.activity) this.reconsider();
    });
    return (): void => {
      unsubscribe();
      this.inSight.delete(runner);
      this.reconsider();
    };
  }

  see(runner: Runner, visible: boolean): void {
    this.inSight.set(runner, visible);
    this.reconsider();
  }

  /** One move of a slider changes many cells, and they are judged together. */
  private reconsider(): void {
    if (this.due) return;
    this.due = true;
    queueMicrotask(() => {
      this.due = false;
      this.deal();
    });
  }

  private deal(): void {
    const working = [...this.inSight.keys()].filter(({ store }) => store.getState().activity === "working");
    const seen = working.filter((runner) => this.inSight.get(runner));
    // Quick cells have a worker of their own, so a long run in sight need not keep them waiting.
    const quick = seen.every(({ lengthy }) => lengthy) ? working.filter(({ lengthy }) => !lengthy) : [];
    const slow = seen.length === 0 ? working.filter(({ lengthy }) => lengthy) : [];
    const chosen = new Set([...quick.slice(0, 1), ...slow.slice(0, this.lanes)]);
    for (const [runner, visible] of this.inSight) runner.hold(!visible && !chosen.has(runner));
  }
}
