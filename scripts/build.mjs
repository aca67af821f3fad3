/** `npm run build`, and what npm runs to pack the project or to install it from git. */
import { dropLinkToTemporaryClone } from "./global-link.mjs";
import { ensureBuilt, ensureTypes } from "./steps.mjs";

ensureBuilt();
ensureTypes();
dropLinkToTemporaryClone();
