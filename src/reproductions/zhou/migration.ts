/** Migrations that stand in for that of the Marmousi model, whose data and shots the paper does not give. */
import { coarseGrid, flatReflector } from "../../notebook/cells/migration/cell.ts";
import { type Check, check, independent, measure, numberAt, printed } from "../check.ts";

const flat = { kind: "migration", ...flatReflector.options };
const reduced = {
  reduced: "One shot over one flat reflector on 81 × 51 nodes, in place of the Marmousi model.",
};

/** Where, past `from`, the column under the shot has its largest magnitude. */
function strongest(field: Float64Array, columns: number, positions: Float64Array, from: number): number {
  const sizes = positions.map((position, row) =>
    position > from ? Math.abs(field[row * columns + (columns - 1) / 2]) : 0,
  );
  return positions[sizes.indexOf(Math.max(...sizes))];
}

const RANKED = ["fourier", "cscd", "ccd", "lele6", "cd6"];
const ranking = { kind: "migration", ...coarseGrid.options, schemes: RANKED };

export const migrationChecks: readonly Check[] = [
  check(
    "Migration: time of the reflection at zero offset, s",
    measure([flat], ({ data }) => strongest(data.gather, data.x.length, data.t, 0)),
    independent(0.636, 0.01),
    reduced,
  ),
  check(
    "Migration: depth of the image under the shot, m",
    measure([flat], ({ data }) => strongest(data.image, data.x.length, data.z, 100)),
    independent(300, 10),
    reduced,
  ),
  ...["CCD", "Lele's", "the explicit scheme's"].map((name, index) =>
    check(
      `Migration at h = 15 m: misfit of CSCD's image over that of ${name}${index === 0 ? "'s" : ""}`,
      measure([ranking], (result) => numberAt(result, "misfit.1") / numberAt(result, `misfit.${index + 2}`)),
      printed(1, "at most"),
      {
        slow: true,
        reduced: "Three shots over four faulted beds on 81 × 44 nodes, in place of the Marmousi model.",
        note: "The paper ranks its images by eye. We measure each against the image by Fourier differentiation.",
      },
    ),
  ),
];
