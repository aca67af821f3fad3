/** Shared by the scripts, which run before anything is installed and so use only Node itself. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** @type {string} */
export const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * Runs a program in the project's folder and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {boolean}
 */
export function attempt(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}
