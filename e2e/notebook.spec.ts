import { cellOf, expect, numberIn, open, settle, test, type } from "./app.ts";

const kinds = (page) => page.locator(".cell").evaluateAll((cells) => cells.map((cell) => cell.dataset.kind));

async function act(page, cell, action) {
  await cell.getByRole("button", { name: "Cell actions" }).click();
  await page.getByRole("menuitem", { name: action }).click();
}

test("cells are added, duplicated, moved and deleted, and all of it can be undone", async ({ page }) => {
  await open(page, { cells: [{ kind: "wavenumber" }] });
  await page.getByRole("button", { name: "Add cell" }).click();
  await page.getByRole("menuitem", { name: /^Text/ }).click();
  await page.getByLabel("Markdown").fill("# Waves\n\n$e^{ikx}$");
  await expect(cellOf(page, "text").locator(".katex")).toBeVisible();
  await act(page, cellOf(page, "text"), "Move up");
  await act(page, cellOf(page, "wavenumber"), "Duplicate");
  expect(await kinds(page)).toEqual(["text", "wavenumber", "wavenumber"]);
  await act(page, cellOf(page, "text"), "Delete");
  expect(await kinds(page)).toEqual(["wavenumber", "wavenumber"]);
  for (let count = 0; count < 3; count++) await page.keyboard.press("Control+z");
  expect(await kinds(page)).toEqual(["wavenumber", "text"]);
  await expect(page.getByRole("heading", { name: "Waves" })).toBeVisible();
  await page.getByRole("button", { name: "Redo" }).click();
  expect(await kinds(page)).toEqual(["text", "wavenumber"]);
});

test("an option tied to a new variable follows its slider", async ({ page }) => {
  await open(page, { cells: [{ kind: "wavenumber", schemes: ["cd2"], kh: 1 }] });
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByLabel("Source of kh").selectOption("new variable");
  await page.keyboard.press("Escape");
  await type(page.getByRole("group", { name: "Variables" }).getByLabel("kh value"), "pi/2");
  await expect.poll(() => numberIn(page.locator("output").first())).toBeCloseTo(2 / Math.PI, 4);
});

test("the share link is short, and opens the same in a fresh profile", async ({ page, browser }) => {
  const share = async (from) => {
    await from.getByRole("button", { name: "Share" }).click();
    const link = await from.getByLabel("Share link").inputValue();
    await from.keyboard.press("Escape");
    return link;
  };
  const seen = async (from) => {
    await settle(from);
    await from.evaluate(() => document.fonts.ready);
    return [
      await from.locator("output, .summary").allInnerTexts(),
      await from
        .locator(".cell canvas")
        .nth(4)
        .evaluate((map) => map.toDataURL()),
    ];
  };
  await open(page);
  expect((await share(page)).length).toBeLessThan(2000);
  await type(page.getByLabel("kh value"), "2.6");
  await type(page.getByLabel("Scheme parameter eta value"), "-0.25");
  await type(page.getByLabel("Notebook title"), "q-waves, week 3");
  const link = await share(page);

  const stranger = await browser.newPage({ viewport: page.viewportSize() });
  await stranger.goto(link);
  await expect(stranger.getByLabel("Notebook title")).toHaveValue("q-waves, week 3");
  await expect(async () => expect(await seen(stranger)).toEqual(await seen(page))).toPass();
  expect(await share(stranger)).toBe(link);
  await stranger.close();

  await expect(page).toHaveURL(link);
  await page.reload();
  await expect(page.getByLabel("kh value")).toHaveValue("2.6");
});

test("HTML in titles, names and Markdown stays text", async ({ page }) => {
  const html = '<img src="x" onerror="document.title = 1"><b>bold</b>';
  const markdown = `${html}\n\n[a](javascript:alert(1)) ![b](picture.png) $\\href{javascript:alert(1)}{c}$`;
  await open(page, {
    title: html,
    variables: { [html]: 1 },
    cells: [{ kind: "text", markdown }, { kind: "gsa", title: html, scheme: html }, { kind: html }],
  });
  await expect(page.locator(".prose")).toContainText("<b>bold</b>");
  await expect(cellOf(page, "gsa").getByRole("heading")).toHaveText(html);
  await expect(page.locator('main img, .variables img, b, a[href^="javascript"]')).toHaveCount(0);
});
