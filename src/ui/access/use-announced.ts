import { useEffect, useEffectEvent } from "react";
import { plainText } from "../../figures/notation.ts";
import type { CellRunner } from "../engine/cell-runner.ts";
import { useNotebook } from "../store/notebook.ts";
import { announce } from "./announce.ts";
import { whenStill } from "./still.ts";

/** Says a cell's outcome when it has settled on a new one. A notebook that merely opens says only its faults. */
export function useAnnounced(runner: CellRunner, title: string, visible: boolean): void {
  const say = useEffectEvent((words: string, faulty: boolean): void => {
    const { past, future } = useNotebook.getState();
    if (faulty || (visible && past.length + future.length > 0)) announce(`${title}: ${words}`, faulty);
  });
  useEffect(() => {
    let said = "";
    const report = (): void => {
      const { activity, fault, warnings, summary } = runner.store.getState();
      if (activity !== "idle") return;
      const words = fault?.message ?? (plainText([...warnings, summary].join(" ")).trim() || "Computed.");
      if (words !== said) say(words, fault !== undefined);
      said = words;
    };
    return runner.store.subscribe(() => whenStill(runner, report));
  }, [runner]);
}
