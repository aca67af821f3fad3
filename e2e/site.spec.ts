import { cellOf, expect, open, test, type } from "./app.ts";

const tab = (page, name) => page.getByRole("navigation", { name: "Site" }).getByRole("link", { name });
const titleOf = (page) => page.getByRole("textbox", { name: "Notebook title" });
const notes = { title: "Notes", cells: [{ kind: "text", source: "Mine" }] };

test("the open notebook outlasts a visit to the gallery, and to a preset", async ({ page }) => {
  await open(page, notes);
  await type(titleOf(page), "Edited");
  await tab(page, "Gallery").click();
  await expect(page.getByRole("heading", { level: 1, name: "Gallery" })).toBeFocused();
  await expect(page).toHaveTitle("Gallery · Stencilscope");
  await expect(tab(page, "Gallery")).toHaveAttribute("aria-current", "page");

  await tab(page, "Notebook").click();
  await expect(page).toHaveTitle("Edited · Stencilscope");
  await expect(page.getByRole("button", { name: "Undo" })).toBeEnabled();

  await page.goBack();
  const card = page.getByRole("link", { name: "Shock tube Sod's tube" });
  await card.click();
  await expect(titleOf(page)).toHaveValue("Shock tube: Sod's tube");
  await page.goBack();
  await expect(card).toBeInViewport();
  await page.goBack();
  await expect(titleOf(page)).toHaveValue("Edited");
  await page.goForward();
  await page.goForward();
  await expect(cellOf(page, "run").locator("canvas[data-paints]").first()).toBeVisible();
});

test("the gallery keeps its filters in its address, and fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("./?page=gallery&paper=wilkinson");
  await page.getByRole("button", { name: /^Elliptic/ }).click();
  await page.getByRole("searchbox").fill("stadium");
  await expect(page).toHaveURL(/\?page=gallery&paper=wilkinson&family=elliptic&search=stadium$/);
  await page.reload();
  await expect(page.locator(".card-name")).toContainText(["Stadium"]);
  await expect(tab(page, "Notebook")).toBeInViewport({ ratio: 1 });
  await expect(tab(page, "Papers")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await page.getByRole("searchbox").fill("no such thing");
  await page.getByRole("button", { name: "Show all cases" }).click();
  await expect(page).toHaveURL(/\?page=gallery$/);
  await expect(page.locator(".card").nth(300)).toBeAttached();
});

test("an edited preset survives a reload, and an unknown one is explained", async ({ page }) => {
  await page.goto("./?preset=jacobian.nothing");
  await expect(page.getByRole("alert")).toContainText("There is no preset");
  await expect(page).not.toHaveURL(/preset=/);

  await page.goto("./?preset=riemann-1d.sod");
  await type(titleOf(page), "My tube");
  await expect(page).toHaveURL(/\?preset=riemann-1d\.sod#./);
  await page.reload();
  await expect(titleOf(page)).toHaveValue("My tube");
});
