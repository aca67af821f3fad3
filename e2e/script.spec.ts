import { cellOf, expect, hashOf, open, settle, test } from "./app.ts";

const notebookOf = (source, variables = {}) => ({ variables, cells: [{ kind: "script", source }] });
const agree = (page) => page.getByRole("button", { name: "Run this script" });
const printed = (page) => page.getByRole("log", { name: "Printed by the script" });
const editor = (page) => cellOf(page, "script").locator(".view-lines");

async function write(page, text, keys = "ControlOrMeta+a") {
  await editor(page).click();
  await page.keyboard.press(keys);
  await page.keyboard.insertText(text);
}

test("a script from a link runs only once the reader agrees, and so do the reader's edits", async ({
  page,
}) => {
  const notebook = notebookOf('print("<img src=x>", variables.n * 2)', { n: 21 });
  await page.goto(`./?embed${hashOf(notebook)}`);
  await expect(agree(page)).toBeVisible();
  await open(page, notebook);
  await expect(editor(page)).toContainText("variables.n");
  await write(page, " + 1", "ControlOrMeta+End");
  await settle(page);
  await expect(printed(page)).toHaveCount(0);
  await page.reload();
  await agree(page).click();
  await expect(printed(page)).toHaveText("<img src=x> 42");

  await write(page, 'print("mine")');
  await expect(printed(page)).toHaveText("mine");
  await page.reload();
  await expect(printed(page)).toHaveText("mine");
  await open(page, notebookOf('print("theirs")'));
  await expect(agree(page)).toBeVisible();
  await expect(printed(page)).toHaveCount(0);
});

test("undo in the editor does not run what was never agreed to", async ({ page }) => {
  await open(page, notebookOf('print("theirs")'));
  await write(page, "print(1)");
  await agree(page).click();
  await expect(printed(page)).toHaveText("1");
  await editor(page).click();
  for (let step = 0; step < 3 && !(await agree(page).isVisible()); step++)
    await page.keyboard.press("ControlOrMeta+z");
  await expect(agree(page)).toBeVisible();
  await expect(printed(page)).toHaveCount(0);
});

test("the example draws, and the editor knows the library's types and the notebook's names", async ({
  page,
}) => {
  await open(page, notebookOf(undefined, { reynolds: 100 }));
  await expect(cellOf(page, "script").getByRole("cell", { name: "2.828" })).toBeVisible();
  const suggestions = page.locator(".suggest-widget");
  for (const [text, offered] of [
    ["predict({ cfl: 1, kh: 1 }).", "groupVelocity"],
    ["variables.", "reynolds"],
    ['criticalCfl({ scheme: "ouc', "oucs3"],
  ]) {
    await write(page, text);
    await page.keyboard.press("Control+Space");
    await expect(suggestions).toContainText(offered, { timeout: 30_000 });
    await page.keyboard.press("Escape");
  }
  const squiggles = page.locator(".squiggly-error");
  await write(
    page,
    "const ratio: number = wavenumber({ kh: variables.reynolds / 100 }).re; print(await ratio)",
  );
  await expect(printed(page)).toContainText("0.99");
  await expect(squiggles).toHaveCount(0);
  await write(page, "const ratio: string = wavenumber({ kh: 1 }).re");
  await settle(page);
  await expect(squiggles).toHaveCount(1);
  await write(page, 'print("before"); missing()');
  await expect(cellOf(page, "script").locator(".message.error")).toContainText("Line 1: ReferenceError");
  await expect(printed(page)).toHaveText("before");
});

test("an endless loop can be stopped, and leaves no worker behind", async ({ page }) => {
  await open(page, notebookOf("for (;;);"));
  await agree(page).click();
  const stop = page.getByRole("button", { name: "Stop" });
  await expect(stop).toBeVisible();
  const ended = Promise.race(page.workers().map((worker) => worker.waitForEvent("close").catch(() => {})));
  await stop.click();
  await expect(page.getByRole("button", { name: "Run again" })).toBeVisible();
  await ended;
  await write(page, 'print("free")');
  await expect(printed(page)).toHaveText("free");
});

test("a script finds no page, storage or network", async ({ page, context, baseURL }) => {
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  const source = `
    const names = ["fetch", "XMLHttpRequest", "WebSocket", "EventSource", "importScripts", "indexedDB", "caches", "localStorage",
      "document", "window", "self", "postMessage", "navigator", "location", "Worker", "WebAssembly"];
    const failure = await evaluate({ kind: "none" }).catch((error) => error);
    const roots = [print, variables, failure, differentiate(linspace(0, 1, 12)), await evaluate({ kind: "text" })];
    const tops = [globalThis, (0, eval)("this"), ...roots.map((root) => root.constructor.constructor("return this")())];
    print(tops.length, names.filter((name) => tops.some((top) => name in top)));
    print(await import(${JSON.stringify(new URL("probe.js", baseURL).href)}).then(() => "loaded", () => "refused"));`;
  await open(page, notebookOf(source));
  await agree(page).click();
  await expect(printed(page)).toHaveText("7 []\nrefused");
  expect(requests.filter((url) => url.includes("probe.js"))).toEqual([]);
});
