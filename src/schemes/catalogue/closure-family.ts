/**
 * The closures of Gaitonde and Visbal, as Nazir and Poggie name them: "E4-AC5" is the row E4 at the end node and
 * AC5 at the next. The digit is the order, and the weights on the right side follow from it.
 */
import { InputError, quote, unknownName } from "../../input/errors.ts";
import { own } from "../../input/json.ts";
import { lines, type CatalogueEntry, type Closure } from "./entry.ts";
import { lagrangeFormula } from "./stencils.ts";

function explicitRows(prefix: string, distance: number): Record<string, string> {
  const rowOf = (order: number): string => lagrangeFormula(1, -distance, order - distance);
  return Object.fromEntries([1, 2, 3, 4, 5, 6].map((order) => [`${prefix}${order}`, rowOf(order)]));
}

export const END_ROWS: Readonly<Record<string, string>> = {
  ...explicitRows("E", 0),
  C2: "f'[0] + f'[1] = (-2 f[0] + 2 f[1])/h",
  C3: "f'[0] + 2 f'[1] = (-5 f[0] + 4 f[1] + f[2])/(2h)",
  C4: "f'[0] + 3 f'[1] = (-17 f[0] + 9 f[1] + 9 f[2] - f[3])/(6h)",
  C5: "f'[0] + 4 f'[1] = (-37 f[0] + 8 f[1] + 36 f[2] - 8 f[3] + f[4])/(12h)",
  C6: "f'[0] + 5 f'[1] = (-197 f[0] - 25 f[1] + 300 f[2] - 100 f[3] + 25 f[4] - 3 f[5])/(60h)",
};

export const NEXT_ROWS: Readonly<Record<string, string>> = {
  ...explicitRows("DE", 1),
  AC4: "1/4 f'[-1] + f'[0] + 1/4 f'[1] = 3/2 (f[1] - f[-1])/(2h)",
  AC5: "3/14 f'[-1] + f'[0] + 3/14 f'[1] = (-57 f[-1] - 10 f[0] + 72 f[1] - 6 f[2] + f[3])/(84h)",
  AC6: "2/11 f'[-1] + f'[0] + 2/11 f'[1] = (-80 f[-1] - 35 f[0] + 136 f[1] - 28 f[2] + 8 f[3] - f[4])/(132h)",
};

const NOTE =
  "This closure, from the family of Gaitonde and Visbal, is for the first derivative. Mixes of order 4 and up " +
  "mostly have a growing mode at an inflow boundary, so they suit viscous or filtered runs.";
const ZERO_PIVOT =
  "Its first two rows are singular by themselves: the Thomas algorithm would divide by zero, so rows are exchanged.";

/** The family has no rows for f'', so those of the entry's default closure stay. */
function mixOf(entry: CatalogueEntry, id: string): Closure | null {
  const names = id.split("-");
  const [end, next] = [own(END_ROWS, names[0]), own(NEXT_ROWS, names[1] ?? "")];
  if (names.length !== 2 || !end || !next) return null;
  const second = entry.closures[0].rows.split("\n").filter((row) => row.includes("f''"));
  const note = id === "C5-AC4" ? `${NOTE} ${ZERO_PIVOT}` : NOTE;
  return { id, name: id, rows: lines(`left 0: ${end}`, `left 1: ${next}`, ...second), note };
}

/** Opens the whole family to an interior of up to five points. Menus offer the mixes in `listed`. */
export function withClosureFamily(listed: readonly string[], entry: CatalogueEntry): CatalogueEntry {
  const mixes = listed.flatMap((id) => mixOf(entry, id) ?? []);
  return { ...entry, closures: [...entry.closures, ...mixes], mixesClosures: true };
}

export function resolveClosure(entry: CatalogueEntry, id: string): Closure {
  const closure =
    entry.closures.find((known) => known.id === id) ?? (entry.mixesClosures && mixOf(entry, id));
  if (closure && id === "C5-AC4" && entry.family === "Explicit central") {
    throw new InputError(
      `C5-AC4 is singular with ${entry.name} on any line: both rows fix only f'[0] + 4 f'[1], and an explicit ` +
        "interior cannot part the two. Change either row, as in C5-AC5, or use pade4 or lele6.",
    );
  }
  if (closure) return closure;
  const listed = entry.closures.map((known) => known.id);
  if (!/^[A-Z]{1,2}\d(?:-|$)/i.test(id)) throw unknownName(`${entry.id} closure`, id, listed);
  const remedy = entry.mixesClosures
    ? `Name a row for the end node (${Object.keys(END_ROWS).join(", ")}) and one for the next ` +
      `(${Object.keys(NEXT_ROWS).join(", ")}), as in "E4-AC5". The scheme is the interior, and the right end mirrors the left.`
    : "The closures of Gaitonde and Visbal go with cd2, cd4, pade4 and lele6.";
  throw new InputError(`There is no ${entry.id} closure ${quote(id)}. ${remedy}`);
}
