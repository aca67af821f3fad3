/** `npm test`: installs and builds as needed, then runs the unit tests and the browser tests. */
import { ensureBrowser } from "./browser.mjs";
import { node, toolPath } from "./project.mjs";
import { ensureBuilt } from "./steps.mjs";

ensureBuilt();
node([toolPath("vitest"), "run"]);
ensureBrowser();
node([toolPath("@playwright/test", "playwright"), "test"]);
