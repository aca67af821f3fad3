/** Screenshots of whole cells, and contact sheets of them, for looking over every preset. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";

const PER_SHEET = 6;
/** Axes are drawn one plot at a time, and contours once a map rests. */
const SETTLE_MS = 350;

export async function takeScreen(page: Page, directory: string, id: string): Promise<void> {
  await page.waitForFunction(() =>
    [...document.querySelectorAll(".cell .axes")].every((axes) => axes.querySelector("svg")),
  );
  await page.waitForTimeout(SETTLE_MS);
  await page
    .locator(".cell")
    .screenshot({ path: join(directory, `${id}.png`), style: ".variables { position: static }" });
}

/** Of all the screenshots that the directory holds, in the gallery's order. */
export async function makeSheets(page: Page, directory: string, ids: string[]): Promise<void> {
  const taken = ids.filter((id) => existsSync(join(directory, `${id}.png`)));
  await page.setViewportSize({ width: 2000, height: 400 });
  for (let first = 0; first < taken.length; first += PER_SHEET) {
    const figures = taken.slice(first, first + PER_SHEET).map((id) => {
      const png = readFileSync(join(directory, `${id}.png`), "base64");
      return `<div>${id}<img src="data:image/png;base64,${png}" style="display: block; width: 100%"></div>`;
    });
    const style =
      "margin: 6px; display: grid; grid-template-columns: 1fr 1fr; gap: 6px; background: #444; color: white; font: 16px sans-serif";
    await page.setContent(`<body style="${style}">${figures.join("")}`);
    const number = String(first / PER_SHEET + 1).padStart(2, "0");
    await page.screenshot({ path: join(directory, "sheets", `${number}.png`), fullPage: true });
  }
}
