/** Monaco with only the features that our editors use. Import it only from code that loads on demand. */
import "monaco-editor/features/bracketMatching/register.js";
import "monaco-editor/features/clipboard/register.js";
import "monaco-editor/features/codeAction/register.js";
import "monaco-editor/features/codicon/register.js";
import "monaco-editor/features/comment/register.js";
import "monaco-editor/features/hover/register.js";
import "monaco-editor/features/linesOperations/register.js";
import "monaco-editor/features/multicursor/register.js";
import "monaco-editor/features/parameterHints/register.js";
import "monaco-editor/features/snippet/register.js";
import "monaco-editor/features/suggest/register.js";
import "monaco-editor/features/wordOperations/register.js";
import * as monaco from "monaco-editor/editor/editor.api.js";
import EditorWorker from "monaco-editor/editor/editor.worker.js?worker";
import { palettes } from "../plots/palette.ts";
import { useTheme, type Theme } from "../store/theme.ts";

export { monaco };

/** A language that has a worker of its own adds it here, under its label. */
export const languageWorkers: Map<string, () => Worker> = new Map();

globalThis.MonacoEnvironment = {
  getWorker: (_: string, label: string): Worker => languageWorkers.get(label)?.() ?? new EditorWorker(),
};

function defineTheme(theme: Theme): void {
  const { ink, muted, series } = palettes[theme];
  const [blue, orange, green, , , , violet] = series;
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
    colors: { "editor.background": theme === "dark" ? "#1e2229" : "#ffffff", "editor.foreground": ink },
  });
}

defineTheme("light");
defineTheme("dark");
monaco.editor.setTheme(useTheme.getState().theme);
useTheme.subscribe(({ theme }) => monaco.editor.setTheme(theme));
