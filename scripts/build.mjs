/** `npm run build`, and what npm runs to pack the project or to install it from git. */
import { ensureBuilt, ensureTypes } from "./steps.mjs";

ensureBuilt();
ensureTypes();
