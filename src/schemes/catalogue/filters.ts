/**
 * Compact low-pass filters, in the scheme language. A row of order 2p on 2p + 1 nodes leaves polynomials of lower
 * degree alone, so its two sides differ by a multiple of the 2p-th difference of f. Removing the two-point wave
 * fixes the multiple. That gives Gaitonde and Visbal's interior and one-sided rows alike.
 */
import Fraction from "fraction.js";
import { originals } from "../../references/originals.ts";
import { papers } from "../../references/papers.ts";
import type { Reference } from "../../references/reference.ts";
import { lines } from "./entry.ts";
import { weightedSum } from "./stencils.ts";

export type FilterEnds = "one-sided" | "centred" | "mirror";

export interface FilterEntry {
  id: string;
  name: string;
  /** Half the order. */
  reach: number;
  interior: string;
  /** Whether the interior has the parameter alpha_f. */
  tunable: boolean;
  sources: readonly Reference[];
}

/** The difference of order 2 `reach` from the node `from` on, signed to be positive at the row's own node. */
function difference(reach: number, from: number): string {
  const terms: [Fraction, string][] = [];
  for (let n = 0, binomial = 1; n <= 2 * reach; n++) {
    terms.push([new Fraction((from + n) % 2 ? -binomial : binomial), `f[${from + n}]`]);
    binomial = (binomial * (2 * reach - n)) / (n + 1);
  }
  return `(${weightedSum(terms)})`;
}

/** `side` is written in g. */
function filterRow(side: string, correction: string): string {
  return `${side} = ${side.replaceAll("g[", "f[")} - ${correction}`;
}

function tridiagonalRow(reach: number, from: number = -reach): string {
  const correction = `(1 - 2 alpha_f)/${4 ** reach} ${difference(reach, from)}`;
  return filterRow("alpha_f g[-1] + g[0] + alpha_f g[1]", correction);
}

export const filters: readonly FilterEntry[] = [
  ...[1, 2, 3, 4, 5].map((reach) => ({
    id: `f${2 * reach}`,
    name: `F${2 * reach}`,
    reach,
    interior: tridiagonalRow(reach),
    tunable: true,
    sources: [originals["gaitonde-visbal"]],
  })),
  {
    id: "lele8",
    name: "Lele 8",
    reach: 4,
    interior: filterRow(
      "0.16688 g[-2] + 0.66624 g[-1] + g[0] + 0.66624 g[1] + 0.16688 g[2]",
      `0.000005 ${difference(4, -4)}`,
    ),
    tunable: false,
    sources: [originals.lele, papers.ghaisas],
  },
];

/** The interior row with the nodes beyond the end reflected in it. */
function reflectedRow(interior: string, distance: number): string {
  return interior.replace(
    /\[(-?\d+)\]/g,
    (_, offset: string) => `[${Math.abs(distance + Number(offset)) - distance}]`,
  );
}

/** Except with mirrored ends, the end node keeps its value and the rows next to it are tridiagonal. */
export function filterClosure({ reach, interior }: FilterEntry, ends: FilterEnds): string {
  const rowAt = (distance: number): string => {
    if (ends === "mirror") return reflectedRow(interior, distance);
    if (distance === 0) return "g[0] = f[0]";
    return tridiagonalRow(ends === "centred" ? distance : reach, -distance);
  };
  return lines(...Array.from({ length: reach }, (_, distance) => `left ${distance}: ${rowAt(distance)}`));
}
