/** Grounds that the analysis of waves gives, for the claims of several lessons. */
import type { Json } from "../../../input/json.ts";
import { computed, type Grounds } from "./claims.ts";

/** A formula in the values of the wavenumber cell, at `kh`. */
export function ofSchemes(schemes: Json[], quantity: string, kh: number = 1): Grounds {
  return computed({ kind: "wavenumber", schemes, kh }, quantity);
}

/** A formula in the values of the global spectral analysis, at one point of its maps. */
export function ofPair(
  scheme: Json,
  integrator: string,
  quantity: string,
  cfl: number = 0.5,
  kh: number = 1,
): Grounds {
  return computed({ kind: "gsa", scheme, integrator, cfl, kh, resolution: 2 }, quantity);
}
