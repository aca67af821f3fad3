/** Exact energies: from a formula, or those of a disc or a rectangle with a flat potential. */
import { type Named, readFormula } from "../../../numerics/expression/formula.ts";
import type { Crossing, Region } from "./region.ts";
import type { System } from "./system.ts";

/** Bessel's integral by the midpoint rule, which is exact to round-off for the orders and arguments met here. */
function bessel(order: number, x: number): number {
  const points = 48;
  let sum = 0;
  for (let point = 0; point < points; point++) {
    const angle = (Math.PI * (point + 0.5)) / points;
    sum += Math.cos(order * angle - x * Math.sin(angle));
  }
  return sum / points;
}

/** The zeros of all J_m that give a disc at least `count` states, twice each for m > 0. About j²/4 - j/2 lie below j. */
function besselZeros(count: number): number[] {
  const reach = 2 * Math.sqrt(count) + 3;
  const zeros: number[] = [];
  for (let order = 0; order < reach; order++) {
    for (let from = order; from < reach; from++) {
      const positive = bessel(order, from) > 0;
      if (positive === bessel(order, from + 1) > 0) continue;
      let zero = from;
      for (let step = 0.5; step > 1e-16; step /= 2)
        if (bessel(order, zero + step) > 0 === positive) zero += step;
      zeros.push(...(order > 0 ? [zero, zero] : [zero]));
    }
  }
  return zeros;
}

/** The radius, if all the crossings lie on one circle. */
function radiusOf(crossings: readonly Crossing[]): number | undefined {
  const [origin] = crossings;
  const points = crossings.map(({ x, y }) => [x - origin.x, y - origin.y]);
  const best = (score: (point: number[]) => number): number[] =>
    points.reduce((a, b) => (score(b) > score(a) ? b : a));
  const [a, b] = best(([x, y]) => Math.hypot(x, y));
  const [c, d] = best(([x, y]) => Math.abs(a * y - b * x));
  const [far, aside, area] = [a * a + b * b, c * c + d * d, 2 * (a * d - b * c)];
  const centre = [(d * far - b * aside) / area, (a * aside - c * far) / area];
  const radius = Math.hypot(...centre);
  return points.every(([x, y]) => Math.abs(Math.hypot(x - centre[0], y - centre[1]) / radius - 1) < 1e-9)
    ? radius
    : undefined;
}

function fillsBox({ box, nodes, crossings }: Region): boolean {
  return (
    nodes.length === (box.shape[0] - 2) * (box.shape[1] - 2) && crossings.every(({ length }) => length === 1)
  );
}

/** The lowest `count`, in increasing order, if they are known. `text` is a formula in the quantum numbers n and m. */
export function exactLevels(
  { region, potential, floor }: System,
  text: string,
  variables: Named,
  count: number,
): Float64Array | undefined {
  const lowest = (levels: ArrayLike<number>): Float64Array =>
    Float64Array.from(levels).sort().slice(0, count);
  const numbers = Array.from({ length: count }, (_, index) => index);
  if (text.trim())
    return lowest(readFormula(text, { coordinates: ["n", "m"], values: variables }).sample(numbers, numbers));
  if (potential.some((value) => value !== floor)) return undefined;
  if (fillsBox(region)) {
    const [width, height] = region.box.lines.map(({ domain: [from, to] }) => (to - from) / Math.PI);
    return lowest(
      numbers.flatMap((n) => numbers.map((m) => floor + ((n + 1) / width) ** 2 + ((m + 1) / height) ** 2)),
    );
  }
  const radius = radiusOf(region.crossings);
  return radius === undefined
    ? undefined
    : lowest(besselZeros(count).map((zero) => floor + (zero / radius) ** 2));
}
