/** Spectra of s = k/k_p that peak at 1 where s = 1 (Park et al., section 3). */

export function vonKarmanSpectrum(s: number): number {
  return (2.683 * s ** 4) / (0.417 + s * s) ** (17 / 6);
}

export function gaussianSpectrum(s: number): number {
  return 7.389 * s ** 4 * Math.exp(-2 * s * s);
}
