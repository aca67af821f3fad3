/** The central compact schemes, each with the second derivative of the same order. */
import { originals } from "../../references/originals.ts";
import { papers } from "../../references/papers.ts";
import { withClosureFamily } from "./closure-family.ts";
import { defineScheme, lines, type CatalogueEntry, type Closure } from "./entry.ts";
import { explicitClosure } from "./stencils.ts";

export const PADE_FIRST: string = "1/4 f'[-1] + f'[0] + 1/4 f'[1] = 3/2 (f[1] - f[-1])/(2h)";
export const PADE_SECOND: string = "1/10 f''[-1] + f''[0] + 1/10 f''[1] = 6/5 (f[1] - 2 f[0] + f[-1])/h^2";
export const SIXTH_FIRST: string =
  "1/3 f'[-1] + f'[0] + 1/3 f'[1] = 14/9 (f[1] - f[-1])/(2h) + 1/9 (f[2] - f[-2])/(4h)";
export const SIXTH_SECOND: string =
  "2/11 f''[-1] + f''[0] + 2/11 f''[1] = 12/11 (f[1] - 2 f[0] + f[-1])/h^2 + 3/11 (f[2] - 2 f[0] + f[-2])/(4h^2)";

/** One-sided compact rows for the end node, named by their order. */
export const THIRD_ORDER_END: string = "left 0: f'[0] + 2 f'[1] = (-5 f[0] + 4 f[1] + f[2])/(2h)";
export const FOURTH_ORDER_END: string = "left 0: f'[0] + 3 f'[1] = (-17 f[0] + 9 f[1] + 9 f[2] - f[3])/(6h)";
const SECOND_DERIVATIVE_END = "left 0: f''[0] + 11 f''[1] = (13 f[0] - 27 f[1] + 15 f[2] - f[3])/h^2";

/** Sagaut et al., eqs. 46, 47, 54 and 55. */
export const adamsFirst: Closure = {
  id: "adams",
  name: "Adams",
  rows: lines(THIRD_ORDER_END, `left 1: ${PADE_FIRST}`),
};
export const adams: Closure = {
  ...adamsFirst,
  rows: lines(adamsFirst.rows, SECOND_DERIVATIVE_END, `left 1: ${PADE_SECOND}`),
};

const compact4: Closure = {
  id: "compact4",
  name: "Compact order-4",
  rows: adams.rows.replace(THIRD_ORDER_END, FOURTH_ORDER_END),
  note: "With an inflow boundary this closure has a slowly growing mode; the Adams closure has none.",
};

function withSixthOrderRow(closure: Closure): Closure {
  return { ...closure, rows: lines(closure.rows, `left 2: ${SIXTH_FIRST}`, `left 2: ${SIXTH_SECOND}`) };
}

export const pade4: CatalogueEntry = withClosureFamily(
  ["C4-AC4", "E3-DE3"],
  defineScheme({
    id: "pade4",
    name: "Padé 4",
    family: "Central compact",
    interior: lines(PADE_FIRST, PADE_SECOND),
    closures: [
      { id: "adams", name: "Adams", rows: lines(THIRD_ORDER_END, SECOND_DERIVATIVE_END) },
      { ...compact4, rows: lines(FOURTH_ORDER_END, SECOND_DERIVATIVE_END) },
      explicitClosure(3, 1, [1, 2]),
    ],
    sources: [originals.lele],
  }),
);

export const lele6: CatalogueEntry = withClosureFamily(
  ["E4-AC5", "E5-DE5", "C6-AC6"],
  defineScheme({
    id: "lele6",
    name: "Lele 6",
    family: "Central compact",
    interior: lines(SIXTH_FIRST, SIXTH_SECOND),
    closures: [
      adams,
      {
        id: "adams-explicit",
        name: "Adams, explicit f″",
        rows: lines(
          adamsFirst.rows,
          "left 0: f''[0] = (f[0] - 2 f[1] + f[2])/h^2",
          "left 1: f''[0] = (f[-1] - 2 f[0] + f[1])/h^2",
        ),
      },
      compact4,
      explicitClosure(3, 2, [1, 2]),
    ],
    sources: [originals.lele, originals["adams-shariff"]],
  }),
);

export const lele10: CatalogueEntry = defineScheme({
  id: "lele10",
  name: "Lele 10",
  family: "Central compact",
  interior: lines(
    "1/20 f'[-2] + 1/2 f'[-1] + f'[0] + 1/2 f'[1] + 1/20 f'[2] = " +
      "17/12 (f[1] - f[-1])/(2h) + 101/150 (f[2] - f[-2])/(4h) + 1/100 (f[3] - f[-3])/(6h)",
    "43/1798 f''[-2] + 334/899 f''[-1] + f''[0] + 334/899 f''[1] + 43/1798 f''[2] = " +
      "1065/1798 (f[1] - 2 f[0] + f[-1])/h^2 + 1038/899 (f[2] - 2 f[0] + f[-2])/(4h^2) + " +
      "79/1798 (f[3] - 2 f[0] + f[-3])/(9h^2)",
  ),
  closures: [withSixthOrderRow(adams), withSixthOrderRow(compact4), explicitClosure(3, 3, [1, 2])],
  sources: [originals.lele, papers.ghaisas],
});
