import { readFile } from "node:fs/promises";
import { cellOf, expect, open, test } from "./app.ts";

async function exported(page, button, item) {
  await button.focus();
  await button.press("Enter");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: item }).click(),
  ]);
  return readFile(await download.path());
}

const exportPlot = (page, kind, format) =>
  exported(page, cellOf(page, kind).getByRole("button", { name: "Export this plot" }).first(), format);

const readSvg = (page, file) =>
  page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    const count = (selector) => svg.querySelectorAll(selector).length;
    const texts = [...svg.querySelectorAll("text")].map((one) => one.textContent.replaceAll("\u200b", ""));
    return {
      texts,
      faults: count("parsererror, script, img, foreignObject"),
      images: count("image"),
      dashed: count("[stroke-dasharray]"),
    };
  }, String(file));

const notebook = {
  cells: [
    { kind: "wavenumber", schemes: ["cd2", "lele6"], width: "narrow" },
    { kind: "gsa", scheme: "lele6", width: "wide" },
  ],
};

test("a plot exports as SVG with real text, and as a large PNG", async ({ page }) => {
  await open(page, notebook);
  const lines = await readSvg(page, await exportPlot(page, "wavenumber", "SVG"));
  expect(lines).toMatchObject({
    faults: 0,
    images: 0,
    texts: expect.arrayContaining(["kh", "π/2", "Exact", "CD2", "Lele 6"]),
  });
  expect(lines.dashed).toBeGreaterThan(0);
  const map = await readSvg(page, await exportPlot(page, "gsa", "SVG"));
  expect(map).toMatchObject({
    faults: 0,
    images: 1,
    texts: expect.arrayContaining(["Nc", "|G|", "0.99", "unstable"]),
  });
  const png = await exportPlot(page, "gsa", "PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 3000]);
});

test("a plot's points and a cell's arrays export as CSV", async ({ page }) => {
  await open(page, notebook);
  const [header, ...rows] = String(await exportPlot(page, "wavenumber", "CSV"))
    .trim()
    .split("\n");
  expect(header).toBe("kh,Exact,CD2,Lele 6");
  const [kh, , ratio] = rows[70].split(",").map(Number);
  expect(ratio).toBeCloseTo(Math.sin(kh) / kh, 14);
  const data = await exported(
    page,
    cellOf(page, "gsa").getByRole("button", { name: "Cell actions" }),
    "Download data",
  );
  expect(String(data)).toMatch(/^cfl,kh,absG/);
});
