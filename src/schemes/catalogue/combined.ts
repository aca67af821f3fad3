/** Three-point combined compact schemes, which give f' and f'' from one solve, as compared by Yu et al. */
import { originals } from "../../references/originals.ts";
import { papers } from "../../references/papers.ts";
import { defineScheme, lines, type CatalogueEntry, type Closure } from "./entry.ts";
import { SENGUPTA_ROWS } from "./sengupta.ts";

const family = "Combined and super compact";

/** Yu et al., eqs. 3 and 4. All five schemes share the second. */
const CHU_FAN_FIRST = "7/16 (f'[1] + f'[-1]) + f'[0] - h/16 (f''[1] - f''[-1]) = 15/16 (f[1] - f[-1])/h";
const SECOND = "9/8 (f'[1] - f'[-1])/h + f''[0] - 1/8 (f''[1] + f''[-1]) = 3 (f[1] - 2 f[0] + f[-1])/h^2";
const UPWIND_LEFT_SIDE = "a1 f'[-1] + f'[0] + a3 f'[1] + h (b1 f''[-1] + b2 f''[0] + b3 f''[1])";

/** Yu et al., eqs. 5 and 6. */
const chuFanClosure: Closure = {
  id: "chu-fan",
  name: "Chu-Fan",
  rows: lines(
    "left 0: f'[0] + 2 f'[1] - h f''[1] = (-7 f[0] + 8 f[1] - f[2])/(2h)",
    "left 0: h f''[0] + 5h f''[1] - 6 f'[1] = (9 f[0] - 12 f[1] + 3 f[2])/h",
  ),
  note: "With a central interior and an inflow boundary this closure has a slowly growing mode.",
};

/** Yu et al., eqs. 9-12. */
const nccdClosure: Closure = {
  id: "nccd",
  name: "NCCD",
  rows: lines(
    SENGUPTA_ROWS,
    "left 0: f''[0] = (f[0] - 2 f[1] + f[2])/h^2",
    "left 1: f''[0] = (f[-1] - 2 f[0] + f[1])/h^2",
    "right 1: f''[0] = (f[-1] - 2 f[0] + f[1])/h^2",
  ),
};

export const ccd: CatalogueEntry = defineScheme({
  id: "ccd",
  name: "CCD",
  family,
  interior: lines(CHU_FAN_FIRST, SECOND),
  closures: [chuFanClosure, nccdClosure],
  sources: [originals["chu-fan"], papers.yu],
});

export const nccd: CatalogueEntry = defineScheme({
  ...ccd,
  id: "nccd",
  name: "NCCD",
  closures: [nccdClosure, chuFanClosure],
  sources: [originals["sengupta-2009"], originals["chu-fan"], papers.sagaut],
  notes: ["The interior of Chu and Fan's CCD, with explicit rows at the two nodes next to each end."],
});

/** The sixth-order solutions of Yu et al., eqs. 32-38, with the weight s of f[-2] left free. */
export const ccdA: CatalogueEntry = defineScheme({
  id: "ccd-a",
  name: "CCD-A",
  family,
  interior: lines(
    `${UPWIND_LEFT_SIDE} = (s f[-2] + c1 f[-1] + c2 f[0])/h`,
    SECOND,
    "a1 = 101/128 + 381s/64",
    "a3 = 11/128 - 141s/64",
    "b1 = 13/128 + 559s/192",
    "b2 = -5/16 + 89s/24",
    "b3 = -3/128 + 127s/192",
    "c1 = -15/8 - 23s/4",
    "c2 = 15/8 + 19s/4",
  ),
  params: [{ name: "s", label: "s", min: 0, max: 0.03, step: 0.0001, default: 0.016661718438 }],
  closures: [nccdClosure],
  sources: [papers.yu],
  notes: ["Upwind, and of sixth order for every s. The default s gives the paper's coefficients to 5e-12."],
});

export const ccdB: CatalogueEntry = defineScheme({
  id: "ccd-b",
  name: "CCD-B",
  family,
  interior: lines(
    "a (f'[1] + f'[-1]) + f'[0] - b h (f''[1] - f''[-1]) = c (f[1] - f[-1])/h",
    SECOND,
    "a = 0.446675232769736",
    "b = 0.065558410923245",
    "c = 0.946675232769736",
  ),
  closures: [nccdClosure, chuFanClosure],
  sources: [papers.yu],
  notes: [
    "Central, and tuned for resolution at the cost of two orders. The weight of f[-1] is −c, where we read +c " +
      "in the paper: otherwise a constant would have a slope.",
  ],
});

export const chiuSheu: CatalogueEntry = defineScheme({
  id: "chiu-sheu",
  name: "Chiu-Sheu",
  family,
  interior: lines(
    "7/8 f'[-1] + f'[0] + h (b1 f''[-1] + b2 f''[0] + b3 f''[1]) = (c1 f[-1] + c2 f[0] + c3 f[1])/h",
    SECOND,
    "b1 = 0.125128234159909",
    "b2 = -0.248717658400910",
    "b3 = 0.000128234159909",
    "c1 = -1.935961190081093",
    "c2 = 1.996922380162185",
    "c3 = -0.060961190081093",
  ),
  closures: [nccdClosure, chuFanClosure],
  sources: [originals["chiu-sheu"], papers.yu],
});
