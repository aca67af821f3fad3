/** `npm test`: installs and builds as needed, then runs the unit tests and the browser tests. `--full` opens every preset. */
import { ensureBrowser } from "./browser.mjs";
import { node, toolPath } from "./project.mjs";
import { ensureBuilt } from "./steps.mjs";

if (process.argv.includes("--full")) process.env.PRESETS = ".";
ensureBuilt();
node([toolPath("vitest"), "run"]);
ensureBrowser();
node([toolPath("@playwright/test", "playwright"), "test"]);
