import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { mul } from "../../../numerics/pointwise/terms.ts";
import { combine } from "../../../time/combine.ts";
import { centralFlux } from "./central-flux.ts";
import type { Flux } from "./parts.ts";

/**
 * An upwind derivative of the metrics is not the one that they were made for, so it disturbs a uniform flow. This takes
 * that truncation error away for one stream, the mean of the initial state, as Pulliam and Steger (1980) do.
 */
export function lessFreeStreamError(flux: Flux): Flux {
  return (gas) => {
    const subtract = flux(gas);
    if (!gas.mesh.curvilinear) return subtract;
    const initial = gas.state.slice();
    const volume = gas.integral(1);
    for (const field of gas.conserved) field.fill(gas.integral(field) / volume);
    gas.findPrimitives();
    const exact = centralFlux(gas);
    const corrections = gas.along.map((_, axis) => {
      const fields = gas.fields(gas.conserved.length);
      subtract(axis, fields);
      pointwise(...fields.map((field) => [field, mul(-1, field)] as const))();
      exact(axis, fields);
      return fields;
    });
    gas.state.set(initial);
    const weights = Float64Array.of(1, 1);
    return (axis, rate) => {
      subtract(axis, rate);
      rate.forEach((field, k) => combine(field, weights, [field, corrections[axis][k]]));
    };
  };
}
