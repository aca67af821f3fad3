/** What follows from the velocity gradient, as terms that are current at every stage. */
import { add, mul, square, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "./gas.ts";

/** [i][j] = ∂u_i/∂x_j */
export function velocityGradient(gas: Gas): Term[][] {
  return gas.velocity.map((component) => gas.gradientOf(component));
}

export function dilatation(gas: Gas): Term {
  return add(...velocityGradient(gas).map((row, i) => row[i]));
}

export function strainRate(gas: Gas): Term[][] {
  const gradient = velocityGradient(gas);
  const upper = gradient.map((row, i) =>
    row.map((term, j) => (i === j ? term : mul(0.5, add(term, gradient[j][i])))),
  );
  return upper.map((row, i) => row.map((term, j) => (j < i ? upper[j][i] : term)));
}

/** No component in one dimension, ω_z in two, and all three in three. */
function vorticity(gas: Gas): Term[] {
  const gradient = velocityGradient(gas);
  const axes = [[], [2], [0, 1, 2]][gas.dimensions - 1];
  return axes.map((k) => sub(gradient[(k + 2) % 3][(k + 1) % 3], gradient[(k + 1) % 3][(k + 2) % 3]));
}

/** |curl u|² */
export function vorticitySquared(gas: Gas): Term {
  return add(...vorticity(gas).map(square));
}
