import { derivativeName } from "./scheme.ts";

/**
 * The symmetric staggered derivative (1) or interpolation (0) on `pairs` pairs of values, with its coefficients left
 * for the language to solve. It has order 2 `pairs`, and two more if `tridiagonal`.
 */
export function centralStaggered(derivative: number, pairs: number, tridiagonal: boolean): string {
  const name = derivativeName(derivative);
  const right = Array.from({ length: pairs }, (_, pair) => {
    const reach = `${2 * pair + 1}/2`;
    return `a${pair} (f[${reach}] ${derivative ? "-" : "+"} f[-${reach}])`;
  });
  return `${name}[0]${tridiagonal ? ` + alpha (${name}[-1] + ${name}[1])` : ""} = ${right.join(" + ")}`;
}
