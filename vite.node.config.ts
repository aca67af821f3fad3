/** Builds the command and the library for Node. The app has its own config. */
import { defineConfig } from "vite";

export default defineConfig({
  publicDir: false,
  build: {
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
