/** What the browser tests share: a page that fails on any console error, and ways to handle the app. */
import { test as base, expect } from "@playwright/test";
import { readNotebook } from "../src/notebook/document.ts";
import { encodeLink } from "../src/notebook/link.ts";

export { expect };

export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith("http") && hostname !== new URL(baseURL).hostname) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const hashOf = (notebook) => `#${encodeLink(readNotebook(notebook))}`;

export const cellOf = (page, kind) => page.locator(`.cell[data-kind="${kind}"]`);

export async function settle(page) {
  await expect(page.locator(".cell").first()).toBeVisible();
  await expect(page.locator('[data-activity="working"]')).toHaveCount(0);
}

export async function open(page, notebook) {
  await page.goto(notebook ? `./${hashOf(notebook)}` : "./");
  await settle(page);
}

export async function type(field, text) {
  await field.fill(text);
  await field.press("Enter");
}

export const numberIn = async (locator) => Number((await locator.innerText()).replaceAll("−", "-"));

/** The share of a canvas that is painted on. */
export function inkOf(canvas) {
  return canvas.evaluate((element) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    return data.filter((value, index) => index % 4 === 3 && value > 0).length / (data.length / 4);
  });
}

/** Drags across a plot, between points given as shares of its width and height from the bottom left. */
export async function drag(page, canvas, from, to) {
  const box = await canvas.boundingBox();
  const at = ([x, y]) => [box.x + x * box.width, box.y + (1 - y) * box.height];
  await page.mouse.move(...at(from));
  await page.mouse.down();
  await page.mouse.move(...at(to), { steps: 8 });
  await page.mouse.up();
}

/** Picks the first case that the problem picker finds for these words. Ids count as words. */
export async function chooseProblem(cell, words) {
  await cell.getByRole("combobox", { name: "Problem", exact: true }).click();
  const search = cell.page().getByRole("combobox", { name: "Search problems" });
  await search.fill(words);
  await search.press("Enter");
}
