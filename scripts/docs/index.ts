/** Writes docs/reference anew. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { REFERENCE, ROOT } from "./pages.ts";
import { referencePages } from "./reference.ts";

const pages = referencePages();
const folder = join(ROOT, REFERENCE);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const [name, text] of Object.entries(pages)) writeFileSync(join(folder, name), text);
console.log(`Wrote ${Object.keys(pages).join(", ")} in ${REFERENCE}.`);
