/** The linear problem within one step of `minimise`, by a logarithmic barrier and Newton's method. */
import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** The value `constant + slope · y`. */
export interface Affine {
  constant: number;
  slope: readonly number[];
}

const LAST_GAP = 1e-11;
const NEWTON_STEPS = 100;

function valueAt({ constant, slope }: Affine, point: readonly number[]): number {
  let sum = constant;
  for (let i = 0; i < slope.length; i++) sum += slope[i] * point[i];
  return sum;
}

function addSquare(matrix: number[][], factor: number, vector: readonly number[]): void {
  for (let i = 0; i < vector.length; i++) {
    for (let j = 0; j < vector.length; j++) matrix[i][j] += factor * (vector[i] * vector[j]);
  }
}

/**
 * The y that minimises the largest Euclidean norm among `groups`, with every one of `limits` positive.
 * At y = 0 that norm must be about 1, and the limits must hold. The last unknown is the bound t on the norms.
 */
export function leastLargestNorm(groups: readonly Affine[][], limits: readonly Affine[]): number[] {
  const size = groups[0][0].slope.length;
  const roomOf = (group: Affine[], point: number[]): number =>
    group.reduce((room, part) => room - valueAt(part, point) ** 2, point[size] ** 2);
  const slacksAt = (point: number[]): number[] => [
    ...groups.map((group) => (point[size] > 0 ? roomOf(group, point) : 0)),
    ...limits.map((limit) => valueAt(limit, point)),
  ];

  const newtonStep = (point: number[], slacks: number[], gap: number): [number[], number] | null => {
    const downhill = point.map((_, i): number => (i === size ? -1 / gap : 0));
    const hessian = point.map(() => point.map(() => 0));
    const addLogarithm = (slope: readonly number[], slack: number): void => {
      slope.forEach((entry, i) => (downhill[i] += entry / slack));
      addSquare(hessian, slack ** -2, slope);
    };
    groups.forEach((group, index) => {
      const slope = point.map((entry, i) => (i === size ? 2 * entry : 0));
      for (const part of group) {
        const value = valueAt(part, point);
        for (let i = 0; i < size; i++) slope[i] -= 2 * value * part.slope[i];
        addSquare(hessian, 2 / slacks[index], part.slope);
      }
      hessian[size][size] -= 2 / slacks[index];
      addLogarithm(slope, slacks[index]);
    });
    limits.forEach(({ slope }, index) => addLogarithm(slope, slacks[groups.length + index]));
    if (!hessian.flat().every(Number.isFinite)) return null;
    const factors = new CholeskyDecomposition(hessian);
    if (!factors.isPositiveDefinite()) return null;
    const step = factors.solve(Matrix.columnVector(downhill)).to1DArray();
    return [step, valueAt({ constant: 0, slope: step }, downhill)];
  };

  let point = [...new Array<number>(size).fill(0), 2];
  let slacks = slacksAt(point);
  for (let gap = 1 / groups.length; gap > LAST_GAP / 10; gap /= 10) {
    for (let count = 0; count < NEWTON_STEPS; count++) {
      const newton = newtonStep(point, slacks, gap);
      if (!newton || !(newton[1] > 1e-6)) break;
      const [step, decrement] = newton;
      let share = 1;
      for (; share > 1e-6; share /= 2) {
        const trial = point.map((entry, i) => entry + share * step[i]);
        const after = slacksAt(trial);
        const gain = after.reduce(
          (sum, slack, i) => sum + Math.log(slack / slacks[i]),
          (-share * step[size]) / gap,
        );
        if (!(gain > 0.1 * share * decrement)) continue;
        [point, slacks] = [trial, after];
        break;
      }
      if (share <= 1e-6) break;
    }
  }
  return point.slice(0, size);
}
