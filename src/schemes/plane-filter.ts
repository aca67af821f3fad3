/**
 * The five-point filter of Sagaut et al., (143)-(146). With Σ the sum over the four neighbours,
 * f + g Σf = (1/2 + 2g) u + (1/8 + g/2) Σu. Wall values are not filtered.
 */
import { createMultiplier, gridWavenumbers } from "../numerics/grid-fft.ts";
import { WaveSum } from "../numerics/wave-sum.ts";

/** A node, counted from 1, of a bounded line. */
type Place = { nodes: number; node: number };

/** `cosines` is cos(k_x h_x) + cos(k_y h_y). */
function interiorTransfer(g: number, cosines: number): number {
  return ((1 / 4 + g) * (2 + cosines)) / (1 + 2 * g * cosines);
}

/** Filters a periodic field in place. The transform is exact where Jacobi's sweeps would stall, as g nears 1/4. */
export function planeFilter(g: number, shape: readonly number[]): (field: Float64Array) => void {
  const [xs, ys] = shape.map((nodes) => gridWavenumbers(nodes).map(Math.cos));
  const gains = new Float64Array(xs.length * ys.length).map((_, mode) =>
    interiorTransfer(g, xs[mode % xs.length] + ys[Math.floor(mode / xs.length)]),
  );
  const multiply = createMultiplier(shape, gains);
  return (field) => multiply(field, field);
}

/** The weights with which the nodes of one wall reach a node inside, from the sine series of the left side's inverse. */
function wallWeights(g: number, along: Place, across: Place, wall: number): WaveSum {
  const angles = ({ nodes }: Place): number[] =>
    Array.from({ length: nodes - 2 }, (_, mode) => (Math.PI * (mode + 1)) / (nodes - 1));
  const beside = wall === 1 ? 1 : across.nodes - 2;
  const inward = angles(across).map((q) => [
    Math.cos(q),
    Math.sin(q * (across.node - 1)) * Math.sin(q * beside),
  ]);
  const modes = angles(along).map((p) => {
    const cosine = Math.cos(p);
    const depth = inward.reduce((sum, [other, part]) => sum + part / (1 + 2 * g * (cosine + other)), 0);
    return [p, (-4 * g * depth * Math.sin(p * (along.node - 1))) / ((along.nodes - 1) * (across.nodes - 1))];
  });
  return new WaveSum(
    modes.map((_, index) => ({
      offset: index + 2 - along.node,
      coefficient: modes.reduce((sum, [p, size]) => sum + size * Math.sin(p * (index + 1)), 0),
    })),
  );
}

/** |TF| over a grid of wavenumbers, k_x h_x fastest. */
export type PlaneTransfer = (xs: Float64Array, ys: Float64Array) => Float64Array;

/** At a node of a bounded plane, each wall adds its share of what the filter would have removed there. */
export function planeTransfer(g: number, places?: readonly Place[]): PlaneTransfer {
  const onWall = places?.some(({ nodes, node }) => node === 1 || node === nodes);
  const walls = (onWall ? [] : (places ?? [])).flatMap((along, axis, both) => {
    const across = both[1 - axis];
    return [1, across.nodes].map((wall) => ({
      axis,
      distance: wall - across.node,
      weights: wallWeights(g, along, across, wall),
    }));
  });
  return (xs, ys) => {
    const moduli = new Float64Array(xs.length * ys.length).fill(1);
    if (onWall) return moduli;
    const [re, im] = [0, 1].map(() => new Float64Array(moduli.length));
    for (const { axis, distance, weights } of walls) {
      const [first, second] = [xs, ys].map((khs, index) =>
        Array.from(khs, (kh) => {
          const sum =
            index === axis ? weights.at(kh) : { re: Math.cos(kh * distance), im: Math.sin(kh * distance) };
          return { re: sum.re, im: sum.im };
        }),
      );
      for (let j = 0, at = 0; j < ys.length; j++) {
        for (let i = 0; i < xs.length; i++, at++) {
          re[at] += first[i].re * second[j].re - first[i].im * second[j].im;
          im[at] += first[i].re * second[j].im + first[i].im * second[j].re;
        }
      }
    }
    const [cosX, cosY] = [xs, ys].map((khs) => khs.map(Math.cos));
    for (let j = 0, at = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++, at++) {
        const kept = interiorTransfer(g, cosX[i] + cosY[j]);
        moduli[at] = Math.sqrt((kept + (1 - kept) * re[at]) ** 2 + ((1 - kept) * im[at]) ** 2);
      }
    }
    return moduli;
  };
}
