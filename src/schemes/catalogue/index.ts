/** The built-in schemes, in the order of the picker. */
import { centralSchemes, drp7, fourier, kuwahara3, upwindSchemes } from "./classical.ts";
import { ccd, ccdA, ccdB, chiuSheu, nccd } from "./combined.ts";
import type { CatalogueEntry } from "./entry.ts";
import { cu5 } from "./fico.ts";
import { ucda5, udc7 } from "./fu-ma.ts";
import { lele10, lele6, pade4 } from "./lele.ts";
import { oucs3 } from "./sengupta.ts";
import { staggeredSchemes } from "./staggered.ts";
import { cscd, scfdm6 } from "./super-compact.ts";
import { cud, zhong5 } from "./zhong.ts";

export type { CatalogueEntry, Closure, Family, Parameter } from "./entry.ts";

export const catalogue: readonly CatalogueEntry[] = [
  ...[pade4, lele6, lele10],
  ...[oucs3, zhong5, ucda5, udc7, cud, cu5],
  ...[ccd, nccd, ccdA, ccdB, chiuSheu, scfdm6, cscd],
  ...[...centralSchemes, drp7],
  ...[...upwindSchemes, kuwahara3],
  fourier,
];

/** With the staggered schemes, which every analysis takes but only the problems on staggered grids can run. */
export const wholeCatalogue: readonly CatalogueEntry[] = [...catalogue, ...staggeredSchemes];

export function findEntry(id: string): CatalogueEntry | undefined {
  return wholeCatalogue.find((entry) => entry.id === id);
}
