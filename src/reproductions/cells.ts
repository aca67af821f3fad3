/** Cells and checks that several papers have in common. */
import type { Json, JsonObject } from "../input/json.ts";
import { type Check, check, independent, type Measurement, measure, numberAt, valueOf } from "./check.ts";

export function wavenumber(scheme: Json, options: JsonObject = {}): JsonObject {
  return { kind: "wavenumber", schemes: [scheme], ...options };
}

/** Coarse maps unless asked otherwise: the values at the marker do not depend on them. */
export function gsa(scheme: Json, integrator: string, options: JsonObject = {}): JsonObject {
  return { kind: "gsa", scheme, integrator, resolution: 2, ...options };
}

export function run(problem: string, scheme: Json, params: JsonObject, options: JsonObject = {}): JsonObject {
  return { kind: "run", problem, scheme, params, ...options };
}

/** Both parts of the ratio in a wavenumber cell, against an independent calculation. */
export function ratioChecks(
  what: string,
  cell: JsonObject,
  [re, im = 0]: readonly number[],
  tolerance: number,
): Check[] {
  return [
    check(`${what}, real part`, valueOf(cell, "re.0"), independent(re, tolerance)),
    check(`${what}, imaginary part`, valueOf(cell, "im.0"), independent(im, tolerance)),
  ];
}

/** The order at which `maxError` falls from `nodes` to twice as many. */
export function observedOrder(cellOf: (nodes: number) => JsonObject, nodes: number): Measurement {
  return measure([cellOf(nodes), cellOf(2 * nodes)], (coarse, fine) =>
    Math.log2(numberAt(coarse, "maxError") / numberAt(fine, "maxError")),
  );
}

export function sineDerivative(scheme: Json, nodes: number): JsonObject {
  return run("derivative-1d", scheme, { function: "sin(x)", domain: [0, 2 * Math.PI], nodes });
}
