import { readFile } from "node:fs/promises";
import jsQR from "jsqr";
import { cellOf, expect, hashOf, open, settle, test, type } from "./app.ts";

const small = (title) => ({ title, cells: [{ kind: "wavenumber" }] });
const title = (page) => page.getByLabel("Notebook title");

async function rename(page, text) {
  await type(title(page), text);
  await expect(page.locator(".keeping")).toHaveText("Saved");
}

async function expectStored(page, titles) {
  await page.getByRole("button", { name: "Notebooks" }).click();
  await expect(page.locator(".notebooks li span")).toHaveText(titles);
  await page.keyboard.press("Escape");
}

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFile(await download.path());
}

test("work survives a reload at once, and a return to the bare address", async ({ page, context }) => {
  await open(page, small("First"));
  await rename(page, "Second");
  await page.reload();
  await expect(title(page)).toHaveValue("Second");
  await type(title(page), "Third");
  await page.reload();
  await expect(title(page)).toHaveValue("Third");
  await expectStored(page, ["Third"]);
  const later = await context.newPage();
  await later.goto("./");
  await expect(title(later)).toHaveValue("Third");
});

test("a save that lands while a slow reload is under way is neither lost nor doubled", async ({ page }) => {
  await open(page, small("First"));
  // The old page lives on until the new one arrives, long enough to save.
  await page.route("/", (route) => setTimeout(() => route.continue(), 1200));
  for (const text of ["Second", "Third"]) {
    await type(title(page), text);
    await page.reload();
    await expect(title(page)).toHaveValue(text);
  }
  await rename(page, "Fourth");
  await expectStored(page, ["Fourth"]);
});

test("a link never overwrites local work, even when it is edited", async ({ page }) => {
  await open(page, small("Mine"));
  await rename(page, "Mine, edited");
  await page.goto(`./${hashOf(small("Theirs"))}`);
  await expect(title(page)).toHaveValue("Theirs");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await expectStored(page, ["Mine, edited"]);
  await rename(page, "Theirs, edited");
  await expectStored(page, ["Theirs, edited", "Mine, edited"]);
  await page.goBack();
  await expect(title(page)).toHaveValue("Mine, edited");
});

test("two tabs on one notebook keep both versions", async ({ page, context }) => {
  await open(page, small("Start"));
  await rename(page, "Common");
  const other = await context.newPage();
  await other.goto("./");
  await expect(title(other)).toHaveValue("Common");
  await rename(page, "Left");
  await rename(other, "Right");
  await expect(other.locator(".notices")).toContainText("another tab");
  await rename(page, "Left again");
  await expectStored(page, ["Left again", "Right"]);
});

test("a deleted notebook can be brought back", async ({ page }) => {
  await open(page, small("Start"));
  await rename(page, "Precious");
  await page.getByRole("button", { name: "Notebooks" }).click();
  await page.getByRole("button", { name: "Delete Precious" }).click();
  await expect(page.locator(".notebooks li")).toHaveCount(0);
  await page.locator(".notices").getByRole("button", { name: "Undo" }).click();
  await expectStored(page, ["Precious"]);
});

const refusals = {
  blocked: () =>
    Object.defineProperty(window, "indexedDB", {
      get: () => {
        throw new DOMException("", "SecurityError");
      },
    }),
  full: () =>
    (IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    }),
};
for (const [state, refuse] of Object.entries(refusals)) {
  test(`${state} storage gives a warning and a download`, async ({ page }) => {
    await page.addInitScript(refuse);
    await open(page, small("Start"));
    await type(title(page), "At risk");
    await expect(page.getByRole("alert")).toContainText("full or blocked");
    const file = await downloaded(page, page.getByRole("button", { name: "Download", exact: true }));
    expect(JSON.parse(file).title).toBe("At risk");
  });
}

test("a notebook stored in format 1 opens whole", async ({ page }) => {
  const record = JSON.parse(await readFile("e2e/fixtures/stored-format-1.json", "utf8"));
  await open(page, small("Start"));
  await rename(page, "Makes the database");
  await page.evaluate((value) => {
    const opening = indexedDB.open("stencilscope");
    return new Promise((resolve) => {
      opening.onsuccess = () =>
        (opening.result
          .transaction("notebooks", "readwrite")
          .objectStore("notebooks")
          .put(value, "old").onsuccess = () => resolve());
    });
  }, record);
  await page.getByRole("button", { name: "Notebooks" }).click();
  await page.getByRole("button", { name: new RegExp(`^${record.notebook.title}`) }).click();
  await expect(title(page)).toHaveValue(record.notebook.title);
  await page.getByRole("button", { name: "Notebooks" }).click();
  const file = await downloaded(page, page.getByRole("button", { name: "Save as a file" }));
  expect(JSON.parse(file)).toMatchObject(record.notebook);
  await settle(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("files open by picker or drop, also as Windows saves them, and a bad one changes nothing", async ({
  page,
}) => {
  await open(page, small("Start"));
  await page.getByRole("button", { name: "Notebooks" }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Open a file" }).click(),
  ]);
  const buffer = Buffer.from(`\uFEFF${JSON.stringify(small("Wellenzahl ü"))}\r\n`, "utf16le");
  await chooser.setFiles({ name: "waves.json", mimeType: "application/json", buffer });
  await expect(title(page)).toHaveValue("Wellenzahl ü");
  const drop = (text) =>
    page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], "dropped.json"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, text);
  await drop(JSON.stringify(small("Dropped")));
  await expect(title(page)).toHaveValue("Dropped");
  await drop('{"cells": [');
  await expect(page.getByRole("alert")).toContainText('"dropped.json" could not be opened');
  await expect(title(page)).toHaveValue("Dropped");
});

test("the QR code scans to the link", async ({ page }) => {
  await open(page);
  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByLabel("Share link").inputValue();
  await page.getByRole("button", { name: "QR code" }).click();
  const picture = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { width, height, grey } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return {
      width: image.width,
      height: image.height,
      grey: data.filter((_, index) => index % 4 === 0).join(),
    };
  }, picture.toString("base64"));
  const pixels = Uint8ClampedArray.from(grey.split(",").flatMap((value) => [value, value, value, 255]));
  expect(jsQR(pixels, width, height)?.data).toBe(link);
});

test("the embed code shows live cells in another page, and stores nothing", async ({ page }) => {
  await open(page, {
    ...small('A "quoted" <title>'),
    cells: [{ kind: "wavenumber", schemes: ["cd2"], kh: 1 }],
  });
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: "Embed" }).click();
  const code = await page.getByLabel("Embed code").inputValue();
  await page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<h1>Course</h1>${code}` }),
  );
  await page.goto("./course.html");
  await expect(page.locator("iframe")).toHaveAttribute("title", 'A "quoted" <title>');
  const frame = page.frameLocator("iframe");
  await type(frame.getByLabel("kh value"), "pi/2");
  await expect(cellOf(frame, "wavenumber").locator("output").first()).toHaveText("0.63662");
  await expect(frame.getByRole("link", { name: "Open in Stencilscope" })).toBeVisible();
  await expect(frame.getByRole("button", { name: /Share|Add cell/ })).toHaveCount(0);
  await page.waitForTimeout(600);
  await open(page);
  await expect(title(page)).toHaveValue("Playground");
});
