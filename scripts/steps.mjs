/** The steps of the build. Each is skipped while its output stems from today's sources. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ensureInstalled } from "./install.mjs";
import { ensureKernels } from "./kernels.mjs";
import { node, root, toolPath } from "./project.mjs";

const dist = join(root, "dist");
const SOURCES = /^(?:src|workers|public|scripts|index\.html|package.*\.json|tsconfig.*\.json|vite\..*)$/;
const COMPRESSIBLE = /\.(?:html|css|m?js|json|svg|wasm|ttf)$/;

/**
 * Tools write to standard error here, since `npm pack` prints its result on standard output.
 * @type {import("./project.mjs").SpawnOptions}
 */
const QUIET = { stdio: ["ignore", 2, 2], env: { ...process.env, NODE_ENV: "production" } };

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => filesUnder(join(path, name)));
}

/** @returns {string} */
function hashOfSources() {
  const hash = createHash("sha256");
  const files = readdirSync(root).flatMap((name) => (SOURCES.test(name) ? filesUnder(join(root, name)) : []));
  for (const file of files.filter((path) => !/\.test\.tsx?$/.test(path)).sort()) {
    hash.update(file.slice(root.length)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/**
 * @param {string} name
 * @param {string[]} outputs Names in dist.
 * @param {() => void} build
 * @returns {void}
 */
function step(name, outputs, build) {
  ensureInstalled();
  ensureKernels();
  const stamp = join(dist, `${name}.stamp`);
  const paths = outputs.map((output) => join(dist, output));
  const hash = hashOfSources();
  if ([stamp, ...paths].every((path) => existsSync(path)) && readFileSync(stamp, "utf8") === hash) return;
  console.error(`Building the ${name}…`);
  for (const path of [stamp, ...paths]) rmSync(path, { recursive: true, force: true });
  build();
  writeFileSync(stamp, hash);
}

/**
 * The app, the command and the library.
 * @returns {void}
 */
export function ensureBuilt() {
  step("command", ["cli.js", "index.js", "chunks"], () => {
    node([toolPath("vite"), "build", "--config", "vite.node.config.ts", "--logLevel", "warn"], QUIET);
  });
  step("app", ["app", "app/index.html.gz"], () => {
    node([toolPath("vite"), "build", "--logLevel", "warn"], QUIET);
    for (const file of filesUnder(join(dist, "app")).filter((path) => COMPRESSIBLE.test(path))) {
      writeFileSync(`${file}.gz`, gzipSync(readFileSync(file), { level: 9 }));
    }
  });
}

/**
 * The library's declaration files, which only a package needs.
 * @returns {void}
 */
export function ensureTypes() {
  step("types", ["types"], () => node([toolPath("typescript", "tsc"), "-p", "tsconfig.types.json"], QUIET));
}
