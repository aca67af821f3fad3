import type { Reference } from "../../references/reference.ts";

export type Family =
  | "Explicit central"
  | "Explicit upwind"
  | "Central compact"
  | "Upwind compact"
  | "Combined and super compact"
  | "Staggered"
  | "Spectral";

export interface Parameter {
  name: string;
  /** Plain text. */
  label: string;
  /** The slider's range. Typed values may lie outside it. */
  min: number;
  max: number;
  step: number;
  default: number;
}

export interface Closure {
  id: string;
  name: string;
  /** `left N:` and `right N:` lines in the scheme language. */
  rows: string;
  note?: string;
}

export interface CatalogueEntry {
  id: string;
  name: string;
  family: Family;
  /** In the scheme language; null for the spectral scheme. A relation for f'' is the default second derivative. */
  interior: string | null;
  params: readonly Parameter[];
  /** The first is the default. */
  closures: readonly Closure[];
  /** Whether any mix of `closure-family.ts` may be named as well. `closures` lists only the usual ones. */
  mixesClosures?: boolean;
  sources: readonly Reference[];
  notes: readonly string[];
}

type Optional = "params" | "notes";

export function defineScheme(
  entry: Omit<CatalogueEntry, Optional> & Partial<Pick<CatalogueEntry, Optional>>,
): CatalogueEntry {
  return { params: [], notes: [], ...entry };
}

export function lines(...relations: string[]): string {
  return relations.join("\n");
}
