/** How closely plots follow a slider. */
import type { Page } from "@playwright/test";

export interface Drag {
  /** A selector of the range input. */
  slider: string;
  /** A selector of the canvases that must all be painted again. */
  plots: string;
  values: number[];
}

/** There and back between two values, twenty moves each way. */
export function toAndFro(from: number, to: number, moves: number): number[] {
  return Array.from(
    { length: moves },
    (_, move) => to + ((from - to) * Math.abs(((move + 1) % 40) - 20)) / 20,
  );
}

/** Moves the slider one step at a time. Each time runs from the input until every plot's pixels can be read back. */
export function dragLatencies(page: Page, drag: Drag): Promise<number[]> {
  return page.evaluate(async ({ slider, plots, values }) => {
    const input = document.querySelector(slider) as HTMLInputElement;
    const latencies: number[] = [];
    for (const value of values) {
      // Browsers deliver pointer moves at the start of a frame.
      await new Promise(requestAnimationFrame);
      const canvases = [...document.querySelectorAll<HTMLCanvasElement>(plots)];
      const before = canvases.map((canvas) => canvas.dataset.paints);
      const painted = new Promise<void>((resolve, reject) => {
        const late = setTimeout(() => reject(new Error(`${plots} did not follow the slider.`)), 20_000);
        const observer = new MutationObserver(() => {
          if (canvases.some((canvas, index) => canvas.dataset.paints === before[index])) return;
          observer.disconnect();
          clearTimeout(late);
          resolve();
        });
        for (const canvas of canvases) observer.observe(canvas, { attributeFilter: ["data-paints"] });
      });
      const start = performance.now();
      Reflect.set(HTMLInputElement.prototype, "value", String(value), input);
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await painted;
      // A canvas records its drawing for later; reading a pixel makes it catch up.
      for (const canvas of canvases) canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
      latencies.push(performance.now() - start);
    }
    return latencies;
  }, drag);
}
