/** Anderson's acceleration of a fixed-point iteration x → g(x), which for a linear map does the work of GMRES. */
import { Matrix, solve } from "ml-matrix";
import { numbersIn, type Resumable, resumable, type Saved } from "./saved.ts";

/** Keeps the normal equations solvable when the remembered changes are nearly parallel. */
const RIDGE = 1e-12;

export class Anderson implements Resumable {
  /** How many iterates it has been given. */
  count: number = 0;
  private readonly depth: number;
  /** The latest values of g(x) and of g(x) - x, in rings. */
  private readonly images: Float64Array;
  private readonly changes: Float64Array;
  /** The products of the changes with each other. */
  private readonly products: Float64Array;
  private readonly kept: Resumable;

  constructor(size: number, depth: number) {
    this.depth = depth;
    const images = (this.images = new Float64Array(size * depth));
    const changes = (this.changes = new Float64Array(size * depth));
    const products = (this.products = new Float64Array(depth * depth));
    this.kept = resumable({ images, changes, products, ring: numbersIn(this, "count") });
  }

  /** Replaces `image`, which is g(start), by the mean of the latest images whose changes cancel best. */
  improve(start: Float64Array, image: Float64Array): void {
    const { depth, images, changes, products } = this;
    const size = image.length;
    const newest = this.count++ % depth;
    const known = Math.min(this.count, depth);
    images.set(image, newest * size);
    const change = changes.subarray(newest * size, (newest + 1) * size);
    for (let at = 0; at < size; at++) change[at] = image[at] - start[at];
    for (let other = 0; other < known; other++) {
      let sum = 0;
      for (let at = 0; at < size; at++) sum += change[at] * changes[other * size + at];
      products[newest * depth + other] = products[other * depth + newest] = sum;
    }
    const weights = this.weights(known);
    if (!weights) return;
    image.fill(0);
    weights.forEach((weight, slot) => {
      for (let at = 0; at < size; at++) image[at] += weight * images[slot * size + at];
    });
  }

  forget(): void {
    this.count = 0;
  }

  save(): Saved {
    return this.kept.save();
  }

  restore(saved: Saved): void {
    this.kept.restore(saved);
  }

  /** They sum to one. Null once a change has vanished, when there is nothing left to gain. */
  private weights(known: number): number[] | null {
    const { depth, products } = this;
    const scales = Array.from({ length: known }, (_, slot) => products[slot * depth + slot] ** -0.5);
    if (!scales.every(Number.isFinite)) return null;
    const cosines = scales.map((one, row) =>
      scales.map(
        (other, column) => one * other * products[row * depth + column] + (row === column ? RIDGE : 0),
      ),
    );
    const solution = solve(new Matrix(cosines), Matrix.columnVector(scales)).getColumn(0);
    const weights = solution.map((value, slot) => value * scales[slot]);
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights.map((weight) => weight / total);
  }
}
