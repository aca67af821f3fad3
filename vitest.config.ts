import { defineConfig } from "vitest/config";
import { ensureKernels } from "./scripts/kernels.mjs";

ensureKernels();

/** These replace globals or modules, or hold the page's stores, so each file needs a process of its own. */
const APART = [
  "src/ui/**/*.test.ts",
  "src/cli/**/*.test.ts",
  "src/numerics/workspace.test.ts",
  "src/problems/backend.test.ts",
  "src/notebook/cells/benchmark/*.test.ts",
  "scripts/**/*.test.ts",
  "workers/**/*.test.ts",
];

export default defineConfig({
  test: {
    maxWorkers: "100%",
    // No test is timed; this only ends a hang, with room for a slow and busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      // Loading every declaration anew for each file would take longer than most files' tests.
      {
        extends: true,
        test: { name: "engine", include: ["src/**/*.test.ts"], exclude: APART, isolate: false },
      },
      { extends: true, test: { name: "apart", include: APART } },
    ],
  },
});
