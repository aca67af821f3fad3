/** The upwind compact schemes of Fu, Ma and their co-authors, which need only a sweep in one direction. */
import { papers } from "../../references/papers.ts";
import { defineScheme, lines, type CatalogueEntry } from "./entry.ts";
import { explicitClosure, explicitRow } from "./stencils.ts";

/** Fu and Ma, eqs. 3.5 and 2.3. */
const THIRD_ORDER = "1/3 f'[-1] + 2/3 f'[0] = (-5 f[-1] + 4 f[0] + f[1])/(6h)";
const FIFTH_ORDER = "2/5 f'[-1] + 3/5 f'[0] = (-3 f[-2] - 44 f[-1] + 36 f[0] + 12 f[1] - f[2])/(60h)";

/** An upwind row keeps its direction at both ends, so it is not mirrored. */
function atBothEnds(distance: number, relation: string): string {
  return lines(`left ${distance}: ${relation}`, `right ${distance}: ${relation}`);
}

export const ucda5: CatalogueEntry = defineScheme({
  id: "ucda5",
  name: "UCDA5",
  family: "Upwind compact",
  interior: FIFTH_ORDER,
  closures: [
    { id: "fu-ma", name: "Fu-Ma", rows: lines(explicitRow(1, 0, 2), atBothEnds(1, THIRD_ORDER)) },
    explicitClosure(3, 2, [1]),
  ],
  sources: [papers["fu-ma"]],
  notes: [
    "The left side uses the upstream neighbour, the form that gives the paper's own wavenumber formulas.",
  ],
});

/** Liang et al., eq. 3.7. */
export const udc7: CatalogueEntry = defineScheme({
  id: "udc7",
  name: "UDC7",
  family: "Upwind compact",
  interior:
    "(3/7 + alpha) f'[-1] + 4/7 f'[0] - alpha f'[1] = " +
    "(2 f[-3] - 36 f[-2] - 285 f[-1] + 240 f[0] + 90 f[1] - 12 f[2] + f[3])/(420h) " +
    "+ alpha (f[-3] - 16 f[-2] - 65 f[-1] + 160 f[0] - 65 f[1] - 16 f[2] + f[3])/(60h)",
  params: [{ name: "alpha", label: "α", min: -3 / 14, max: 0, step: 1 / 560, default: 0 }],
  closures: [
    {
      id: "upwind",
      name: "Upwind compact",
      rows: lines(explicitRow(1, 0, 3), atBothEnds(1, THIRD_ORDER), atBothEnds(2, FIFTH_ORDER)),
    },
    explicitClosure(3, 3, [1]),
  ],
  sources: [papers.liang],
  notes: ["At α = −3/14 it is the central scheme of eighth order."],
});
