import { cellOf, drag, expect, inkOf, numberIn, open, settle, test } from "./app.ts";

const convection = (params = {}, options = {}) => ({
  cells: [{ kind: "run", problem: "convection-2d", params: { nodes: 40, steps: 20, ...params }, ...options }],
});

const figure = (page, id) => page.locator(`[data-figure="${id}"]`);
const time = (page) => page.getByRole("slider", { name: "Time", exact: true });

async function pointAt(canvas, [x, y]) {
  const box = await canvas.boundingBox();
  return [box.x + x * box.width, box.y + (1 - y) * box.height];
}

/** The numbers in the read-out under the pointer. */
async function hover(page, canvas, shares) {
  await page.mouse.move(...(await pointAt(canvas, shares)));
  const values = page.getByRole("tooltip").locator("dd");
  await expect(values).toHaveCount(3);
  return Promise.all((await values.all()).map(numberIn));
}

const pixelAt = (canvas, shares) =>
  canvas.evaluate(
    (element, [x, y]) => [
      ...element.getContext("2d").getImageData(x * element.width, (1 - y) * element.height, 1, 1).data,
    ],
    shares,
  );

test("cut and probes follow the pointer, recompute nothing, and come back from the link", async ({
  page,
}) => {
  await open(page, convection());
  const map = figure(page, "solution 0").locator("canvas");
  await time(page).fill("7");
  await drag(page, map, [0.1, 0.82], [0.9, 0.825]);
  await expect(figure(page, "solution cut")).toContainText("Cut along y = 0.8");
  await drag(page, map, [0.5, 0.82], [0.5, 0.718]);
  await expect(figure(page, "solution cut")).toContainText("Cut along y = 0.7");
  await page.getByRole("button", { name: /^The cut/ }).press("ArrowUp");
  await expect(figure(page, "solution cut")).toContainText("Cut along y = 0.725");

  await page.mouse.click(...(await pointAt(map, [0.205, 0.103])));
  await expect(page.getByRole("button", { name: /^Probe 2 at 0.2, 0.1\./ })).toBeVisible();
  const before = page.url();
  await page.getByRole("button", { name: /^Probe 1/ }).press("Delete");
  await expect(figure(page, "solution probes")).toContainText("Probe at (0.2, 0.1)");
  // A fresh run would have left the frame that was picked.
  await page.waitForTimeout(1200);
  await expect(time(page)).toHaveValue("7");

  expect(page.url()).not.toBe(before);
  await page.reload();
  await settle(page);
  await expect(figure(page, "solution cut")).toContainText("Cut along y = 0.725");
  await expect(figure(page, "solution probes")).toContainText("Probe at (0.2, 0.1)");
});

test("a curvilinear mesh is painted where it lies, and hovering finds its nodes", async ({ page }) => {
  await open(
    page,
    convection(
      { initial: "x - 1", skew: 1, boundary: "inflow", nodes: 21, steps: 0 },
      { inspect: { contours: false } },
    ),
  );
  const map = figure(page, "solution 0").locator("canvas");
  await expect.poll(() => inkOf(map)).toBeCloseTo(0.5, 1);
  const [[coldRed, , coldBlue], [hotRed, , hotBlue]] = [
    await pixelAt(map, [0.2, 0.1]),
    await pixelAt(map, [0.8, 0.9]),
  ];
  expect([coldBlue > coldRed, hotRed > hotBlue]).toEqual([true, true]);
  // One x has one colour, though the grid lines lean.
  expect(await pixelAt(map, [0.3, 0.1])).toEqual(await pixelAt(map, [0.3, 0.45]));
  expect(await hover(page, map, [0.75, 0.8])).toEqual([1.5, 0.8, 0.5]);
  await page.mouse.move(...(await pointAt(map, [0.1, 0.9])));
  await expect(page.getByRole("tooltip")).toHaveCount(0);

  const picture = () => map.evaluate((element) => element.toDataURL());
  const bare = await picture();
  await page.getByRole("button", { name: "Mesh lines" }).click();
  await expect.poll(picture).not.toBe(bare);
});

test("a three-dimensional field is sliced along any axis", async ({ page }) => {
  await open(page, { cells: [{ kind: "run", problem: "heat-3d", params: { nodes: 17 } }] });
  const map = cellOf(page, "run").locator(".plot-map canvas");
  await time(page).fill("1");
  await time(page).fill("0");
  expect(await hover(page, map, [0.5, 0.5])).toEqual([0.5, 0.5, 1]);
  await page.getByRole("group", { name: "Axis of the slice" }).getByRole("button", { name: "x" }).click();
  await page.getByRole("slider", { name: "Position of the slice" }).fill("4");
  await expect(map).toHaveAttribute("aria-label", /z against y/);
  expect((await hover(page, map, [0.5, 0.5]))[2]).toBeCloseTo(Math.sin(Math.PI / 4), 5);
});

test("schemes play side by side on one colour scale, and fit a phone", async ({ page }) => {
  await open(page, convection({ steps: 80 }, { compare: ["ud1"], view: "error" }));
  const [first, second] = [0, 1].map((track) => figure(page, `error ${track}`));
  const paints = async () => Number(await second.locator("canvas").getAttribute("data-paints"));
  const start = await paints();
  await expect.poll(paints).toBeGreaterThan(start + 5);
  await time(page).fill("80");
  await expect(second.locator(".colour-bar")).toHaveText(await first.locator(".colour-bar").textContent());
  expect((await first.boundingBox()).y).toBe((await second.boundingBox()).y);

  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  await expect.poll(async () => (await second.locator("canvas").boundingBox()).width).toBeGreaterThan(250);
});
