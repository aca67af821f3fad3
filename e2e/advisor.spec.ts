import { cellOf, expect, open, test } from "./app.ts";

test("one click confirms the advisor's winner by a run within the budget", async ({ page }) => {
  const advisor = {
    kind: "advisor",
    distance: 10,
    budget: 0.02,
    schemes: ["cd2", "lele6"],
    allSchemes: false,
  };
  await open(page, { format: 1, cells: [advisor] });
  await expect(cellOf(page, "advisor").locator(".summary")).toContainText("The cheapest is Lele 6");
  await page.getByRole("button", { name: "Confirm the winner by a run" }).click();
  const summary = cellOf(page, "run").locator(".summary");
  await expect(summary).toContainText(/The largest error .* is 0\.0(1\d*|2)\.$/);
});
