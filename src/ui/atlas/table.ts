/** The atlas's columns, its filter and order, and the notebook that compares some of its rows. */
import { formatNumber } from "../../figures/notation.ts";
import type { Survey } from "../../notebook/atlas.ts";
import { readNotebook, type Notebook } from "../../notebook/document.ts";
import { shortCitation } from "../../references/reference.ts";
import { wholeCatalogue, type CatalogueEntry } from "../../schemes/catalogue/index.ts";
import { MOST_SCHEMES } from "../../schemes/choice.ts";
import { holdsWords } from "../cells/problem-search.ts";

export interface Column {
  key: Exclude<keyof Survey, "dispersion" | "damping">;
  /** In notation, as is `unit`. */
  label: string;
  unit: string;
  show(value: number | null): string;
}

const points = (value: number | null): string => value?.toFixed(2) ?? "∞";

export const columns: readonly Column[] = [
  { key: "order", label: "Order", unit: "formal", show: (order) => formatNumber(order ?? Infinity) },
  {
    key: "criticalCfl",
    label: "Critical $N_c$",
    unit: "",
    show: (cfl) => (cfl === 0 ? "unstable" : (cfl?.toFixed(3) ?? "no limit")),
  },
  { key: "pointsForOnePercent", label: "Points, 1%", unit: "per wavelength", show: points },
  { key: "pointsForTenthPercent", label: "Points, 0.1%", unit: "per wavelength", show: points },
  { key: "qWaveOnset", label: "q-wave onset", unit: "$kh$", show: (kh) => kh?.toFixed(3) ?? "none" },
  { key: "cost", label: "Cost", unit: "per node", show: (cost) => formatNumber(cost ?? NaN) },
];

export function findSchemes(words: string): CatalogueEntry[] {
  return wholeCatalogue.filter(({ id, name, family, sources }) =>
    holdsWords([id, name, family, ...sources.map(shortCitation)].join(" "), words),
  );
}

/** `sort` is "name" or a column's key, after "-" for descending. Rows that are yet to be computed come last. */
export function sortSchemes(
  entries: readonly CatalogueEntry[],
  surveys: Readonly<Record<string, Partial<Survey> | undefined>>,
  sort: string,
): CatalogueEntry[] {
  const [sign, key] = sort.startsWith("-") ? [-1, sort.slice(1)] : [1, sort];
  if (key === "name")
    return entries.toSorted((a, b) => sign * a.name.localeCompare(b.name, "en", { numeric: true }));
  const column = columns.find((one) => one.key === key);
  if (!column) return [...entries];
  const rank = ({ id }: CatalogueEntry): number => {
    const value = surveys[id]?.[column.key];
    return value === undefined ? Infinity : sign * (value ?? Number.MAX_VALUE);
  };
  return entries.toSorted((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)));
}

function inGroupsOf(size: number, ids: readonly string[]): string[][] {
  return Array.from({ length: Math.ceil(ids.length / size) }, (_, index) =>
    ids.slice(index * size, (index + 1) * size),
  );
}

/** Their curves together, then their maps two by two, under one marker and one integrator. */
export function comparisonOf(entries: readonly CatalogueEntry[], integrator: string): Notebook {
  const ids = entries.map(({ id }) => id);
  const curves = inGroupsOf(MOST_SCHEMES, ids).map((schemes) => ({
    kind: "wavenumber",
    width: "full",
    schemes,
    view: "wavenumber",
    kh: "$kh",
  }));
  const maps = inGroupsOf(2, ids).map(([scheme, ...compare]) => ({
    kind: "gsa",
    width: "full",
    scheme,
    compare,
    integrator: "$integrator",
    cfl: "$cfl",
    kh: "$kh",
  }));
  return readNotebook({
    title:
      entries.length > 4 ? `${entries.length} schemes compared` : entries.map(({ name }) => name).join(", "),
    variables: { integrator, cfl: 0.3, kh: 1 },
    cells: [...curves, ...maps],
  });
}
