/** The built app in a browser, for benchmarks. */
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { browserArgs, findBrowser } from "../scripts/browser.mjs";
import { startServer } from "../src/cli/server.ts";

export interface App {
  url: string;
  /** A blank page in a profile of its own, so that nothing is cached. */
  newPage(): Promise<Page>;
}

export async function withApp<T>(use: (app: App) => Promise<T>): Promise<T> {
  const directory = process.env.STENCILSCOPE_APP ?? fileURLToPath(new URL("../dist/app", import.meta.url));
  const server = await startServer({ directory, port: 0 });
  const browser = await chromium.launch({ executablePath: findBrowser(), args: browserArgs });
  async function newPage(): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    // tsx names functions through this helper, also those that are sent to the page.
    await page.addInitScript("globalThis.__name = (value) => value");
    return page;
  }
  try {
    return await use({ url: server.url, newPage });
  } finally {
    await browser.close();
    await server.close();
  }
}

/** The longest main-thread task during `work`, in milliseconds. Browsers report none under 50, so those count as 0. */
export async function longestTask(page: Page, work: () => Promise<unknown>): Promise<number> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    new PerformanceObserver((list) => seen.push(...list.getEntries().map((entry) => entry.duration))).observe(
      {
        type: "longtask",
      },
    );
    return seen;
  });
  await work();
  await page.waitForTimeout(100);
  return Math.max(0, ...(await durations.jsonValue()));
}
