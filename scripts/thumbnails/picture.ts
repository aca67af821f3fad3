/** The open cell's first plot as a thumbnail: its data alone, painted at that size so that lines keep their weight. */
import type { Page } from "@playwright/test";
import { THUMBNAIL } from "../../src/ui/gallery/thumbnail.ts";

export const THEMES = ["light", "dark"] as const;

const QUALITY = 0.75;
/** A map gets its contours once it has rested for 180 ms. */
const REST_MS = 200;

/** Gives the first plot a stage whose data fill a thumbnail, and hides the others. Words are left out meanwhile. */
async function isolate(page: Page): Promise<boolean> {
  return page.evaluate(async ({ width, height }) => {
    const inked = [...document.querySelectorAll<HTMLCanvasElement>(".cell canvas[data-paints]")].filter(
      (canvas) => canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
    );
    const [canvas] = inked;
    const stage = canvas?.parentElement;
    if (!stage) return false;
    canvas.id = "subject";
    const context = canvas.getContext("2d");
    // Labels are the only images that a plot draws.
    if (context) context.drawImage = (): void => undefined;
    for (const plot of document.querySelectorAll<HTMLElement>(".plot"))
      if (!plot.contains(canvas)) plot.style.display = "none";
    const resize = async (wide: number, high: number): Promise<void> => {
      stage.style.cssText = `width: ${wide}px; height: ${high}px; min-height: 0; max-width: none; flex: none`;
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    };
    // Lines are painted as large as a card shows them, at twice the density, and maps a little larger.
    const share = canvas.closest(".plot-map") ? 1 : 0.62;
    const [across, down] = [Math.round(share * width), Math.round(share * height)];
    Object.assign(window, { devicePixelRatio: 2 });
    await resize(across + 100, down + 60);
    // The margins for the axes are now known. A plot of equal scales keeps its shape.
    if (!canvas.closest('[data-square="true"]'))
      await resize(2 * across + 100 - canvas.clientWidth, 2 * down + 60 - canvas.clientHeight);
    return true;
  }, THUMBNAIL);
}

/** `table` is a screenshot, in base 64, that stands in for a plot. */
function encode(page: Page, table?: string): Promise<string> {
  return page.evaluate(
    async ([{ width, height }, quality, png]) => {
      const source = png
        ? await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]))
        : document.querySelector<HTMLCanvasElement>("#subject");
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      const context = canvas.getContext("2d");
      if (!source || !context) throw new Error("The plot has gone.");
      context.fillStyle = getComputedStyle(document.body).getPropertyValue(png ? "--paper" : "--raised");
      context.fillRect(0, 0, width, height);
      const fills = document.querySelector('.plot-map:not([data-square="true"]) #subject') !== null;
      const margin = fills ? 0 : 12;
      const fit = [(width - 2 * margin) / source.width, (height - 2 * margin) / source.height];
      const scale = fills ? Math.max(...fit) : Math.min(...fit);
      const [across, down] = [scale * source.width, scale * source.height];
      context.imageSmoothingQuality = "high";
      context.drawImage(source, (width - across) / 2, (height - down) / 2, across, down);
      return canvas.toDataURL("image/webp", quality).split(",")[1];
    },
    [THUMBNAIL, QUALITY, table] as const,
  );
}

/** One WebP file for each of `THEMES`. It leaves the cell unfit for anything else. */
export async function takePictures(page: Page): Promise<Buffer[]> {
  const plotted = await isolate(page);
  const pictures: Buffer[] = [];
  for (const theme of THEMES) {
    await page.emulateMedia({ colorScheme: theme });
    await page.locator(`html[data-theme="${theme}"]`).waitFor();
    await page.waitForTimeout(REST_MS);
    const table = plotted
      ? undefined
      : await page
          .locator(".cell .table")
          .first()
          .screenshot({ style: `.table { width: ${1.4 * THUMBNAIL.width}px }` });
    pictures.push(Buffer.from(await encode(page, table?.toString("base64")), "base64"));
  }
  await page.evaluate(() => void Object.assign(window, { devicePixelRatio: 1 }));
  await page.emulateMedia({ colorScheme: "light" });
  return pictures;
}
