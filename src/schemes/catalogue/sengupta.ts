/** OUCS3 and its explicit closure, as given by Sagaut et al., eqs. 48-50. */
import { originals } from "../../references/originals.ts";
import { papers } from "../../references/papers.ts";
import { defineScheme, lines, type CatalogueEntry } from "./entry.ts";
import { adamsFirst } from "./lele.ts";

/** The two ends differ: each beta was tuned for a wave that travels to the right. */
export const SENGUPTA_ROWS: string = lines(
  "left 0: f'[0] = (-3 f[0] + 4 f[1] - f[2])/(2h)",
  "left 1: h f'[0] = (2 beta_L/3 - 1/3) f[-1] - (8 beta_L/3 + 1/2) f[0] + (4 beta_L + 1) f[1] " +
    "- (8 beta_L/3 + 1/6) f[2] + 2 beta_L/3 f[3]",
  "right 1: -h f'[0] = (2 beta_R/3 - 1/3) f[1] - (8 beta_R/3 + 1/2) f[0] + (4 beta_R + 1) f[-1] " +
    "- (8 beta_R/3 + 1/6) f[-2] + 2 beta_R/3 f[-3]",
  "beta_L = -0.025",
  "beta_R = 0.09",
);

export const oucs3: CatalogueEntry = defineScheme({
  id: "oucs3",
  name: "OUCS3",
  family: "Upwind compact",
  interior: lines(
    "(D - eta/60) f'[-1] + f'[0] + (D + eta/60) f'[1] = E (f[1] - f[-1])/(2h) + F (f[2] - f[-2])/(4h) " +
      "+ eta (f[2] + 10 f[1] - 22 f[0] + 10 f[-1] + f[-2])/(300h)",
    "D = 0.3793894912",
    "E = 1.57557379",
    "F = 0.183205192",
  ),
  params: [{ name: "eta", label: "η", min: -6, max: 6, step: 0.05, default: -2 }],
  closures: [{ id: "sengupta", name: "Sengupta", rows: SENGUPTA_ROWS }, adamsFirst],
  sources: [originals["sengupta-2003"], originals["haras-taasan"], papers.sagaut],
  notes: [
    "Tuned for resolution, not order: it is formally of first order, and of second at η = 0, where it is the " +
      "central scheme of Haras and Ta'asan. A negative η damps waves that travel to the right.",
  ],
});
