import { playground } from "../src/notebook/playground.ts";
import { cellOf, drag, expect, inkOf, open, test } from "./app.ts";

test("presents one enlarged, live cell at a time", async ({ page }) => {
  await open(page);
  await page.getByRole("button", { name: "Present", exact: true }).click();
  const shown = page.locator(".cell:visible");
  await expect(shown).toHaveCount(1);
  await expect(shown).toHaveAttribute("data-kind", "wavenumber");
  await page.keyboard.press("ArrowRight");
  await expect(shown).toHaveAttribute("data-kind", "gsa");
  await expect
    .poll(async () => (await shown.locator("g.xtick").first().boundingBox())?.height)
    .toBeGreaterThan(17);

  // The marker lands under the pointer, although the plot is enlarged.
  const map = shown.locator("canvas").first();
  await drag(page, map, [0.2, 0.2], [0.5, 0.5]);
  await expect
    .poll(async () => {
      const [plot, handle] = [
        await map.boundingBox(),
        await shown.locator(".marker-handle").first().boundingBox(),
      ];
      return Math.abs(handle.x + handle.width / 2 - plot.x - plot.width / 2);
    })
    .toBeLessThan(4);

  // A slider keeps the arrows, but not the clicker's keys.
  const slider = page.locator(".variables input[type=range]").last();
  const before = await slider.inputValue();
  await slider.press("ArrowRight");
  await expect(slider).not.toHaveValue(before);
  await expect(shown).toHaveAttribute("data-kind", "gsa");
  await page.keyboard.press("PageDown");
  await expect(shown).toHaveAttribute("data-kind", "run");

  await page.locator("main").evaluate((target) => {
    const at = (clientX) => [new Touch({ identifier: 1, target, clientX, clientY: 300 })];
    target.dispatchEvent(new TouchEvent("touchstart", { bubbles: true, touches: at(200) }));
    target.dispatchEvent(new TouchEvent("touchend", { bubbles: true, changedTouches: at(400) }));
  });
  await expect(shown).toHaveAttribute("data-kind", "gsa");
  await page.keyboard.press("Escape");
  await expect(shown).toHaveCount(4);
  await expect(page.getByRole("button", { name: "Present", exact: true })).toBeFocused();
});

test("prints every cell in light colours, with values in place of controls", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.addInitScript(() => {
    window.print = () => (window.unfinished = document.querySelectorAll('[data-activity="working"]').length);
  });
  const [, , run, text] = playground.cells;
  await open(page, { ...playground, cells: [text, text, text, run] });
  await page.locator(".variables input[type=range]").first().press("ArrowLeft");
  await page.getByRole("button", { name: "Print", exact: true }).click();
  await expect.poll(() => page.evaluate(() => window.unfinished)).toBe(0);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  await expect(page.locator(":is(.icon-button, input[type=range]):visible")).toHaveCount(0);
  await expect(cellOf(page, "run").locator(".cell-controls")).toContainText("800");
  await expect(cellOf(page, "run").locator(".clock")).toContainText("step 800");
  expect(await inkOf(cellOf(page, "run").locator("canvas"))).toBeGreaterThan(0);

  expect((await page.pdf({ format: "A4" })).toString("latin1")).toContain("/Subtype /Image");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByRole("button", { name: "Print", exact: true })).toBeVisible();
});
