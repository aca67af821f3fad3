/** The fifth-order weighted essentially non-oscillatory scheme of Jiang and Shu, as in Park et al., eqs. C.4-C.6. */
import type { Line, LineOperator } from "../operator.ts";
import { GHOSTS, pad, paddedArray } from "./padded.ts";

const EPSILON = 1e-6;

/** The flux at the face between c and d, from five values in the direction of the wind. */
export function wenoFlux(a: number, b: number, c: number, d: number, e: number): number {
  const rough0 = EPSILON + (13 / 12) * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4;
  const rough1 = EPSILON + (13 / 12) * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4;
  const rough2 = EPSILON + (13 / 12) * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4;
  const weight0 = 0.1 / (rough0 * rough0);
  const weight1 = 0.6 / (rough1 * rough1);
  const weight2 = 0.3 / (rough2 * rough2);
  const sum =
    weight0 * (2 * a - 7 * b + 11 * c) + weight1 * (-b + 5 * c + 2 * d) + weight2 * (2 * c + 5 * d - e);
  return sum / (6 * (weight0 + weight1 + weight2));
}

/** The derivative of a flux that travels right, or left if the line is `mirrored`. */
export function wenoOperator(line: Line): LineOperator {
  const { nodes, spacing, mirrored } = line;
  const f = paddedArray(line);
  const wind = mirrored ? -1 : 1;
  const faceAfter = (node: number): number => {
    const at = node + GHOSTS + (mirrored ? 1 : 0);
    return wenoFlux(f[at - 2 * wind], f[at - wind], f[at], f[at + wind], f[at + 2 * wind]);
  };
  return {
    apply(input: Float64Array, output: Float64Array): void {
      pad(line, input, f);
      for (let node = 0, before = faceAfter(-1); node < nodes; node++) {
        const after = faceAfter(node);
        output[node] = (after - before) / spacing;
        before = after;
      }
    },
  };
}
