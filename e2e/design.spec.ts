import { readFile } from "node:fs/promises";
import { cellOf, expect, open, test, type } from "./app.ts";

test("an optimised scheme keeps its limits and becomes a scheme cell", async ({ page }) => {
  await open(page, { cells: [{ kind: "optimise" }] });
  const cell = cellOf(page, "optimise");
  await expect(cell.locator(".found")).toContainText("0.016934");
  await type(cell.getByLabel("Greatest s"), "0.015");
  await expect(cell).toContainText("s sits at its limit");
  await cell.getByRole("button", { name: "Keep as a scheme cell" }).click();
  await expect(cellOf(page, "scheme").locator(".view-lines")).toContainText("0.015");
});

test("a tableau cell is offered as an integrator, and its changes carry through", async ({ page }) => {
  await open(page, {
    cells: [{ kind: "spectrum", boundary: "periodic", scheme: "cd2" }, { kind: "tableau" }],
  });
  const [spectrum, tableau] = [cellOf(page, "spectrum"), cellOf(page, "tableau")];
  await spectrum.getByLabel("Integrator").selectOption("my-rk");
  await expect(spectrum).toContainText("Stability region: my-rk");
  await tableau.getByLabel("Start from").selectOption("rk3");
  await expect(tableau).toContainText("3 stages and order 3");
  await expect(spectrum.locator(".summary")).toContainText("1.73");
});

test("the notebook's citations are saved as BibTeX", async ({ page }) => {
  await open(page, { cells: [{ kind: "wavenumber", schemes: ["lele6"] }] });
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: "BibTeX" }).click();
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download references.bib" }).click();
  expect(await readFile(await (await saved).path(), "utf8")).toContain("@article{lele,");
});
