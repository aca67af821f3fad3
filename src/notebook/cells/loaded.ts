/** Stands in for `index.ts` in the page's build (see vite.config.ts): the playground's kinds, until the rest are loaded. */
import type { CellKind } from "../cell.ts";
import { overlaid } from "./data/overlay.ts";
import { gsaCell } from "./gsa.ts";
import { runCell } from "./run.ts";
import { textCell } from "./text.ts";
import { wavenumberCell } from "./wavenumber.ts";

export const cellKinds: CellKind[] = [textCell, overlaid(wavenumberCell), gsaCell, overlaid(runCell)];

export function findCellKind(kind: string): CellKind | undefined {
  return cellKinds.find((candidate) => candidate.kind === kind);
}
