/** Installs the project elsewhere, from a tarball and from its git history, and uses it as a stranger would. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { npm, root, toolPath } from "./project.mjs";

const BRIEFLY = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];
const NOTEBOOK = { format: 1, cells: [{ kind: "wavenumber", schemes: ["cd2"], kh: 1 }] };

/** Valid as TypeScript and as JavaScript. The expected error proves that the types are not all `any`. */
const CONSUMER = `
import { decodeLink, differentiate, encodeLink, evaluateNotebook } from "stencilscope";
const [result] = await evaluateNotebook(decodeLink(encodeLink(${JSON.stringify(NOTEBOOK)})));
const slope = differentiate([0, 1, 4, 9, 16, 25, 36, 49], { scheme: "pade4", spacing: 1 });
console.log(result.status, slope[3].toFixed(9));
// @ts-expect-error
void result.noSuchField;
`;

/**
 * @param {string} command
 * @returns {Promise<void>}
 */
async function checkServes(command) {
  const server = spawn(command, ["--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [line] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    const url = /http:\S+/.exec(String(line))?.[0];
    assert.ok(url, `no address in "${line}"`);
    const script = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())?.[1];
    assert.ok(script, "the page loads no script");
    const response = await fetch(new URL(script, url));
    assert.equal(response.status, 200);
    assert.equal(response.headers.get("content-encoding"), "gzip");
    assert.ok((await response.text()).length > 0);
  } finally {
    server.kill();
  }
}

/**
 * @param {string} source What `npm install` is given.
 * @param {string} cwd An unused path.
 * @returns {Promise<void>}
 */
async function checkInstall(source, cwd) {
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
  writeFileSync(join(cwd, "notebook.json"), JSON.stringify(NOTEBOOK));
  for (const name of ["consumer.ts", "consumer.js"]) writeFileSync(join(cwd, name), CONSUMER);
  assert.ok(npm(["install", source, ...BRIEFLY], { cwd }));

  const command = join(cwd, "node_modules", ".bin", "stencilscope");
  const { cells } = JSON.parse(execFileSync(command, ["run", "notebook.json"], { cwd, encoding: "utf8" }));
  assert.ok(Math.abs(cells[0].values.re[0] - Math.sin(1)) < 1e-14, "cd2 has k_eq h = sin(kh)");
  await checkServes(command);

  assert.equal(
    execFileSync(process.execPath, ["consumer.js"], { cwd, encoding: "utf8" }),
    "ok 6.000000000\n",
  );
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  execFileSync(process.execPath, [toolPath("typescript", "tsc"), ...flags, "consumer.ts"], {
    cwd,
    stdio: "inherit",
  });
  console.log(`Installed from ${source}, the command, the app and the library work.`);
}

/**
 * @param {string} source
 * @param {string} prefix An unused path.
 * @returns {Promise<void>}
 */
async function checkGlobalInstall(source, prefix) {
  assert.ok(npm(["install", "--global", "--prefix", prefix, source, ...BRIEFLY]));
  await checkServes(join(prefix, "bin", "stencilscope"));
  console.log(`Installed globally from ${source}, the command serves the app.`);
}

// An address in the lock file would tie every clone to one person's registry.
assert.doesNotMatch(readFileSync(join(root, "package-lock.json"), "utf8"), /"resolved":/);

const scratch = mkdtempSync(join(tmpdir(), "stencilscope-"));
try {
  assert.ok(npm(["pack", "--pack-destination", scratch, "--loglevel=error"]));
  await checkInstall(join(scratch, readdirSync(scratch)[0]), join(scratch, "from-tarball"));
  const gitUrl = `git+${pathToFileURL(root).href}`;
  await checkInstall(gitUrl, join(scratch, "from-git"));
  await checkGlobalInstall(gitUrl, join(scratch, "global"));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
