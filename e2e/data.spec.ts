import { cellOf, expect, open, settle, test } from "./app.ts";

const rows = Array.from({ length: 64 }, (_, at) => [
  at / 64,
  2 * Math.sin((Math.PI * at) / 32) + Math.cos(0.75 * Math.PI * at),
]);
const clean = `x,u\n${rows.join("\n")}\n`;

function drop(target, name, text) {
  return target.evaluate(
    (element, [fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], fileName));
      element.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}

test("a pasted table is analysed, starts a run and survives a reload", async ({ page }) => {
  await open(page, { cells: [{ kind: "data", ends: "periodic" }] });
  const cell = cellOf(page, "data");
  await cell.getByLabel("Table", { exact: true }).fill(clean.replace("0.5,", "0.5,oops"));
  await expect(cell.getByRole("alert")).toContainText('Line 34 has "oops');
  await cell.getByLabel("Table", { exact: true }).fill(clean);
  await expect(cell.locator(".summary")).toContainText("80% of the signal's energy");
  await cell.getByRole("button", { name: "Start a run from it" }).click();
  const run = cellOf(page, "run");
  await expect(run.locator(".summary")).toContainText("largest error");
  await run.getByRole("button", { name: "Settings" }).click();
  await run.getByLabel("Overlay", { exact: true }).selectOption("measured");
  await expect(run.locator("aside")).toContainText("measured");
  await page.reload();
  await settle(page);
  await expect(cell.getByLabel("Table", { exact: true })).toHaveValue(clean);
});

test("a spreadsheet's file is picked, and its headers stay text", async ({ page }) => {
  await open(page, { cells: [{ kind: "data", ends: "periodic" }] });
  const cell = cellOf(page, "data");
  const lines = rows.map(([x, u]) => `${u};${x};7`.replaceAll(".", ","));
  const buffer = Buffer.from(`\uFEFFMessung\r\n<img src=a>;X [m];Nr\r\n${lines.join("\r\n")}`, "utf16le");
  const choosing = page.waitForEvent("filechooser");
  await cell.getByRole("button", { name: "Choose a file" }).click();
  await (await choosing).setFiles({ name: "probe.csv", mimeType: "text/csv", buffer });
  await expect(cell.getByRole("alert")).toContainText("unclear which columns");
  await cell.getByLabel("Column of u").selectOption({ label: "<img src=a>" });
  await expect(cell.locator(".summary")).toContainText("80% of the signal's energy");
  await expect(cell.locator(".output")).toContainText("<img src=a>");
  await expect(cell.locator("img")).toHaveCount(0);
});

test("a table dropped on the page is a new cell, and one dropped on that cell replaces it", async ({
  page,
}) => {
  await open(page, { cells: [{ kind: "text", markdown: "Mine" }] });
  await drop(page.locator("main"), "probe.csv", clean);
  const cell = cellOf(page, "data");
  await expect(cell.locator(".summary")).toContainText("of the signal's energy");
  await drop(cell.getByLabel("Table", { exact: true }), "gap.csv", clean.replace(`${rows[9]}\n`, ""));
  await expect(cell.getByRole("status")).toContainText("uneven at line 11");
  await expect(page.locator(".cell")).toHaveCount(2);
});
