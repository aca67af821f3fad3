import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { startServer } from "./server.ts";

const scratch = mkdtempSync(join(tmpdir(), "stencilscope-"));
const directory = join(scratch, "app");
mkdirSync(directory);
const files = {
  "app/index.html": "<p>page",
  "app/main.js": "script",
  "app/main.js.gz": gzipSync("script"),
  "app/kernel.wasm": "wasm",
  "app-private.txt": "outside",
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(scratch, name), content);
const server = await startServer({ directory, port: 0 });

afterAll(async () => {
  await server.close();
  rmSync(scratch, { recursive: true });
});

/** Unlike `fetch`, this sends the path as it is written. */
function statusOf(path: string, headers: Record<string, string> = {}): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    get(server.url, { path, headers }, (response) => resolve(response.resume().statusCode)).on(
      "error",
      reject,
    );
  });
}

test("serves an isolated page on loopback", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await fetch(server.url);
  expect(await response.text()).toBe("<p>page");
  expect(response.headers.get("cross-origin-opener-policy")).toBe("same-origin");
  expect(response.headers.get("cross-origin-embedder-policy")).toBe("require-corp");
});

test("sends compressed files and right types", async () => {
  const script = await fetch(`${server.url}main.js`);
  expect(script.headers.get("content-encoding")).toBe("gzip");
  expect(script.headers.get("content-type")).toBe("text/javascript");
  expect(await script.text()).toBe("script");
  expect((await fetch(`${server.url}kernel.wasm`)).headers.get("content-type")).toBe("application/wasm");
});

test.each([
  "/../app-private.txt",
  "/%2e%2e/app-private.txt",
  "/..%2fapp-private.txt",
  "/%00",
  "/%",
  "/none.js",
])("%s is not found", async (path) => expect(await statusOf(path)).toBe(404));

test("outlives requests that it cannot serve", async () => {
  expect((await fetch(server.url, { method: "POST" })).status).toBe(405);
  expect(await statusOf("/main.js", { range: "bytes=4-2" })).toBe(200);
  expect(await statusOf("/")).toBe(200);
});

test("explains a busy port and a missing build", async () => {
  const port = Number(new URL(server.url).port);
  await expect(startServer({ directory, port })).rejects.toThrow(/in use.*--port 0/);
  await expect(startServer({ directory: scratch, port: 0 })).rejects.toThrow(/npm run build/);
});
