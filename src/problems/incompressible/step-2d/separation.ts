/** Where the flow leaves the walls of a channel and returns to them. */
import type { Fields, Region } from "../psi-v/region.ts";

/** NaN where there is no such point. */
export type Separation = { reattachment: number; upperSeparation: number; upperReattachment: number };

/** The slope of u into the fluid, to second order. It is negative under an eddy. */
export function wallShear(
  { nx, ny, spacing }: Region,
  { u }: Fields,
  wall: "floor" | "ceiling",
): Float64Array {
  const [start, inward] = wall === "floor" ? [0, nx] : [nx * (ny - 1), -nx];
  return Float64Array.from(
    { length: nx },
    (_, i) => (4 * u[start + i + inward] - u[start + i + 2 * inward]) / (2 * spacing),
  );
}

/** The ends of the longest stretch of reversed flow. If it reaches the outlet, it has no second end. */
export function longestEddy(shear: Float64Array, spacing: number): [number, number] {
  const zeroBefore = (i: number): number =>
    i === 0 ? 0 : (i - shear[i] / (shear[i] - shear[i - 1])) * spacing;
  let ends: [number, number] = [NaN, NaN];
  for (let first = 0, longest = 0; first < shear.length; first++) {
    let after = first;
    while (shear[after] < 0) after++;
    if (after - first > longest) {
      longest = after - first;
      ends = [zeroBefore(first), after < shear.length ? zeroBefore(after) : NaN];
    }
    first = after;
  }
  return ends;
}

export function separationOf(region: Region, fields: Fields): Separation {
  const [, reattachment] = longestEddy(wallShear(region, fields, "floor"), region.spacing);
  const [upperSeparation, upperReattachment] = longestEddy(
    wallShear(region, fields, "ceiling"),
    region.spacing,
  );
  return { reattachment, upperSeparation, upperReattachment };
}
