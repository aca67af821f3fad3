import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";

/** Plotly's core asks for the style sheet of its map traces, and KaTeX lists three formats of each font. */
function dropUnusedStyles(): Plugin {
  return {
    name: "drop-unused-styles",
    enforce: "pre",
    transform(code: string, id: string): string | undefined {
      if (id.endsWith("maplibre-gl.css")) return "";
      if (id.endsWith("katex.min.css")) return code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "");
      return undefined;
    },
  };
}

export default defineConfig({
  // Relative addresses let the built site stand under any path.
  base: "./",
  plugins: [react(), dropUnusedStyles()],
  define: { global: "globalThis" },
  worker: { format: "es" },
  build: { outDir: "dist/app", target: "es2023", chunkSizeWarningLimit: 1200, reportCompressedSize: false },
});
