import { defineConfig } from "@playwright/test";
import { browserArgs, findBrowser } from "./scripts/browser.mjs";

export default defineConfig({
  testDir: "e2e",
  testMatch: "*.spec.ts",
  forbidOnly: Boolean(process.env.CI),
  // Each page has its own pool of workers, so more than two would only crowd a small machine.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  webServer: {
    command: "node dist/cli.js --port 0",
    // Playwright hands the named group to the tests as an environment variable.
    wait: { stdout: /(?<stencilscope_url>http:\/\/\S+)/ },
  },
  use: {
    baseURL: process.env.STENCILSCOPE_URL,
    viewport: { width: 1366, height: 768 },
    // Each test has a fresh profile, and would copy the whole site into it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findBrowser(), args: browserArgs },
  },
});
