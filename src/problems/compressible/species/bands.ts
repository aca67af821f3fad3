/** Bands of species round a periodic line of unit length, and how they fade if all diffuse alike. */

/** At the greatest sharpness, the modes past these are below round-off. */
const [SAMPLES, MODES] = [1024, 400];

/** Mass fractions that sum to 1. Species k peaks at x = (k + 1/2)/count. */
export function bandsAt(x: number, count: number, sharpness: number): number[] {
  const weights = Array.from({ length: count }, (_, k) =>
    Math.exp(sharpness * Math.cos(2 * Math.PI * (x - (k + 0.5) / count))),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** The first species under Y_t = D Y_xx, as a cosine series about its peak. `spread` is D t. */
export function fadingBand(count: number, sharpness: number): (x: number, spread: number) => number {
  const peak = 0.5 / count;
  const cosines = Float64Array.from({ length: SAMPLES }, (_, i) => Math.cos((2 * Math.PI * i) / SAMPLES));
  const samples = cosines.map((_, i) => bandsAt(peak + i / SAMPLES, count, sharpness)[0]);
  const amplitudes = Float64Array.from({ length: MODES }, (_, mode) => {
    let sum = 0;
    for (let i = 0; i < SAMPLES; i++) sum += samples[i] * cosines[(mode * i) % SAMPLES];
    return ((mode === 0 ? 1 : 2) * sum) / SAMPLES;
  });
  return (x, spread) => {
    let sum = 0;
    for (let mode = 0; mode < MODES; mode++) {
      const wavenumber = 2 * Math.PI * mode;
      const decay = Math.exp(-spread * wavenumber ** 2);
      if (decay < Number.EPSILON) break;
      sum += amplitudes[mode] * decay * Math.cos(wavenumber * (x - peak));
    }
    return sum;
  };
}
