/**
 * Presets and lessons open in the built app and draw: every lesson, and the first preset of each problem and kind of cell.
 * `PRESETS`, a regular expression, picks them by id instead, and `npm test -- --full` takes them all.
 */
import { lessons } from "../src/notebook/lessons/index.ts";
import { exhibits } from "../src/ui/gallery/presets.ts";
import { expect, test } from "./app.ts";
import { visit } from "./visit.ts";

const PATIENCE_MS = 30_000;
const wanted = new RegExp(process.env.PRESETS ?? "");
const chosen = process.env.PRESETS === undefined ? exhibits.filter(({ leading }) => leading) : exhibits;

const all = [
  ...chosen.map(({ id, family }) => ({ family, address: `?preset=${id}` })),
  ...lessons.map(({ id }) => ({ family: "Course", address: `?lesson=${id}` })),
].filter(({ address }) => wanted.test(address.split("=")[1]));

// Films then stand still, and small plots are soon painted.
test.use({ contextOptions: { reducedMotion: "reduce" }, viewport: { width: 700, height: 700 } });

for (const family of new Set(all.map((one) => one.family))) {
  test(`${family}: everything opens and draws`, async ({ page }) => {
    const members = all.filter((one) => one.family === family);
    test.setTimeout(2 * PATIENCE_MS + 3000 * members.length);
    const logged = [];
    page.on("pageerror", (error) => logged.push(error.message));
    page.on("console", (message) => message.type() === "error" && logged.push(message.text()));
    await page.goto("./?page=gallery&search=stadium");
    await expect(page.locator(".card").first()).toBeVisible();
    const faults = [];
    for (const { address } of members) {
      const { drawn, errors } = await visit(page, address, PATIENCE_MS);
      errors.push(...logged.splice(0));
      if (!drawn || errors.length > 0) faults.push(`${address}: ${errors.join(" ") || "nothing was drawn"}`);
    }
    expect(faults).toEqual([]);
  });
}
