/** Monaco, themed like the page. Import it only from code that loads on demand. */
// TypeScript support brings in every feature through this file. Features that come after the first editor has
// opened lack their services and throw, so they all load now, and `CodeEditor` turns off those that we do not want.
import "monaco-editor/internal/common/workers.js";
import * as monaco from "monaco-editor/editor/editor.api.js";
import EditorWorker from "monaco-editor/editor/editor.worker.js?worker";
import { palettes } from "../plots/palette.ts";
import { useTheme, type Theme } from "../store/theme.ts";
import "./monaco.css";

export { monaco };

/** A language that has a worker of its own adds it here, under its label. */
export const languageWorkers: Map<string, () => Worker> = new Map();

globalThis.MonacoEnvironment = {
  getWorker: (_: string, label: string): Worker => languageWorkers.get(label)?.() ?? new EditorWorker(),
};

function defineTheme(theme: Theme): void {
  const { ink, muted, series } = palettes[theme];
  const [blue, , , , violet] = series;
  // On white, the plots' orange and green are too pale for text.
  const [orange, green] = theme === "light" ? ["#b04a00", "#00754f"] : series.slice(1);
  const colours = {
    comment: muted,
    keyword: violet,
    number: green,
    string: orange,
    type: blue,
    variable: orange,
  };
  monaco.editor.defineTheme(theme, {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: true,
    rules: Object.entries(colours).map(([token, colour]) => ({ token, foreground: colour.slice(1) })),
    colors: {
      "editor.background": theme === "dark" ? "#1e2229" : "#ffffff",
      "editor.foreground": ink,
      "editorLineNumber.foreground": muted,
    },
  });
}

defineTheme("light");
defineTheme("dark");
monaco.editor.setTheme(useTheme.getState().theme);
useTheme.subscribe(({ theme }) => monaco.editor.setTheme(theme));
