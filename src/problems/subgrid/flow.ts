/** What a subgrid model reads. Fields are flat, with x varying fastest. */

export type Triple<T> = readonly [T, T, T];

export interface SubgridGrid {
  /** Nodes along x, y and z; 1 along a direction that the flow does not have. */
  shape: Triple<number>;
  periodic: Triple<boolean>;
  /** The filter width, alike everywhere or node by node: see `filterWidth`. */
  width: number | Float64Array;
  /** The direction normal to the walls, for the four-point structure function. The default is y. */
  wallNormal?: 0 | 1 | 2;
}

export interface ResolvedFlow {
  velocity: Triple<Float64Array>;
  /** Nine fields: du_i/dx_j is at 3i + j. One field of zeros may stand for all that a plane flow lacks. */
  gradient: readonly Float64Array[];
  /** Taken as 1 if absent. */
  density?: Float64Array;
  /** The distance from the wall in wall units, for van Driest's damping. */
  wallUnits?: Float64Array;
  /** The subgrid kinetic energy per unit mass, which the solver carries for the one-equation model. */
  subgridEnergy?: Float64Array;
}

/** Filters `field` into `out`, which is another array, at twice the grid's filter width. */
export type TestFilter = (field: Float64Array, out: Float64Array) => void;

/** The components ij of a symmetric tensor, in the order that stresses are stored. */
export const symmetricPairs: readonly (readonly [number, number])[] = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [0, 2],
  [1, 2],
];

/** The side of the cube, or square, with the cell's volume. */
export function filterWidth(spacings: readonly number[]): number {
  return spacings.reduce((volume, spacing) => volume * spacing, 1) ** (1 / spacings.length);
}

export function nodeCount({ shape }: SubgridGrid): number {
  return shape[0] * shape[1] * shape[2];
}

/** |S| = sqrt(2 S:S). */
export function strainMagnitude(gradient: readonly Float64Array[], out: Float64Array): void {
  const [ux, uy, uz, vx, vy, vz, wx, wy, wz] = gradient;
  for (let node = 0; node < out.length; node++) {
    const xy = uy[node] + vx[node];
    const xz = uz[node] + wx[node];
    const yz = vz[node] + wy[node];
    const diagonal = ux[node] * ux[node] + vy[node] * vy[node] + wz[node] * wz[node];
    out[node] = Math.sqrt(2 * diagonal + xy * xy + xz * xz + yz * yz);
  }
}

/** Component ij of the traceless part of S. */
export function tracelessStrain(
  gradient: readonly Float64Array[],
  i: number,
  j: number,
  out: Float64Array,
): void {
  const along = gradient[3 * i + j];
  const across = gradient[3 * j + i];
  const ux = gradient[0];
  const vy = gradient[4];
  const wz = gradient[8];
  if (i !== j) for (let node = 0; node < out.length; node++) out[node] = (along[node] + across[node]) / 2;
  else
    for (let node = 0; node < out.length; node++)
      out[node] = along[node] - (ux[node] + vy[node] + wz[node]) / 3;
}

/** Component ij of the traceless subgrid stress, -2 rho nu_t S_ij. Momentum changes by minus its divergence. */
export function subgridStress(
  { gradient, density }: ResolvedFlow,
  viscosity: Float64Array,
  i: number,
  j: number,
  out: Float64Array,
): void {
  tracelessStrain(gradient, i, j, out);
  for (let node = 0; node < out.length; node++) out[node] *= -2 * viscosity[node];
  if (density) for (let node = 0; node < out.length; node++) out[node] *= density[node];
}
