import { cellKinds } from "../src/notebook/cells/index.ts";
import { cellOf, expect, hashOf, open, test } from "./app.ts";
import { audit, fitsScreen, rest } from "./audit.ts";

test.use({ reducedMotion: "reduce" });

const PHONE = { width: 390, height: 800 };

/** Smaller cases of the cells whose defaults take seconds. */
const SMALL = {
  advisor: { allSchemes: false, allIntegrators: false, schemes: ["cd2", "pade4"] },
  benchmark: { largest: 32, seconds: 1 },
  bifurcation: { count: 2, params: { endTime: 0.002 } },
  convergence: { levels: 3 },
  "les-errors": { nodes: 8 },
  migration: { shots: 1, endTime: 0.2 },
  run: { params: { steps: 20 } },
  spectrum: { nodes: 17 },
};

test("a notebook with every kind of cell passes axe, and fits a phone", async ({ page }) => {
  test.setTimeout(300_000);
  const cells = [
    ...cellKinds.map(({ kind }) => ({ kind, ...SMALL[kind] })),
    { kind: "text", markdown: `# Notes\n\n[A link](https://example.org)\n\n$$${"a + ".repeat(60)}b$$` },
    { kind: "run", problem: "heat-3d", params: { nodes: 9 } },
    { kind: "gsa", scheme: "no such scheme" },
  ];
  await page.setViewportSize(PHONE);
  await page.goto(`./${hashOf({ format: 1, cells })}`);
  await expect(page.locator(".message.error").last()).toContainText("no such scheme", { timeout: 150_000 });
  await rest(page);
  // An editor colours its text a moment after it has opened.
  for (const kind of ["scheme", "script"])
    await expect(cellOf(page, kind).locator(".view-line span span:not(.mtk1)").first()).toBeAttached();
  await expect.soft(page.locator(".message.error")).toHaveText([/no such scheme/]);
  await fitsScreen(page, "every kind of cell");
  await audit(page, "every kind of cell");
});

test("the first notebook passes axe, and so do its menus and popovers", async ({ page }) => {
  test.slow();
  await open(page);
  await rest(page);
  await audit(page, "first notebook");
  const triggers = page.locator(":is(.top-bar, .variables, .add-cell, [data-kind=run]) [aria-haspopup]");
  for (const trigger of await triggers.all()) {
    await trigger.press("Enter");
    await expect(page.locator(".popover")).not.toHaveText(/^(Loading…)?$/);
    await audit(page, (await trigger.getAttribute("aria-label")) ?? (await trigger.innerText()), ".popover");
    await page.keyboard.press("Escape");
    await expect(trigger).toBeFocused();
  }
  await cellOf(page, "run").getByRole("button", { name: "Settings" }).click();
  await audit(page, "settings", ".fold");
  await page.getByRole("button", { name: /^Present/ }).click();
  await expect(page.getByRole("navigation", { name: "Presentation" })).toBeVisible();
  await audit(page, "presentation");
});

const PAGES = {
  "?page=course": ".site-page",
  "?lesson=stencils": ".task",
  "?page=gallery&family=compressible-flow": ".site-page img",
  "?page=schemes": "tbody td",
  "?page=papers": ".site-page",
  "?page=papers&paper=sagaut": ".site-page",
};

for (const [address, content] of Object.entries(PAGES)) {
  test(`${address} passes axe, and fits a phone`, async ({ page }) => {
    await page.goto(`./${address}`);
    await expect(page.locator(content).first()).toBeVisible();
    await rest(page);
    await audit(page, address);
    await page.setViewportSize(PHONE);
    await rest(page);
    await fitsScreen(page, address);
  });
}
