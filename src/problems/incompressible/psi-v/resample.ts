/** Carries a field between two grids on one rectangle. Cubics keep the velocities that follow from it smooth. */
import type { Region } from "./region.ts";

/** For each fine node of a line, the first of the four coarse nodes about it and their Lagrange weights. */
function cubics(coarse: number, fine: number): { first: number; weights: number[] }[] {
  const points = [0, 1, 2, 3];
  return Array.from({ length: fine }, (_, node) => {
    const position = (node * (coarse - 1)) / (fine - 1);
    const first = Math.min(Math.max(Math.floor(position) - 1, 0), coarse - 4);
    const weights = points.map((own) =>
      points.reduce(
        (product, k) => (k === own ? product : (product * (position - first - k)) / (own - k)),
        1,
      ),
    );
    return { first, weights };
  });
}

/** Writes the free nodes of `out` alone. */
export function resample(from: Region, field: Float64Array, to: Region, out: Float64Array): void {
  const [columns, rows] = [cubics(from.nx, to.nx), cubics(from.ny, to.ny)];
  for (const node of to.free) {
    const [column, row] = [columns[node % to.nx], rows[Math.floor(node / to.nx)]];
    let sum = 0;
    for (let j = 0; j < 4; j++)
      for (let i = 0; i < 4; i++)
        sum += row.weights[j] * column.weights[i] * field[column.first + i + (row.first + j) * from.nx];
    out[node] = sum;
  }
}
