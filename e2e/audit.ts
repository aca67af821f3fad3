/** What the tests of accessibility ask of any view. */
import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** Waits until every plot has its summary, which is the last thing that a page does. */
export async function rest(page: Page): Promise<void> {
  await expect(page.locator('[data-activity="working"]')).toHaveCount(0, { timeout: 150_000 });
  await expect(page.locator(".plot canvas:not([aria-description])")).toHaveCount(0);
}

/** Runs every rule of axe in the light theme, and those on colour in the dark one, on the page or on the part that a selector names. */
export async function audit(page: Page, view: string, part: string = "html"): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    // The app has no frames, so axe needs no second page to gather its results in.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await axe.include(part).analyze();
    const findings = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id}: ${target} ${failureSummary}`),
      );
    expect.soft(findings, `${view}, ${colorScheme}`).toEqual([]);
  }
}

/** A phone widens its window to fit what overflows, so the page is compared with the screen. */
export async function fitsScreen(page: Page, view: string): Promise<void> {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, `width of ${view}`).toBeLessThanOrEqual(page.viewportSize()?.width ?? 0);
}
