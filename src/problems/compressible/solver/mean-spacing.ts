import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { mul, type Term } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "./gas.ts";

/** The geometric mean of the spacings at each node. */
export function meanSpacing(gas: Gas): Term {
  const product = mul(...gas.mesh.spacings);
  const root = (value: number): number => value ** (1 / gas.dimensions);
  if (typeof product === "number") return root(product);
  const field = gas.field();
  field.set(valuesOf(product, gas.size).map(root));
  return field;
}
