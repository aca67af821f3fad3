/** TypeScript in Monaco, with the declarations that the script's library is itself checked against. */
import "monaco-editor/languages/definitions/typescript/register.js";
import {
  ModuleKind,
  ScriptTarget,
  typescriptDefaults,
} from "monaco-editor/languages/features/typescript/register.js";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker.js?worker";
import apiText from "../../notebook/script/api.ts?raw";
import { languageWorkers } from "../editor/monaco.ts";

/** Every cell is a module of its own: it may await at the top, and shares no names with the next. */
const FORCE_MODULES = 3;

languageWorkers.set("typescript", () => new TypeScriptWorker());
typescriptDefaults.setCompilerOptions({
  target: ScriptTarget.ESNext,
  module: ModuleKind.ESNext,
  moduleDetection: FORCE_MODULES,
  lib: ["lib.es2023.d.ts"],
  strict: true,
  noImplicitAny: false,
  allowNonTsExtensions: true,
});
// Without their `export` the declarations are global, as they are in the sandbox.
typescriptDefaults.addExtraLib(apiText.replace(/^export /gm, ""), "file:///api.d.ts");

export function declareNotebook(declarations: string): void {
  typescriptDefaults.addExtraLib(declarations, "file:///notebook.d.ts");
}
