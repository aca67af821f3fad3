import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { ensureKernels } from "./scripts/kernels.mjs";
import { serviceWorker } from "./scripts/service-worker.ts";

ensureKernels();

/** Leaves out what our libraries carry and the app never reads, so that the first plot comes sooner. */
function trimLibraries(): Plugin {
  return {
    name: "trim-libraries",
    enforce: "pre",
    transform(code: string, id: string): string | undefined {
      if (id.endsWith("maplibre-gl.css")) return "";
      if (id.endsWith("katex.min.css")) return code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "");
      // Plotly's sources hold its whole reference manual.
      if (id.includes("/plotly.js/src/"))
        return code.replace(/description: \[\n[^]*?\]\.join\('\s?'\)/g, "description: ''");
      return undefined;
    },
  };
}

/**
 * `import url from "./worker.ts?worker&url"` normally builds the worker apart, so the engine would be fetched
 * twice. As one more entry of the page's build, it shares the page's chunks.
 */
function workersShareChunks(): Plugin {
  const suffix = "?worker&url";
  return {
    name: "workers-share-chunks",
    enforce: "pre",
    apply: "build",
    async resolveId(source: string, importer: string | undefined): Promise<string | undefined> {
      if (!source.endsWith(suffix)) return undefined;
      return `\0entry:${(await this.resolve(source.slice(0, -suffix.length), importer))?.id}.js`;
    },
    load(id: string): string | undefined {
      if (!id.startsWith("\0entry:")) return undefined;
      const entry = this.emitFile({ type: "chunk", id: id.slice("\0entry:".length, -".js".length) });
      return `export default import.meta.ROLLUP_FILE_URL_${entry};`;
    },
  };
}

/**
 * The lists of problems and of kinds of cell would bring every declaration into the first download. So the page reads
 * each list's `loaded.ts` in its place, which `src/ui/engine/declarations.ts` fills on demand.
 */
function declarationsOnDemand(): Plugin {
  return {
    name: "declarations-on-demand",
    enforce: "pre",
    async resolveId(source: string, importer: string | undefined): Promise<string | undefined> {
      if (!source.endsWith("/index.ts") || importer?.endsWith("/all-declarations.ts")) return undefined;
      const id = (await this.resolve(source, importer))?.id ?? "";
      const isList = /\/src\/(problems|notebook\/cells)\/index\.ts$/.test(id);
      return isList ? id.replace(/index\.ts$/, "loaded.ts") : undefined;
    },
  };
}

export default defineConfig({
  // Relative addresses let the built site stand under any path.
  base: "./",
  plugins: [react(), trimLibraries(), workersShareChunks(), declarationsOnDemand(), serviceWorker()],
  define: { global: "globalThis" },
  worker: { format: "es" },
  build: {
    outDir: "dist/app",
    target: "es2023",
    // Preloading goes through the document, which workers do not have.
    modulePreload: false,
    chunkSizeWarningLimit: 4500,
    reportCompressedSize: false,
  },
});
