/** `npm run thumbnails`: installs and builds as needed, then makes the gallery's pictures from the built app. */
import { ensureBrowser } from "./browser.mjs";
import { node, toolPath } from "./project.mjs";
import { ensureBuilt } from "./steps.mjs";

if (!process.env.STENCILSCOPE_APP) ensureBuilt();
ensureBrowser();
node([toolPath("tsx"), "scripts/thumbnails/index.ts", ...process.argv.slice(2)]);
