import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { layers } from "./scripts/layers.mjs";

const TESTS = ["**/*.{test,check}.{ts,tsx}", "e2e/**"];

/** What a page has but Node and workers lack. */
const PAGE_GLOBALS = [
  "window",
  "document",
  "localStorage",
  "sessionStorage",
  "history",
  "requestAnimationFrame",
];

export default defineConfig(
  globalIgnores(["dist", "test-results", "playwright-report", "src/numerics/kernels/binary.js"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    linterOptions: { noInlineConfig: true },
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/**"],
    plugins: { stencilscope: { rules: { layers } } },
    rules: { "stencilscope/layers": "error" },
  },
  {
    files: ["src/**", "workers/**"],
    ignores: ["src/ui/**"],
    rules: { "no-restricted-globals": ["error", ...PAGE_GLOBALS] },
  },
  {
    files: ["src/ui/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
