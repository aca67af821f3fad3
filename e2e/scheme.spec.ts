import { cellOf, expect, inkOf, open, settle, test, type } from "./app.ts";

const PATTERN = "alpha f'[-1] + f'[0] + alpha f'[1] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h)";

const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const orderOf = (cell) => cell.locator(".accuracy strong").first();
const editorOf = (cell) => cell.locator(".view-lines");

async function retype(cell, source) {
  await editorOf(cell).click();
  await cell.page().keyboard.press("ControlOrMeta+A");
  await cell.page().keyboard.insertText(source);
}

test("a scheme from a paper is solved, charted, raced, renamed and exported", async ({ page }) => {
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  await open(page);
  expect(scripts.join()).not.toMatch(/CodeEditor|monaco/);
  await button(page, "Add cell").click();
  await page.getByRole("menuitem", { name: /^Your own scheme/ }).click();
  const cell = cellOf(page, "scheme");
  await expect(cell.locator(".summary")).toContainText("mine is");
  await expect(cell).toBeInViewport({ ratio: 0.99 });

  await retype(cell, PATTERN);
  await expect(orderOf(cell)).toHaveText("Order 6");
  expect(scripts.join()).toMatch(/CodeEditor|monaco/);
  await expect(cell.getByRole("img", { name: /^Stencil/ })).toHaveAccessibleName(
    /1\/3 at -1.*7\/9 at 1, 1\/36 at 2/,
  );
  await expect(cell.locator(".accuracy")).toContainText("2100");
  await expect(cell.locator(".summary")).toContainText("1.42");
  expect(await inkOf(cell.locator(".plot canvas").first())).toBeGreaterThan(0.005);

  await button(cell, "Export code").click();
  await expect(page.locator(".listing")).toContainText("scipy");
  await page.keyboard.press("Escape");
  await button(cell, "Maps").click();
  await expect(cellOf(page, "gsa").last()).toBeInViewport({ ratio: 0.9 });
  await button(cell, "Race against Lele 6").click();
  await type(cell.getByLabel("Scheme name"), "paper");
  await settle(page);
  for (const kind of ["gsa", "run"]) {
    await expect(
      cellOf(page, kind).last().getByRole("combobox", { name: "Scheme", exact: true }),
    ).toHaveValue("paper");
  }
  await expect(cellOf(page, "run").last()).toContainText("Lele 6");
  await expect(page.locator(".message.error")).toHaveCount(0);
});

test("the editor completes, underlines, and asks which reading is meant", async ({ page }) => {
  await open(page, { cells: [{ kind: "scheme", source: "" }] });
  const cell = cellOf(page, "scheme");
  await editorOf(cell).click();
  await page.keyboard.type("penta");
  await expect(page.locator(".suggest-widget")).toContainText("pentadiagonal");
  await page.keyboard.press("Enter");
  await expect(orderOf(cell)).toHaveText("Order 10");

  await retype(cell, "f'[0] = 1/2 f[1]/h - 1/3 f[-1]/h");
  await expect(orderOf(cell)).toHaveText("Inconsistent");
  await expect(cell.locator(".squiggly-warning").first()).toBeVisible();

  await retype(cell, "f'[0] = 0,5 (f[1] - f[-1])/h");
  await expect(cell.locator(".squiggly-error").first()).toBeVisible();
  await cell.getByRole("list", { name: "Health report" }).getByRole("button", { name: "Write 0.5" }).click();
  await expect(orderOf(cell)).toHaveText("Order 2");
});

test("the builder, the sliders and the derived closure all write the source", async ({ page }) => {
  await open(page, { cells: [{ kind: "scheme", source: `${PATTERN}\norder 4` }] });
  const cell = cellOf(page, "scheme");
  await cell.getByRole("slider", { name: "alpha" }).fill("0.25");
  await expect(editorOf(cell)).toContainText("alpha = 0.25");
  await expect(orderOf(cell)).toHaveText("Order 4");

  await button(cell, "Builder").click();
  await button(cell, "f at 3").click();
  await expect(button(cell, "f at -3")).toHaveAttribute("aria-pressed", "true");
  await button(cell, "f at -3").click();
  await button(cell, "Builder").click();
  await settle(page);
  await button(cell, "Derive closures").click();
  await expect(editorOf(cell)).toContainText("left 0:");
  await cell.getByLabel("Row shown").selectOption("Left wall, node 1");
  await expect(cell.locator(".stencil .wall")).toBeVisible();

  await button(cell, "Cell actions").click();
  await page.getByRole("menuitem", { name: "Duplicate" }).click();
  await expect(page.getByLabel("Scheme name").last()).toHaveValue("mine-2");
});

test("a catalogue scheme opens as a copy that every picker offers", async ({ page }) => {
  await open(page, { cells: [{ kind: "gsa", scheme: "lele6" }] });
  await button(page, "Formula, order and closure").click();
  await expect(page.getByRole("list", { name: "Health report" })).toContainText("at the wall is 3");
  await page.getByLabel("Closure", { exact: true }).selectOption("E4-AC5");
  await page.getByLabel("Row at the end node").selectOption("E3");
  await expect(page.locator(".scheme-card h3")).toContainText("E3-AC5");
  await button(page, "Edit a copy").click();
  const cell = cellOf(page, "scheme");
  await expect(orderOf(cell)).toHaveText("Order 6");
  await expect(cell).toBeInViewport({ ratio: 0.9 });

  const maps = cellOf(page, "gsa");
  const summary = await maps.locator(".summary").innerText();
  await maps.getByRole("combobox", { name: "Scheme", exact: true }).selectOption("my-lele6");
  await settle(page);
  await expect(maps.locator(".summary")).toHaveText(summary, { useInnerText: true });
  await button(maps, "Formula, order and closure").click();
  await expect(page.locator(".scheme-card h3")).toHaveText("my-lele6 order 6");
});
