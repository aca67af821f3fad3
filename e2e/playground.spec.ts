import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";
import { cellOf, drag, expect, inkOf, numberIn, open, settle, test, type } from "./app.ts";

const maps = (page) => cellOf(page, "gsa").locator("canvas");
const reading = (page, row, column) =>
  numberIn(cellOf(page, "run").locator("tbody tr").nth(row).locator("td").nth(column));

async function expectAlive(page) {
  await expect(page.locator("canvas[data-paints]")).toHaveCount(6);
  for (const canvas of await page.locator("canvas").all()) {
    await expect(canvas).toBeInViewport({ ratio: 1 });
    expect(await inkOf(canvas)).toBeGreaterThan(0.005);
  }
  await expect(page.locator(".stage:has(g.xtick)")).toHaveCount(6);
  const clock = page.locator(".clock");
  await expect(clock).not.toHaveText(await clock.innerText(), { useInnerText: true });
}

test("the first screen is alive, with nothing to scroll for", async ({ page }) => {
  await open(page);
  for (const name of ["Scheme", "Integrator", "Problem"]) {
    await expect(page.getByRole("combobox", { name, exact: true })).toBeInViewport({ ratio: 1 });
  }
  await expectAlive(page);
  // Sagaut et al. (2023): with RK4 this scheme is stable up to 1.28.
  await expect(cellOf(page, "gsa")).toContainText(/Stable up to N\s?c\s=\s1\.28/);
});

test("in the q-wave region the packet runs backwards, as predicted", async ({ page }) => {
  await open(page);
  await drag(page, maps(page).last(), [0.25, 0.32], [0.25, 2.6 / Math.PI]);
  expect(Number(await page.getByLabel("kh value").inputValue())).toBeCloseTo(2.6, 1);
  await settle(page);
  await page.getByRole("slider", { name: "Time" }).fill("25");
  const [predicted, measured] = [await reading(page, 0, 0), await reading(page, 0, 1)];
  expect(predicted).toBeLessThan(-0.5);
  expect(Math.abs(measured / predicted - 1)).toBeLessThan(0.03);
  expect(await reading(page, 1, 1)).toBeCloseTo(await reading(page, 1, 0), 3);
  expect(await numberIn(cellOf(page, "gsa").locator("output").last())).toBeCloseTo(predicted, 3);
  const labels = await page.locator(".marker-handle").evaluateAll((all) => all.map((one) => one.ariaLabel));
  expect(new Set(labels.map((label) => /kh = [\d.]+/.exec(label)[0])).size).toBe(1);
});

test("past |G| = 1 the app warns, and then the run blows up", async ({ page }) => {
  await open(page);
  await drag(page, maps(page).first(), [0.25, 0.32], [0.72, 0.32]);
  const run = cellOf(page, "run");
  await expect(run.locator(".warning")).toContainText(/blow up/);
  await expect(run.locator(".diverged")).toContainText(/step \d+/);
  expect(await inkOf(run.locator("canvas"))).toBeGreaterThan(0.005);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(run.locator(".message")).toHaveCount(0);
});

test("a parameter, a scheme and an integrator each change the maps", async ({ page }) => {
  await open(page);
  const gsa = cellOf(page, "gsa");
  await page.getByRole("slider", { name: "Scheme parameter eta" }).fill("-2");
  await expect(gsa).toContainText(/=\s1\.30?\b/);
  await page.getByRole("combobox", { name: "Scheme", exact: true }).selectOption("lele6");
  await expect(gsa).toContainText(/=\s1\.42/);
  await page.getByRole("button", { name: "Formula, order and closure" }).click();
  await expect(page.getByRole("dialog")).toContainText("order 6");
  await expect(page.getByRole("dialog").locator("cite")).toContainText("Lele");
  await expect(page.getByRole("dialog").locator(".katex").first()).toBeVisible();
  await page.keyboard.press("Escape");
  await page.getByRole("combobox", { name: "Integrator" }).selectOption("rk3");
  // √3 over the scheme's largest k_eq h, 1.9894.
  await expect(gsa).toContainText(/=\s0\.87/);
});

test("the marker follows the keyboard, hovering reads out, and zoom recomputes", async ({ page }) => {
  await open(page);
  await cellOf(page, "gsa").locator(".marker-handle").first().press("Shift+ArrowRight");
  expect(Number(await page.getByLabel("N_c value").inputValue())).toBeGreaterThan(0.35);
  const plot = cellOf(page, "gsa").locator(".plot").first();
  await plot.locator(".marker").hover();
  await expect(page.getByRole("tooltip")).toContainText("|G|");
  await plot.getByRole("button", { name: "Zoom: drag a box" }).click();
  await expect.poll(() => plot.locator(".axes").evaluate((axes) => axes.layout.dragmode)).toBe("zoom");
  await drag(page, plot.locator("canvas"), [0.5, 0.5], [0.75, 0.75]);
  await cellOf(page, "gsa").getByRole("button", { name: "Settings" }).click();
  const range = page.getByRole("dialog").locator("input.numbers").first();
  const [from, to] = (await range.inputValue()).split(",").map(Number);
  expect(from).toBeCloseTo(1, 1);
  expect(to).toBeCloseTo(1.5, 1);
});

test("a run can be paused, stepped, scrubbed and seen in every view", async ({ page }) => {
  await open(page);
  const run = cellOf(page, "run");
  await run.getByRole("button", { name: "Pause", exact: true }).click();
  await expect(run.getByRole("button", { name: "Play" })).toBeVisible();
  await run.getByRole("slider", { name: "Time" }).fill("0");
  await expect(run.locator(".clock")).toContainText("step 0");
  await run.getByRole("button", { name: "Step forward" }).click();
  // The 800 steps are thinned to at most 240 frames.
  await expect(run.locator(".clock")).toContainText(/step [34]$/);
  await run.getByRole("slider", { name: "Time" }).press("End");
  for (const tab of await run.locator(".tabs button").all()) {
    await tab.click();
    await expect(tab).toHaveAttribute("aria-pressed", "true");
    await expect.poll(() => inkOf(run.locator("canvas"))).toBeGreaterThan(0.003);
  }
  await expect(run.locator(".clock")).toContainText("step 800");
});

test("under a sub-path with no special headers, the site works and Stop stops", async ({ page }) => {
  const files = sirv("dist/app");
  const server = createServer((request, response) => {
    if (!request.url.startsWith("/course/week-3/")) return void response.writeHead(404).end();
    request.url = request.url.replace("/course/week-3", "");
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/course/week-3/`);
    await expectAlive(page);
    expect(await page.evaluate(() => typeof SharedArrayBuffer)).toBe("undefined");
    const run = cellOf(page, "run");
    await run.getByRole("button", { name: "Settings" }).click();
    await type(page.getByRole("dialog").getByRole("textbox", { name: /^Steps/ }), "5000000");
    await page.keyboard.press("Escape");
    await run.getByRole("button", { name: "Pause computing" }).click();
    await run.getByRole("button", { name: "Resume computing" }).click();
    await run.getByRole("button", { name: "Stop" }).click();
    await expect(run).toContainText("Stopped at");
    await page.getByRole("button", { name: "Undo" }).click();
    await expect(run.locator(".summary")).toBeVisible();
  } finally {
    server.close().closeAllConnections();
  }
});

test("on a phone nothing spills over the edge", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
