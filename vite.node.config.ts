/** Builds the command and the library for Node. The app has its own config. */
import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  // With its packages bundled the command starts sooner, and survives a global install from git, where npm loses them.
  ssr: { noExternal: true },
  build: {
    license: { fileName: "licenses.md" },
    ssr: true,
    ssrEmitAssets: true,
    target: "node20",
    outDir: "dist",
    // The app lives in dist too.
    emptyOutDir: false,
    rolldownOptions: {
      input: { cli: "src/cli/main.ts", index: "src/index.ts" },
      output: { entryFileNames: "[name].js", chunkFileNames: "chunks/[name]-[hash].js" },
    },
  },
});
