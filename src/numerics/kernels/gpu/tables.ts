/** All lines of a field share one matrix, so it is eliminated once, in double precision, into these tables. */
import { Elimination, scheduleOf } from "../../tridiagonal/elimination.ts";
import {
  cornerResponse,
  isPeriodic,
  splitCorners,
  type Tridiagonal,
  type TridiagonalLine,
} from "../../tridiagonal/matrix.ts";
import { solveTridiagonal } from "../../tridiagonal/solve.ts";

export type GpuMethod = "thomas" | "pcr";

/** Off-diagonals this small beside the diagonal change no digit of a single-precision result. */
const NEGLIGIBLE = 2 ** -30;

/** The layouts are those of `Row`, `Tap` and `multipliers` in `shaders.ts`. */
export interface LineTables {
  rows: ArrayBuffer;
  taps: ArrayBuffer;
  multipliers: Float32Array<ArrayBuffer>;
  levels: number;
  periodic: boolean;
  ratio: number;
}

interface Factors {
  /** By level, then by row: the multiples of the rows before and after. Thomas has one level. */
  multipliers: number[];
  scales: number[];
}

function thomasFactors(band: Tridiagonal): Factors {
  const size = band.diagonal.length;
  const state = new Elimination(band);
  const forward = scheduleOf("thomas", size)
    .slice(0, size)
    .flatMap((step) => state.take(step));
  return {
    multipliers: forward.flatMap(({ row, before }) => [before, state.matrix.upper[row]]),
    scales: forward.map(({ scale }) => scale),
  };
}

/** The off-diagonals are squared at each level, so a compact scheme needs about five, however long the line. */
function reductionFactors(band: Tridiagonal): Factors {
  const state = new Elimination(band);
  const steps = scheduleOf("pcr", band.diagonal.length);
  const multipliers = steps.slice(0, -1).flatMap((step) => {
    if (state.coupling(step.rows) < NEGLIGIBLE) return [];
    return state.take(step).flatMap(({ before, after }) => [before, after]);
  });
  state.matrix.lower.fill(0);
  state.matrix.upper.fill(0);
  return { multipliers, scales: state.take(steps[steps.length - 1]).map(({ scale }) => scale) };
}

export function tablesOf({ matrix, taps }: TridiagonalLine, method: GpuMethod): LineTables {
  const nodes = taps.length;
  const splitting = isPeriodic(matrix) ? splitCorners(matrix) : null;
  const band = splitting?.band ?? matrix;
  const { multipliers, scales } = method === "thomas" ? thomasFactors(band) : reductionFactors(band);
  const response =
    splitting && cornerResponse(solveTridiagonal(method, band, splitting.column), splitting.ratio);

  const others = taps.map((row, own) => row.filter(({ node }) => node !== own));
  const rowData = new DataView(new ArrayBuffer(20 * nodes));
  // WebGPU binds no empty buffer, hence the spare entry here and in the multipliers.
  const tapData = new DataView(new ArrayBuffer(8 * (others.flat().length + 1)));
  let count = 0;
  others.forEach((row, node) => {
    rowData.setUint32(20 * node, count, true);
    for (const tap of row) {
      tapData.setUint32(8 * count, tap.node, true);
      tapData.setFloat32(8 * count++ + 4, tap.weight, true);
    }
    rowData.setUint32(20 * node + 4, count, true);
    const total = taps[node].reduce((sum, { weight }) => sum + weight, 0);
    [total, scales[node], response?.[node] ?? 0].forEach((value, index) =>
      rowData.setFloat32(20 * node + 8 + 4 * index, value, true),
    );
  });
  return {
    rows: rowData.buffer,
    taps: tapData.buffer,
    multipliers: Float32Array.from([...multipliers, 0, 0]),
    levels: multipliers.length / (2 * nodes),
    periodic: splitting !== null,
    ratio: splitting?.ratio ?? 0,
  };
}
