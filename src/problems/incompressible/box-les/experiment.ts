/**
 * Grid turbulence as Comte-Bellot and Corrsin measured it behind a mesh of 5.08 cm: J. Fluid Mech. 48 (1971) 273,
 * table 3. Units are centimetres and seconds.
 */

export const MESH: number = 5.08;
export const STREAM: number = 1000;
export const VISCOSITY: number = 0.15;
/** As Park et al. chose it. */
export const BOX_SIDE: number = 11 * MESH;

/** Distances from the mesh, as t U_0/M. */
export const STATIONS = [42, 98, 171] as const;
export type Station = (typeof STATIONS)[number];

export const MEASURED_WAVENUMBERS: readonly number[] = [
  0.2, 0.25, 0.3, 0.4, 0.5, 0.7, 1, 1.5, 2, 2.5, 3, 4, 6, 8,
];

export const MEASURED_SPECTRA: Readonly<Record<Station, readonly number[]>> = {
  42: [129, 230, 322, 435, 457, 380, 270, 168, 120, 89, 70.3, 47, 24.7, 12.6],
  98: [106, 196, 195, 202, 168, 127, 79.2, 47.8, 34.6, 28.6, 23.1, 14.3, 5.95, 2.23],
  171: [92, 120, 125, 98, 81.5, 60.2, 39.4, 24.1, 16.5, 12.5, 9.12, 5.62, 1.69, 0.52],
};

/** The slope between the first two points of the first station. The box's first shell lies below them. */
const LOW_SLOPE = 2.6;

/** Seconds since the first station. */
export function timeOf(station: number): number {
  return ((station - STATIONS[0]) * MESH) / STREAM;
}

/** E(k), by straight lines on logarithmic axes. */
export function measuredSpectrum(station: Station): (k: number) => number {
  const [ks, energies] = [MEASURED_WAVENUMBERS, MEASURED_SPECTRA[station]];
  return (k) => {
    if (k <= ks[0]) return energies[0] * (k / ks[0]) ** LOW_SLOPE;
    const from = Math.min(
      ks.findLastIndex((measured) => measured < k),
      ks.length - 2,
    );
    const slope = Math.log(energies[from + 1] / energies[from]) / Math.log(ks[from + 1] / ks[from]);
    return energies[from] * (k / ks[from]) ** slope;
  };
}
