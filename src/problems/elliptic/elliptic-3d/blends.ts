/** The difference equations of BCD4 and BCD6, as sums of coefficients times central differences of fields. */
import { AXES, type ModifiedEquation, nextAxis } from "./modified.ts";
import type { Params } from "./problem.ts";

/** The fields are u, then three each of u_i, u_ii and the mixed derivatives of the pairs. */
export const U = 0;
export const slope = (i: number): number => 1 + i;
export const curvature = (i: number): number => 4 + i;
export const twist = (i: number): number => 7 + i;

export interface Tap {
  field: number;
  offset: readonly number[];
  weight: number;
}

export interface Blend {
  coefficient: Float64Array;
  taps: Tap[];
}

type Difference = (axis: number, taps: Tap[]) => Tap[];

const at = (field: number, weight: number = 1): Tap[] => [{ field, offset: [0, 0, 0], weight }];

/** The central first and second differences, D and S. */
function differences(spacings: readonly number[]): [Difference, Difference] {
  const difference =
    (weights: readonly number[], power: number): Difference =>
    (axis, taps) =>
      taps.flatMap(({ field, offset, weight }) =>
        weights.map((factor, k) => ({
          field,
          offset: offset.map((step, along) => (along === axis ? step + k - 1 : step)),
          weight: (factor * weight) / spacings[axis] ** power,
        })),
      );
  return [difference([-0.5, 0, 0.5], 1), difference([1, -2, 1], 2)];
}

function blend(coefficient: Float64Array, ...parts: Tap[][]): Blend {
  return { coefficient, taps: parts.flat().filter(({ weight }) => weight !== 0) };
}

/** Eq. 41 or 62, with the term in u itself that the paper's final forms leave out. */
export function blendsOf(
  method: Params["method"],
  equation: ModifiedEquation,
  h: readonly number[],
): Blend[] {
  const { second, drift, first, mixed, triple, third, reaction } = equation;
  const [D, S] = differences(h);
  const fourth = (i: number, j: number, l: number): Blend[] => [
    blend(second[i], S(i, at(U, 2)), D(i, at(slope(i), -1))),
    blend(drift[i], D(i, at(U))),
    blend(mixed[i], D(i, at(slope(j))), D(j, at(slope(i))), D(i, D(j, at(U, -1)))),
    blend(triple, D(i, D(j, at(slope(l), 1 / 3)))),
    ...[j, l].map((m) => blend(third(i, m), S(i, at(slope(m))))),
  ];
  const sixth = (i: number, j: number, l: number): Blend[] => [
    blend(
      second[i],
      S(i, at(U, 4 / 3)),
      D(i, at(slope(i), -1)),
      at(curvature(i), 2 / 3),
      S(i, at(curvature(i), h[i] ** 2 / 18)),
    ),
    blend(drift[i], D(i, at(U, 10 / 7)), at(slope(i), -3 / 7), D(i, at(curvature(i), -(h[i] ** 2) / 14))),
    blend(mixed[i], at(twist(i))),
    blend(triple, D(l, at(twist(i), 2 / 3)), D(i, D(j, at(slope(l), -1 / 3)))),
    ...[j, l].map((m) =>
      blend(third(i, m), S(i, at(slope(m))), S(i, D(m, at(U))), D(i, D(m, at(slope(i), -1)))),
    ),
  ];
  return [
    ...AXES.flatMap((i) => (method === "bcd4" ? fourth : sixth)(i, nextAxis(i), nextAxis(i + 1))),
    ...AXES.map((i) => blend(first[i], at(slope(i)))),
    blend(reaction, at(U)),
  ].filter(({ coefficient }) => coefficient.some((value) => value !== 0));
}

/** Second-order differences for the same equation, in u alone. A reaction that would make them indefinite is left out. */
export function plainBlends({ frozen, drift, reaction }: ModifiedEquation, h: readonly number[]): Blend[] {
  const [D, S] = differences(h);
  return [
    ...AXES.flatMap((i) => [
      blend(frozen.second[i], S(i, at(U))),
      blend(drift[i], D(i, at(U))),
      blend(frozen.mixed[i], D(i, D(nextAxis(i), at(U)))),
    ]),
    blend(
      reaction.map((value) => Math.min(value, 0)),
      at(U),
    ),
  ];
}
