import { cellOf, expect, test } from "./app.ts";

test("a paper's checks are computed on request, and open as notebooks", async ({ page }) => {
  await page.goto("./?page=papers");
  await expect(page.locator(".paper-list li")).toHaveCount(24);
  await page.getByRole("link", { name: /^Nabavi/ }).click();
  await expect(page).toHaveURL(/page=papers&paper=nabavi/);
  await expect(page.getByRole("heading", { name: "Known differences" })).toBeVisible();
  await expect(page.locator(".verdict")).toHaveCount(0);

  await page.getByRole("button", { name: /^Recompute \d+ quick checks/ }).click();
  await expect(page.getByText("Every check has been computed")).toBeVisible();
  await expect(page.locator(".recompute .verdict")).toHaveText([/\d+ match/, /1 differs/]);

  const row = page.getByRole("row", { name: /Problem A, N = 8: largest error/ });
  await expect(row.locator(".verdict")).toHaveText("matches");
  await row.getByRole("button").click();
  await expect(cellOf(page, "run").locator("canvas").first()).toBeVisible();
  await page.goBack();
  await expect(row.locator(".verdict")).toHaveText("matches");
});

test("the atlas sorts, follows its integrator, and opens rows as a comparison", async ({ page }) => {
  await page.goto("./?page=schemes");
  const limit = page.locator('[data-scheme="pade4"] [data-column="criticalCfl"]');
  await expect(limit).toHaveText(Math.sqrt(8 / 3).toFixed(3));
  await page.getByRole("combobox", { name: "Integrator" }).selectOption("rk3");
  await expect(limit).toHaveText("1.000");

  await page.getByRole("searchbox").fill("central compact lele");
  await page.getByRole("button", { name: /^Points, 1%/ }).click();
  await expect(page.locator("tbody th")).toHaveText([/Lele 10/, /Lele 6/, /Padé 4/]);
  await page.getByRole("checkbox", { name: /Lele 6/ }).check();
  await page.getByRole("checkbox", { name: /Padé 4/ }).check();
  await page.getByRole("button", { name: "Compare 2 schemes" }).click();
  await expect(cellOf(page, "wavenumber").first()).toContainText("Lele 6 needs 4 points per wavelength");
});
