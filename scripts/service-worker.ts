/** Builds the service worker with the page, and writes into it the list of files that it keeps. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { root } from "./project.mjs";

const NAME = "service-worker.js";

const hashOf = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    apply: "build",
    enforce: "post",
    buildStart(): void {
      this.emitFile({ type: "chunk", id: join(root, "workers/offline.ts"), fileName: NAME });
    },
    generateBundle: {
      order: "post",
      handler(_, bundle): void {
        const { [NAME]: worker, "index.html": page, ...assets } = bundle;
        if (worker.type !== "chunk" || worker.imports.length > 0 || page.type !== "asset")
          this.error("The service worker must stand alone: it may share no module with the page.");
        const files = [
          // The name of an asset holds its hash already.
          ...Object.keys(assets).map((url) => ({ url, revision: null })),
          { url: "icon.svg", revision: hashOf(readFileSync(join(root, "public/icon.svg"))) },
          { url: "index.html", revision: hashOf(page.source) },
        ];
        worker.code = `self.SITE_FILES=${JSON.stringify(files)};\n${worker.code}`;
      },
    },
  };
}
