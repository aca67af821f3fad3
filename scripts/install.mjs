/** Installs the packages of the lock file, unless they are all there. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, npm, root } from "./project.mjs";

/** @returns {boolean} */
function isInstalled() {
  /** @type {{ packages: Record<string, { version?: string, optional?: boolean }> }} */
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  return Object.entries(packages).every(([path, { version, optional }]) => {
    if (path === "") return true;
    const manifest = join(root, path, "package.json");
    return existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")).version === version : optional;
  });
}

/** @returns {void} */
export function ensureInstalled() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Stencilscope needs Node 20.19 or later, but this is ${process.versions.node}. Update Node.`);
  }
  if (isInstalled()) return;
  console.error("Installing packages…");
  // No package needs its install script, and our own `prepare` would come back here. The other flags undo
  // settings inherited from an outer `npm install --global` or `npm pack --dry-run`.
  const flags = ["--ignore-scripts", "--include=dev", "--no-global", "--no-dry-run", `--prefix=${root}`];
  if (!npm(["ci", ...flags, "--no-audit", "--no-fund", "--loglevel=error"], { stdio: ["ignore", 2, 2] })) {
    fail("The packages could not be installed. Check the network and try again.");
  }
}
