import type { CellKind } from "../cell.ts";
import { benchmarkCell } from "./benchmark/cell.ts";
import { convergenceCell } from "./convergence.ts";
import { dataCell } from "./data/cell.ts";
import { overlaid } from "./data/overlay.ts";
import { filterCell } from "./filter.ts";
import { gsaCell } from "./gsa.ts";
import { optimiseCell } from "./optimise.ts";
import { runCell } from "./run.ts";
import { schemeCell } from "./scheme.ts";
import { scriptCell } from "./script.ts";
import { spectrumCell } from "./spectrum.ts";
import { tableauCell } from "./tableau.ts";
import { textCell } from "./text.ts";
import { tridiagonalCell } from "./tridiagonal.ts";
import { wavenumberCell } from "./wavenumber.ts";

/** In the order that menus show them. */
export const cellKinds: CellKind[] = [
  textCell,
  schemeCell,
  optimiseCell,
  tableauCell,
  overlaid(wavenumberCell),
  gsaCell,
  spectrumCell,
  overlaid(filterCell),
  overlaid(runCell),
  overlaid(convergenceCell),
  dataCell,
  scriptCell,
  tridiagonalCell,
  benchmarkCell,
];

export function findCellKind(kind: string): CellKind | undefined {
  return cellKinds.find((candidate) => candidate.kind === kind);
}
