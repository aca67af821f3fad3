/** Choosing the frame of a film that tells most. The first is often flat, and by the last a wave may have left. */
import type { Page } from "@playwright/test";

/** Where to look, as shares of the film's length. */
const SHARES = [0.15, 0.3, 0.45, 0.6, 0.8, 1];
/** A later frame is preferred, as further developed, while it has this share of the most detail. */
const ENOUGH = 0.5;

/** Moves the open film to that frame, and says which it is. Without a film it does nothing. */
export function chooseFrame(page: Page): Promise<string | undefined> {
  return page.evaluate(
    async ([shares, enough]) => {
      const slider = document.querySelector<HTMLInputElement>('.cell input[aria-label="Time"]');
      if (!slider) return undefined;
      const seek = async (frame: number): Promise<void> => {
        // React notices only a value that is set past its own setter.
        Reflect.set(HTMLInputElement.prototype, "value", String(frame), slider);
        slider.dispatchEvent(new Event("change", { bubbles: true }));
        await new Promise(requestAnimationFrame);
      };
      /** The total variation of the picture's bytes, across and down. What is near the middle counts most. */
      const detail = (): number => {
        const canvas = document.querySelector<HTMLCanvasElement>(".cell canvas[data-paints]");
        const data = canvas?.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data;
        if (!canvas || !data) return 0;
        const row = 4 * canvas.width;
        let sum = 0;
        for (let at = row; at < data.length; at++) {
          const [x, y] = [(at % row) / row, at / data.length];
          const change = Math.abs(data[at] - data[at - 4]) + Math.abs(data[at] - data[at - row]);
          sum += x * (1 - x) * y * (1 - y) * change;
        }
        return sum / data.length;
      };
      const last = Number(slider.max);
      const frames = [...new Set(shares.map((share) => Math.ceil(share * last)))];
      const details: number[] = [];
      for (const frame of frames) {
        await seek(frame);
        details.push(detail());
      }
      const chosen = frames[details.findLastIndex((value) => value >= enough * Math.max(...details))];
      await seek(chosen);
      return `frame ${chosen} of ${last}`;
    },
    [SHARES, ENOUGH] as const,
  );
}
