import { defineConfig } from "vitest/config";
import { ensureKernels } from "./scripts/kernels.mjs";

ensureKernels();

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts", "scripts/**/*.test.ts", "workers/**/*.test.ts"],
    maxWorkers: "100%",
    // No test is timed; this only ends a hang, with room for a slow and busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
