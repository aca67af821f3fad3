import { test as bare } from "@playwright/test";
import { cellOf, chooseProblem, expect, open, test } from "./app.ts";

test("problems are found by keyboard, and a preset takes its variables away with it", async ({ page }) => {
  await open(page);
  const run = cellOf(page, "run");
  const picker = run.getByRole("combobox", { name: "Problem", exact: true });
  await picker.press("ArrowDown");
  await expect(page.getByRole("combobox", { name: "Search problems" })).toBeFocused();
  await page.keyboard.type("no such thing");
  await expect(page.getByText("No problem matches")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(picker).toBeFocused();

  const feed = page.getByRole("slider", { name: "feed" });
  await chooseProblem(run, "pde gray-scott");
  await expect(feed).toBeVisible();
  await chooseProblem(run, "poisson-2d");
  await expect(run.getByRole("heading")).toContainText("Poisson");
  await expect(feed).toHaveCount(0);
  await expect(page.getByRole("combobox", { name: "Scheme", exact: true })).toHaveValue("oucs3");
});

bare(
  "a link whose declarations cannot be fetched says so, and opens whole on reloading",
  async ({ page }) => {
    await page.route("**/all-declarations-*.js", (route) => route.abort());
    await open(page, { format: 1, cells: [{ kind: "run", problem: "poisson-2d" }] });
    await expect(cellOf(page, "run")).toContainText("could not be loaded");
    await page.unrouteAll();
    await page.getByRole("button", { name: "Reload" }).click();
    await expect(cellOf(page, "run").getByRole("heading")).toContainText("Poisson");
  },
);
