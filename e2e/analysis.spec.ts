import { cellOf, chooseProblem, expect, hashOf, inkOf, open, settle, test } from "./app.ts";

test("a closure's growing mode is named, and goes on a periodic line", async ({ page }) => {
  await open(page, { format: 1, cells: [{ kind: "spectrum", scheme: "ccd", nodes: 101 }] });
  const cell = cellOf(page, "spectrum");
  await expect(cell).toContainText(/growing mode.*\+0\.0032/);
  expect(await inkOf(cell.locator('[data-figure="real-parts"] canvas'))).toBeGreaterThan(0);
  await cell.getByRole("combobox", { name: "Boundary" }).selectOption("periodic");
  await expect(cell).toContainText("operator is normal");
  await expect(cell).not.toContainText("growing mode");
});

test("a convergence study shows each scheme's order, for the problem that is picked", async ({ page }) => {
  await open(page, { format: 1, cells: [{ kind: "convergence" }] });
  const cell = cellOf(page, "convergence");
  await expect(cell.getByRole("row").nth(1)).toContainText(/6\.0\d/);
  await chooseProblem(cell, "derivative-1d closure");
  await expect(cell).toContainText("to 41 nodes");
  await settle(page);
  await expect(cell.getByRole("combobox", { name: "Integrator" })).toHaveCount(0);
});

test("a long sweep can be paused, resumed and stopped", async ({ page }) => {
  await page.goto(`./${hashOf({ format: 1, cells: [{ kind: "convergence", params: { endTime: 2000 } }] })}`);
  const cell = cellOf(page, "convergence");
  await cell.getByRole("button", { name: "Pause computing" }).click();
  await cell.getByRole("button", { name: "Resume computing" }).click();
  await cell.getByRole("button", { name: "Stop" }).click();
  await expect(cell).toContainText("Stopped at");
});
