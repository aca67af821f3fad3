/** Shared by the scripts, which run before anything is installed and so use only Node itself. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {import("node:child_process").SpawnSyncOptions} SpawnOptions */

/** @type {string} */
export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program, by default in the project's folder, and says whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {boolean}
 */
export function attempt(program, args, options = {}) {
  return spawnSync(program, args, { cwd: root, stdio: "inherit", ...options }).status === 0;
}

/**
 * Runs the npm that started us, since on Windows the one on PATH needs a shell.
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {boolean}
 */
export function npm(args, options = {}) {
  const script = process.env.npm_execpath;
  return script?.endsWith("npm-cli.js")
    ? attempt(process.execPath, [script, ...args], options)
    : attempt("npm", args, { shell: process.platform === "win32", ...options });
}

/**
 * The script behind one command of an installed package.
 * @param {string} name
 * @param {string} [command]
 * @returns {string}
 */
export function toolPath(name, command = name) {
  const folder = join(root, "node_modules", name);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return join(folder, typeof bin === "string" ? bin : bin[command]);
}

/**
 * Runs a script with Node. If it fails, so does this process.
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {void}
 */
export function node(args, options = {}) {
  if (!attempt(process.execPath, args, options)) fail(`Failed: node ${args.join(" ")}`);
}
