/** The one module of the page's build that sees the whole lists. Import it only dynamically, or from lazy code. */
export { cellKinds } from "../../notebook/cells/index.ts";
export { families, problems } from "../../problems/index.ts";
