/** `npm run bench`: installs and builds as needed, then measures the built app. */
import { ensureBrowser } from "./browser.mjs";
import { node, toolPath } from "./project.mjs";
import { ensureBuilt } from "./steps.mjs";

ensureBuilt();
ensureBrowser();
node([toolPath("tsx"), "bench/index.ts", ...process.argv.slice(2)]);
