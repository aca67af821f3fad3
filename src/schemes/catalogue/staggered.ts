/** Staggered schemes. Each is a first derivative and an interpolation, both from values midway between the nodes. */
import { originals } from "../../references/originals.ts";
import { papers } from "../../references/papers.ts";
import { defineScheme, lines, type CatalogueEntry } from "./entry.ts";

const common = { family: "Staggered", closures: [] } as const;

const slope = (reach: number): string => `(f[${reach}/2] - f[-${reach}/2])/(${reach}h)`;
const mean = (reach: number): string => `(f[${reach}/2] + f[-${reach}/2])/2`;
const SLOPE = "(f[1/2] - f[-1/2])/h";

export const staggeredSchemes: readonly CatalogueEntry[] = [
  defineScheme({
    ...common,
    id: "staggered-cd2",
    name: "Staggered CD2",
    interior: lines(`f'[0] = ${SLOPE}`, `g[0] = ${mean(1)}`),
    sources: [papers.esfahanian],
  }),
  defineScheme({
    ...common,
    id: "staggered-pade4",
    name: "Staggered Padé 4",
    interior: lines(`f'[-1] + 22 f'[0] + f'[1] = 24 ${SLOPE}`, `g[-1] + 6 g[0] + g[1] = 8 ${mean(1)}`),
    sources: [originals.lele],
  }),
  defineScheme({
    ...common,
    id: "staggered-lele6",
    name: "Staggered Lele 6",
    interior: lines(
      `9/62 f'[-1] + f'[0] + 9/62 f'[1] = 63/62 ${SLOPE} + 17/62 ${slope(3)}`,
      `3/10 g[-1] + g[0] + 3/10 g[1] = 3/2 ${mean(1)} + 1/10 ${mean(3)}`,
    ),
    sources: [originals.lele],
  }),
  defineScheme({
    ...common,
    id: "staggered-scfdm6",
    name: "Staggered SCFDM6",
    interior: lines(
      `f'[-2] + 236 f'[-1] + 1446 f'[0] + 236 f'[1] + f'[2] = 1440 ${SLOPE} + 480 ${slope(3)}`,
      `g[-2] + 76 g[-1] + 230 g[0] + 76 g[1] + g[2] = 352 ${mean(1)} + 32 ${mean(3)}`,
    ),
    sources: [papers.esfahanian],
    notes: ["The paper prints the derivative alone. The interpolation follows from the same block form."],
  }),
  defineScheme({
    ...common,
    id: "oscs",
    name: "OSCS",
    // Sagaut et al., eqs. 166 and 167.
    interior: lines(
      `alpha f'[-1] + f'[0] + alpha f'[1] = 3 (3 - 2 alpha)/8 ${SLOPE} + (22 alpha - 1)/8 ${slope(3)}`,
      `beta g[-1] + g[0] + beta g[1] = (9 + 10 beta)/8 ${mean(1)} + (6 beta - 1)/8 ${mean(3)}`,
    ),
    params: [
      { name: "alpha", label: "α", min: 0, max: 0.3, step: 0.002, default: 0.18 },
      { name: "beta", label: "β", min: 0, max: 0.49, step: 0.005, default: 0.35 },
    ],
    sources: [papers.sagaut],
    notes: ["Of fourth order, and tuned for resolution: α in the derivative and β in the interpolation."],
  }),
];
