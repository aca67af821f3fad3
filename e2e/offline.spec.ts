import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { cellOf, expect, settle, test, type } from "./app.ts";

test.use({ serviceWorkers: "allow" });

const APP = process.env.STENCILSCOPE_APP ?? "dist/app";
const BASE = "/any/path/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A host of the built site. Each version has its assets in a folder of its own, and the last one's are gone. */
async function startHost() {
  const host = { serving: "first", asked: [] };
  const server = createServer((request, response) => {
    if (host.serving === "nothing") return request.socket.destroy();
    if (host.serving === "another program")
      return response.writeHead(200, { "Content-Type": "text/html" }).end("<h1>Another program</h1>");
    const name = request.url.split("?")[0].slice(BASE.length) || "index.html";
    const folder = `assets/${host.serving}/`;
    const file = join(APP, name.replace(folder, "assets/"));
    host.asked.push(name);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, {
      "Content-Type": TYPES[extname(name)] ?? "application/octet-stream",
      "Cache-Control": "no-store",
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    });
    if (name !== "index.html" && name !== "service-worker.js") return response.end(readFileSync(file));
    const text = readFileSync(file, "utf8").replace(/"revision":"/g, `$&${host.serving}`);
    response.end(text.replace(/("(?:\.\/)?)assets\//g, `$1${folder}`));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(host, {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    close: () => server.close().closeAllConnections(),
  });
}

const storedFolders = (page) =>
  page.evaluate(async () => {
    const requests = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return [...new Set(requests.flat().flatMap(({ url }) => url.match(/assets\/(\w+)\//)?.[1] ?? []))];
  });

test("works offline, offers an update without forcing it, and gives way to another program", async ({
  page,
}) => {
  // It stores the whole site twice.
  test.slow();
  const host = await startHost();
  const slowly = { timeout: 60_000 };
  const title = page.getByLabel("Notebook title");
  await page.emulateMedia({ reducedMotion: "reduce" });
  try {
    await page.goto(host.url);
    await page.locator("canvas[data-paints]").first().waitFor();
    expect(host.asked).not.toContain("service-worker.js");
    await expect(page.locator("html[data-stored]")).toBeAttached(slowly);
    await expect(page.getByText("A new version")).toHaveCount(0);

    host.serving = "nothing";
    await page.goto(`${host.url}?preset=riemann-1d.sod`);
    await expect(cellOf(page, "run").locator("canvas[data-paints]").first()).toBeVisible();
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    await expect(page.locator("html[data-stored]")).toBeAttached();
    await type(title, "Written offline");

    host.serving = "second";
    await page.evaluate(() => dispatchEvent(new Event("online")));
    await expect(page.getByText("A new version")).toBeVisible(slowly);
    // The first version's presenter was never loaded by this tab, and the host no longer has it.
    await page.getByRole("button", { name: "Present", exact: true }).click();
    await page.getByRole("button", { name: "End the presentation" }).click();
    await expect(page.locator("script[type=module]")).toHaveAttribute("src", /first/);

    await type(title, "Written just before the update");
    await page.getByRole("button", { name: "Reload" }).click();
    await expect(page.locator("script[type=module]")).toHaveAttribute("src", /second/);
    await settle(page);
    await expect(title).toHaveValue("Written just before the update");
    await expect.poll(() => storedFolders(page)).toEqual(["second"]);

    host.serving = "another program";
    await page.goto(host.url);
    await expect(page.getByRole("heading")).toHaveText("Another program");
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
    expect(await storedFolders(page)).toEqual([]);
  } finally {
    host.close();
  }
});
