/** `npm start`: installs and builds as needed, then becomes the command, with the same arguments. */
import { ensureBuilt } from "./steps.mjs";

ensureBuilt();
await import(new URL("../dist/cli.js", import.meta.url).href);
