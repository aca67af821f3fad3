/** The Chromium that the browser tests and the benchmark drive. */
import { accessSync, constants, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join, resolve } from "node:path";
import { attempt, fail, toolPath } from "./project.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];

/** Where macOS and Windows keep a browser that is not on PATH. */
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

const REMEDY = "Install Chromium or Chrome, or set STENCILSCOPE_BROWSER to its path.";

/** Chromium heeds only the last such list, so this one also names what Playwright turns off in its own. */
const UNWANTED_FEATURES = [
  // The address bar's suggestions are web pages, which take over a second of processor time in each new profile.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
];

/**
 * These keep the browser from working, and from calling other hosts, in the background.
 * @type {string[]}
 */
export const browserArgs = [
  "--disable-background-networking",
  "--disable-component-update",
  `--disable-features=${UNWANTED_FEATURES.join(",")}`,
  "--disable-quic",
  "--disable-sync",
  "--no-first-run",
];

/**
 * @param {string} path
 * @returns {boolean}
 */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * @param {string} name
 * @returns {string[]}
 */
function onPath(name) {
  return (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
}

/** @returns {string | undefined} */
function installedBrowser() {
  const setting = process.env.STENCILSCOPE_BROWSER;
  if (setting) return [resolve(setting), ...onPath(setting)].find(isProgram);
  const found = [...NAMES.flatMap(onPath), ...PLACES].find(isProgram);
  if (found) return found;
  /** @type {typeof import("@playwright/test")} */
  const { chromium } = createRequire(import.meta.url)("@playwright/test");
  return [chromium.executablePath()].find(isProgram);
}

/**
 * The path of the browser in STENCILSCOPE_BROWSER, else of one on this machine. Throws if there is none.
 * @returns {string}
 */
export function findBrowser() {
  const found = installedBrowser();
  if (found) return found;
  const setting = process.env.STENCILSCOPE_BROWSER;
  const cause = setting
    ? `STENCILSCOPE_BROWSER is "${setting}", which is no program.`
    : "No browser was found.";
  throw new Error(`${cause} ${REMEDY}`);
}

/**
 * Only root gets a system package: a test run should not ask for anyone's password.
 * @returns {void}
 */
function installBrowser() {
  console.error("No browser was found. Installing Chromium…");
  if (process.getuid?.() === 0 && onPath("apt-get").some(isProgram)) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    attempt("apt-get", ["update", "-qq"], { env });
    attempt("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "chromium", "fonts-dejavu-core"], {
      env,
    });
    if (installedBrowser()) return;
  }
  attempt(process.execPath, [
    toolPath("@playwright/test", "playwright"),
    "install",
    "--no-shell",
    "chromium",
  ]);
}

/**
 * Installs a browser if there is none, and ends the process if that fails.
 * @returns {void}
 */
export function ensureBrowser() {
  if (!process.env.STENCILSCOPE_BROWSER && !installedBrowser()) installBrowser();
  try {
    findBrowser();
  } catch (error) {
    fail(/** @type {Error} */ (error).message);
  }
}
