/** Zhong's upwind compact families. */
import { originals } from "../../references/originals.ts";
import { papers } from "../../references/papers.ts";
import { defineScheme, lines, type CatalogueEntry } from "./entry.ts";
import { adamsFirst, FOURTH_ORDER_END, PADE_FIRST, THIRD_ORDER_END } from "./lele.ts";
import { explicitClosure } from "./stencils.ts";

/** Sagaut et al., eqs. 51-53. */
export const zhong5: CatalogueEntry = defineScheme({
  id: "zhong5",
  name: "Zhong 5",
  family: "Upwind compact",
  interior:
    "(20 - 5z) f'[-1] + 60 f'[0] + (20 + 5z) f'[1] = 140 (f[1] - f[-1])/(3h) + 5 (f[2] - f[-2])/(3h) " +
    "+ 5z (f[2] + 8 f[1] - 18 f[0] + 8 f[-1] + f[-2])/(6h)",
  params: [{ name: "z", label: "z", min: -4, max: 1, step: 0.05, default: -1 }],
  closures: [
    { id: "zhong", name: "Zhong", rows: lines(FOURTH_ORDER_END, `left 1: ${PADE_FIRST}`) },
    adamsFirst,
  ],
  sources: [originals.zhong, papers.sagaut],
  notes: [
    "At z = 0 it is Lele 6. The left side has 20 ± 5z, which fifth order requires; with the 20 ± z that we " +
      "read in Sagaut et al. it would be of first order.",
  ],
});

/** Park et al., eq. 1. */
export const cud: CatalogueEntry = defineScheme({
  id: "cud",
  name: "CUD",
  family: "Upwind compact",
  interior:
    "(1 + alpha) f'[-1] + 4 f'[0] + (1 - alpha) f'[1] = 3 (f[1] - f[-1])/h - 2 alpha (f[1] - 2 f[0] + f[-1])/h",
  params: [{ name: "alpha", label: "α", min: 0, max: 1.5, step: 0.002, default: 0.25 }],
  closures: [
    { ...adamsFirst, rows: THIRD_ORDER_END },
    explicitClosure(3, 1, [1]),
    explicitClosure(2, 1, [1]),
  ],
  sources: [papers.park, originals.zhong],
  notes: ["At α = 0 it is Padé 4. Park et al. call α = 0.25 CUDZ and α = 1.5 CUD3."],
});

/** One member of that family, as a cell or a preset names it. */
export function cudWith(alpha: number): { id: string; params: { alpha: number } } {
  return { id: "cud", params: { alpha } };
}
