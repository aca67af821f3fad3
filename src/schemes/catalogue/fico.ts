/** The linear part of the limited upwind scheme of Fico, Emerson and Reese. */
import { papers } from "../../references/papers.ts";
import { defineScheme, type CatalogueEntry } from "./entry.ts";
import { explicitClosure } from "./stencils.ts";

/** Section III.A: the relation for the face values, differenced across a cell. */
export const cu5: CatalogueEntry = defineScheme({
  id: "cu5",
  name: "CU5",
  family: "Upwind compact",
  interior: "9 f'[-1] + 18 f'[0] + 3 f'[1] = (-f[-2] - 18 f[-1] + 9 f[0] + 10 f[1])/h",
  closures: [explicitClosure(3, 2, [1])],
  sources: [papers.fico],
  notes: [
    "This is the scheme without its limiter. The paper closes it at the faces with ghost cells, as the gas " +
      "solver does; a line of nodes has none, and takes explicit rows.",
  ],
});
