/** The upwind compact family, the filter, WENO, and aliasing on a line. */
import type { Json } from "../../input/json.ts";
import { cudWith } from "../../schemes/catalogue/zhong.ts";
import { observedOrder, run, sineDerivative, wavenumber } from "../cells.ts";
import { type Check, check, exact, independent, measure, numberAt, valueOf } from "../check.ts";

const symbols = [
  [0, 1.5, 0],
  [0.07, 1.500612, -0.017479],
  [0.25, 1.507692, -0.061538],
  [1.5, 1.68, -0.24],
].flatMap(([alpha, re, im]) => {
  const [half, whole] = [Math.PI / 2, Math.PI].map((kh) => wavenumber(cudWith(alpha), { kh }));
  const name = `CUD, α = ${alpha}`;
  return [
    check(`${name}: real part of k′h at π/2`, valueOf(half, "re.0", 2 / Math.PI), independent(re, 1e-6)),
    check(`${name}: imaginary part of k′h at π/2`, valueOf(half, "im.0", 2 / Math.PI), independent(im, 1e-6)),
    check(
      `${name}: imaginary part of k′h at π`,
      valueOf(whole, "im.0", 1 / Math.PI),
      exact(0 - 4 * alpha, 1e-6),
    ),
    check(
      `${name}: observed order`,
      observedOrder((nodes) => sineDerivative(cudWith(alpha), nodes), 256),
      exact(alpha === 0 ? 4 : 3, 0.05),
    ),
  ];
});

const transfers = [
  [0.5, 0.999375],
  [0.9, 0.845067],
  [1, 0],
].map(([share, transfer]) =>
  check(
    `Eighth-order filter, α = 0.495: transfer function at kh = ${share} π`,
    valueOf({ kind: "filter", alpha: 0.495, kh: share * Math.PI }, "re.3"),
    independent(transfer, 1e-6),
  ),
);

const aliasedPowers: [string, Json, string, number, number][] = [
  ["spectral, divergence form", "fourier", "divergence", 8.5877, 97.999],
  ["COM4, divergence form", "pade4", "divergence", 7.8311, 47.521],
  ["COM4, advective form", "pade4", "advective", 26.01, 116.42],
  ["COM4, skew-symmetric form", "pade4", "skewSymmetric", 1.3244, 3.7951],
  ["CUDZ", cudWith(0.25), "divergence", 7.9248, 54.202],
  ["CUD3", cudWith(1.5), "divergence", 10.024, 193.96],
];

const aliasing = aliasedPowers.flatMap(([name, scheme, form, ...powers]) =>
  [12, 18].map((k, index) =>
    check(
      `Aliased power at k = ${k} on 48 nodes: ${name}`,
      measure([run("aliasing-1d", scheme, { nodes: 48, peak: 1 })], ({ data }) => data[form][k - 1]),
      independent(powers[index], 1e-3 * powers[index]),
    ),
  ),
);

/** One Euler step of u_t + u_x = 0 changes u by exactly the step times the scheme's derivative. */
const weno = [
  [20, 5.14e-4],
  [40, 1.507e-5],
  [80, 4.57e-7],
].map(([nodes, error]) => {
  const params = { method: "weno5", flux: "u", initial: "sin(x)", domain: [0, 2 * Math.PI], nodes, steps: 1 };
  return check(
    `WENO: largest error in the derivative of sin x on ${nodes} nodes`,
    measure([run("conservation-1d", "ud5", params, { integrator: "euler" })], (result) => {
      const { x, u } = result.data;
      const dt = numberAt(result, "dt");
      return Math.max(...x.map((at, node) => Math.abs((Math.sin(at) - u[node]) / dt - Math.cos(at))));
    }),
    independent(error, 0.02 * error),
    { note: "The paper calls it WENO3 for its three stencils; it is Jiang and Shu's fifth-order scheme." },
  );
});

export const schemeChecks: readonly Check[] = [...symbols, ...transfers, ...aliasing, ...weno];
