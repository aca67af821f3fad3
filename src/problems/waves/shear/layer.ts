/**
 * A perfectly matched layer for the wave equation in second-order form:
 *   V_tt + (σx + σz) V_t + σx σz V = v² ((1 + 2γ) (V_x + P)_x + (V_z + Q)_z),
 *   P_t = -σx P + (σz - σx) V_x,   Q_t = -σz Q + (σx - σz) V_z.
 */
import { axisWeights } from "../../../analysis/shear-waves.ts";
import { maxNorm } from "../../norms.ts";
import { type Medium, paddedShape } from "./medium.ts";

/** What a continuous layer would return of a wave that meets it head on. */
const REFLECTION = 1e-4;

/** σx and σz at every padded node: they rise with the square of the depth into the layer. On a line σz is 0. */
export function dampingOf(medium: Medium): Float64Array[] {
  const { shape, spacings, layer, velocity, anisotropy } = medium;
  const [width, height = 1] = paddedShape(medium);
  const weights = axisWeights(shape.length, anisotropy);
  return [0, 1].map((axis) => {
    const damping = new Float64Array(width * height);
    if (layer === 0 || axis >= shape.length) return damping;
    const fastest = maxNorm(velocity) * Math.sqrt(weights[axis]);
    const greatest = (-3 * fastest * Math.log(REFLECTION)) / (2 * layer * spacings[axis]);
    return damping.map((_, node) => {
      const index = (axis === 0 ? node % width : Math.floor(node / width)) - layer;
      return greatest * (Math.max(-index, index - (shape[axis] - 1), 0) / layer) ** 2;
    });
  });
}

/** P or Q. It lives at half steps, and its damping follows the trapezoidal rule. */
export class LayerMemory {
  private readonly values: Float64Array;
  private readonly kept: Float64Array;
  private readonly gain: Float64Array;

  constructor(own: Float64Array, other: Float64Array, dt: number) {
    this.values = new Float64Array(own.length);
    this.kept = own.map((damping) => (2 - damping * dt) / (2 + damping * dt));
    this.gain = own.map((damping, node) => (2 * dt * (other[node] - damping)) / (2 + damping * dt));
  }

  /** Takes a step, and replaces the slope of V by the memory at the time of that slope. */
  advance(slope: Float64Array): void {
    const { values, kept, gain } = this;
    for (let node = 0; node < values.length; node++) {
      const next = kept[node] * values[node] + gain[node] * slope[node];
      slope[node] = 0.5 * (values[node] + next);
      values[node] = next;
    }
  }

  reset(): void {
    this.values.fill(0);
  }
}
