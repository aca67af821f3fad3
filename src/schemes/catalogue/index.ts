/** The built-in schemes, in the order of the picker. */
import { centralSchemes, drp7, fourier, kuwahara3, upwindSchemes } from "./classical.ts";
import { ccd, ccdA, ccdB, chiuSheu, nccd } from "./combined.ts";
import type { CatalogueEntry } from "./entry.ts";
import { ucda5, udc7 } from "./fu-ma.ts";
import { lele10, lele6, pade4 } from "./lele.ts";
import { oucs3 } from "./sengupta.ts";
import { cscd, scfdm6 } from "./super-compact.ts";
import { cud, zhong5 } from "./zhong.ts";

export type { CatalogueEntry, Closure, Family, Parameter } from "./entry.ts";

export const catalogue: readonly CatalogueEntry[] = [
  ...[pade4, lele6, lele10],
  ...[oucs3, zhong5, ucda5, udc7, cud],
  ...[ccd, nccd, ccdA, ccdB, chiuSheu, scfdm6, cscd],
  ...[...centralSchemes, drp7],
  ...[...upwindSchemes, kuwahara3],
  fourier,
];

export function findEntry(id: string): CatalogueEntry | undefined {
  return catalogue.find((entry) => entry.id === id);
}
