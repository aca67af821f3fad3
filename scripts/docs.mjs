/** `npm run docs`: installs as needed, then writes docs/reference from the declarations. */
import { ensureInstalled } from "./install.mjs";
import { ensureKernels } from "./kernels.mjs";
import { node, toolPath } from "./project.mjs";

ensureInstalled();
ensureKernels();
node([toolPath("tsx"), "scripts/docs/index.ts"]);
