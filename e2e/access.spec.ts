import { cellOf, expect, open, test } from "./app.ts";
import { fitsScreen, rest } from "./audit.ts";

test.use({ reducedMotion: "reduce" });

const FIELD = { kind: "run", problem: "heat-3d", params: { nodes: 9 } };
const nameOf = (locator) => locator.getAttribute("aria-label");

test("the keyboard reaches the marker, the zoom, the table, the film and the cells", async ({ page }) => {
  const { keyboard } = page;
  const voice = page.locator(".announcer");
  await open(page);
  await rest(page);
  await expect(voice).toBeEmpty();
  await keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to the content" })).toBeInViewport({ ratio: 1 });
  await keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();

  const run = cellOf(page, "run");
  const time = run.getByRole("slider", { name: "Time" });
  await expect(run.getByRole("button", { name: "Play" })).toBeVisible();
  await time.press("Home");
  await run.getByRole("button", { name: "Step forward" }).press("Enter");
  await expect(time).toHaveValue("1");
  await run.locator(".tabs button").nth(1).press("Space");
  await expect(run.locator(".tabs button").nth(1)).toHaveAttribute("aria-pressed", "true");
  await expect(run.locator(".tabs button").nth(1)).toBeFocused();

  const map = cellOf(page, "gsa").locator(".plot").first();
  const canvas = map.locator("canvas");
  const whole = (await canvas.getAttribute("aria-description")).match(/Across, .*?; up, .*?\. /)[0];
  await map.getByRole("button", { name: /^Zoom/ }).press("Enter");
  await expect(canvas).toBeFocused();
  await keyboard.press("+");
  await expect(canvas).toHaveAccessibleDescription(/kh from 0\.78\d* to 2\.35/);
  await keyboard.press("ArrowUp");
  // From 0.35π to 0.85π.
  await expect(canvas).toHaveAccessibleDescription(/kh from 1\.(1|099) to 2\.67/);
  await keyboard.press("-");
  await expect.poll(() => canvas.getAttribute("aria-description")).toContain(whole);

  await keyboard.press("Tab");
  const marker = map.getByRole("button", { name: /^Marker/ });
  await expect(marker).toBeFocused();
  const before = await nameOf(marker);
  await keyboard.press("Shift+ArrowUp");
  await expect(marker).not.toHaveAccessibleName(before);
  await expect(voice).toContainText(/: \d\.\d{4,}\./);

  await map.getByRole("button", { name: "Summary and table" }).press("Enter");
  const table = page.getByRole("dialog").getByRole("table");
  await expect(table).toHaveAccessibleName(/11 × 21 of \d+ × \d+ nodes/);
  await expect(table.getByRole("rowheader")).toHaveCount(21);
  await keyboard.press("Escape");

  const actions = page.locator(".cell").first().getByRole("button", { name: "Cell actions" });
  await actions.press("Enter");
  await page.getByRole("menuitem", { name: "Move down" }).press("Enter");
  await expect(page.locator(".cell").nth(1).getByRole("button", { name: "Cell actions" })).toBeFocused();
  await expect(voice).toContainText("Moved to place 2");
  await keyboard.press("Enter");
  await page.getByRole("menuitem", { name: "Delete" }).press("Enter");
  await expect(page.locator(".cell").nth(1)).toBeFocused();
});

test("a film is described only once it stops, and a fault is said once it has settled", async ({ page }) => {
  await open(page, { format: 1, cells: [{ kind: "run" }] });
  await rest(page);
  const canvas = page.locator(".plot canvas");
  await page.getByRole("button", { name: "Play" }).press("Enter");
  await expect(canvas).not.toHaveAttribute("aria-description");
  await page.keyboard.press("Enter");
  await expect(canvas).toHaveAccessibleDescription(/^Plot of \d series\. Across, x from/);
  await expect(page.locator(".announcer")).toBeEmpty();
  await open(page, { format: 1, cells: [{ kind: "gsa", scheme: "nonesuch" }] });
  await expect(page.locator(".announcer")).toContainText("nonesuch");
});

test("the keyboard builds a stencil, and moves a cut and a slice", async ({ page }) => {
  await open(page, { format: 1, cells: [{ kind: "scheme" }, FIELD] });
  const cut = page.getByRole("button", { name: /^The cut/ });
  const before = await nameOf(cut);
  await cut.press("ArrowUp");
  await expect(cut).not.toHaveAccessibleName(before);
  const slice = page.getByRole("slider", { name: "Position of the slice" });
  await slice.press("End");
  await expect(slice).toHaveAttribute("aria-valuetext", "1");
  await page.getByRole("button", { name: "Builder" }).press("Enter");
  const node = page
    .getByRole("group", { name: "Stencil builder" })
    .getByRole("button", { name: /^f at .?3/ })
    .first();
  await node.press("Space");
  await expect(node).toHaveAttribute("aria-pressed", "true");
  await expect(node).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("a finger drags the marker and the cut, and scrolls the page from the bare plot", async ({ page }) => {
    await open(page, { format: 1, cells: [{ kind: "gsa" }, FIELD] });
    await rest(page);
    await fitsScreen(page, "a map and a field");
    const session = await page.context().newCDPSession(page);
    /** Swipes upward from a share of the target's width, and says how far the page has scrolled. */
    async function swipe(target, share) {
      await target.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const [box, start] = [await target.boundingBox(), await page.evaluate(() => scrollY)];
      const touch = (type, travel) =>
        session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints:
            type === "touchEnd" ? [] : [{ x: box.x + share * box.width, y: box.y + box.height / 2 - travel }],
        });
      await touch("touchStart", 0);
      for (const travel of [15, 30, 45]) await touch("touchMove", travel);
      await touch("touchEnd");
      return async () => (await page.evaluate(() => scrollY)) - start;
    }
    const marker = page.getByRole("button", { name: /^Marker/ }).first();
    for (const handle of [page.getByRole("button", { name: /^The cut/ }), marker]) {
      const before = await nameOf(handle);
      const scrolled = await swipe(handle, 0.5);
      await expect(handle).not.toHaveAccessibleName(before);
      expect(await scrolled()).toBe(0);
    }
    const placed = await nameOf(marker);
    await expect.poll(await swipe(page.locator("canvas").first(), 0.95)).toBeGreaterThan(10);
    await expect(marker).toHaveAccessibleName(placed);

    const small = await page
      .locator("button, select, input")
      .evaluateAll((controls) =>
        controls
          .filter(
            ({ offsetWidth, offsetHeight }) => offsetWidth > 0 && Math.min(offsetWidth, offsetHeight) < 24,
          )
          .map(({ outerHTML }) => outerHTML),
      );
    expect(small).toEqual([]);
  });
});
