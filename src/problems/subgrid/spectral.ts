/**
 * Chollet and Lesieur's eddy viscosity at one wavenumber (Park, Yoo and Choi 2004, appendix A): a plateau, and
 * a cusp at the cut-off. `cutoffEnergy` is the spectrum E(k) there. The force on a mode is -nu_t k² u.
 */
export function spectralViscosity(wavenumber: number, cutoff: number, cutoffEnergy: number): number {
  return 0.267 * (1 + 34.5 * Math.exp((-3.03 * cutoff) / wavenumber)) * Math.sqrt(cutoffEnergy / cutoff);
}
