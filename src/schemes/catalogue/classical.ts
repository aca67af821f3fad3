/** The explicit central and upwind differences, and the Fourier method. */
import { originals } from "../../references/originals.ts";
import { papers } from "../../references/papers.ts";
import { withClosureFamily } from "./closure-family.ts";
import { defineScheme, lines, type CatalogueEntry, type Closure } from "./entry.ts";
import { centralFormula, explicitClosure, lagrangeFormula } from "./stencils.ts";

function closuresOfOrders(orders: number[], depth: number, derivatives: readonly (1 | 2)[]): Closure[] {
  return [...new Set(orders)].map((order) => explicitClosure(order, depth, derivatives));
}

function central(reach: number): CatalogueEntry {
  const order = 2 * reach;
  return defineScheme({
    id: `cd${order}`,
    name: `CD${order}`,
    family: "Explicit central",
    interior: lines(centralFormula(1, reach), centralFormula(2, reach)),
    // From CD14 on, rows of third order leave the slowest mode too close to growing.
    closures: closuresOfOrders(order === 2 ? [2, 1] : order < 14 ? [3, 2, 1] : [2, 3], reach, [1, 2]),
    sources: [papers.sagaut],
  });
}

function upwind(order: number): CatalogueEntry {
  const reach = (order + 1) / 2;
  return defineScheme({
    id: `ud${order}`,
    name: `UD${order}`,
    family: "Explicit upwind",
    interior: lagrangeFormula(1, -reach, reach - 1),
    closures: closuresOfOrders(order === 1 ? [1] : [3, 2, 1], reach, [1]),
    sources: [papers.park],
  });
}

export const centralSchemes: readonly CatalogueEntry[] = [
  withClosureFamily([], central(1)),
  withClosureFamily(["E4-DE4"], central(2)),
  ...[3, 4, 5, 6, 7, 8, 9, 10].map(central),
];
export const upwindSchemes: readonly CatalogueEntry[] = [1, 3, 5, 7].map(upwind);

export const kuwahara3: CatalogueEntry = defineScheme({
  id: "kuwahara3",
  name: "Kawamura-Kuwahara",
  family: "Explicit upwind",
  interior: "f'[0] = (2 f[-2] - 10 f[-1] + 9 f[0] - 2 f[1] + f[2])/(6h)",
  closures: closuresOfOrders([3, 2, 1], 2, [1]),
  sources: [originals.kawamura, papers.sagaut],
  notes: [
    "Sagaut et al. call this scheme UD3. It has the dispersion of the usual UD3 and three times its damping.",
  ],
});

export const drp7: CatalogueEntry = defineScheme({
  id: "drp7",
  name: "Tam-Webb DRP",
  family: "Explicit central",
  interior: lines(
    "f'[0] = a1 (f[1] - f[-1])/h + a2 (f[2] - f[-2])/h + a3 (f[3] - f[-3])/h",
    "a1 = 0.79926643",
    "a2 = -0.18941314",
    "a3 = 0.02651995",
  ),
  closures: closuresOfOrders([3, 2, 1, 4], 3, [1]),
  sources: [originals["tam-webb"]],
  notes: [
    "The coefficients of 1993. Seven points could give sixth order; two orders are traded for resolution.",
  ],
});

export const fourier: CatalogueEntry = defineScheme({
  id: "fourier",
  name: "Fourier",
  family: "Spectral",
  interior: null,
  closures: [],
  sources: [papers.sagaut],
  notes: ["Exact for every wave that the grid can hold. It needs a periodic line."],
});
