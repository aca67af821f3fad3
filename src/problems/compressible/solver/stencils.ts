/** Linear operators along grid lines that shock-capturing methods share, written in the scheme language. */
import { RecentCache } from "../../../numerics/recent-cache.ts";
import { systemOperator, type AxisOperator } from "../../../schemes/axis-operator.ts";
import { assemble } from "../../../schemes/language/assemble.ts";
import { compile } from "../../../schemes/language/compile.ts";
import type { System } from "../../../schemes/scheme.ts";
import type { Gas } from "./gas.ts";

const systems = new RecentCache<System>(16);

/** A relation between g and f, with its closure rows, along each axis. */
export function stencilOperators(
  { workspace, boundaries }: Gas,
  name: string,
  source: string,
): AxisOperator[] {
  const system = systems.get(source, () => assemble(compile(source, {}).relations)[0]);
  return boundaries.map((boundary, axis) =>
    systemOperator(system, { workspace, axis, boundary, name, allowShort: true }),
  );
}

/** Kawai and Lele, eq. 25, from the centre outwards. */
const GAUSSIAN = ["3565/10368", "3091/12960", "1997/25920", "149/12960", "107/103680"];

/** Cook and Cabot's truncated Gaussian, in place along every axis in turn. The data are mirrored at the ends. */
export function gaussianFilter(gas: Gas): (field: Float64Array) => void {
  const reach = GAUSSIAN.length - 1;
  const row = (distance: number): string => {
    const terms = Array.from({ length: 2 * reach + 1 }, (_, index) => {
      const node = distance + index - reach;
      const image = node < 0 ? -node - Number(gas.mesh.cellCentred) : node;
      return `${GAUSSIAN[Math.abs(index - reach)]} f[${image - distance}]`;
    });
    return `g[0] = ${terms.join(" + ")}`;
  };
  const closures = Array.from({ length: reach }, (_, distance) => `left ${distance}: ${row(distance)}`);
  const sweeps = stencilOperators(gas, "the Gaussian filter", [row(reach), ...closures].join("\n"));
  return (field) => {
    for (const sweep of sweeps) sweep.apply(field, field);
  };
}

export type FourthDerivative = "c6" | "c4" | "e4";

const NARROW = "(f[-2] - 4 f[-1] + 6 f[0] - 4 f[1] + f[2])";
const WIDE = "(f[-3] - 9 f[-1] + 16 f[0] - 9 f[1] + f[3])/6";
const ENDS = `left 0: g[0] = 3 f[0] - 14 f[1] + 26 f[2] - 24 f[3] + 11 f[4] - 2 f[5]
left 1: g[0] = 2 f[-1] - 9 f[0] + 16 f[1] - 14 f[2] + 6 f[3] - f[4]`;

/** Kawai and Lele, eqs. 22-24. */
const FOURTH: Record<FourthDerivative, string> = {
  c6: `7/26 g[-1] + g[0] + 7/26 g[1] = 19/13 ${NARROW} + 1/13 ${WIDE}\n${ENDS}\nleft 2: g[0] = ${NARROW}`,
  c4: `1/4 g[-1] + g[0] + 1/4 g[1] = 3/2 ${NARROW}\n${ENDS}`,
  e4: `g[0] = 2 ${NARROW} - ${WIDE}\n${ENDS}\nleft 2: g[0] = ${NARROW}`,
};

/** ∂⁴/∂ξ⁴ along each axis: compact of order 6 or 4, or explicit of order 4. */
export function fourthDerivatives(gas: Gas, kind: FourthDerivative): AxisOperator[] {
  return stencilOperators(gas, "the fourth derivative", FOURTH[kind]);
}
