/** Inflow noise that is smooth in space and time. It is a function of both, so it does not depend on the grid or the step. */
import { stir, uniformStream } from "../../../numerics/random.ts";

const MODES = 12;
/** In nozzle widths and bulk velocities: wavelengths down to one width, and Strouhal numbers about the jet's preferred 0.3. */
const [WAVENUMBER, LEAST_STROUHAL, MOST_STROUHAL] = [2 * Math.PI, 0.1, 0.7];

export type Noise = (y: number, z: number, time: number) => number;

/** One signal of zero mean and unit rms for each component, as a sum of travelling waves. */
export function inflowNoise(seed: number, components: number): Noise[] {
  const uniform = uniformStream(stir(seed));
  const draw = (from: number, to: number): Float64Array =>
    Float64Array.from({ length: MODES }, () => from + (to - from) * uniform());
  return Array.from({ length: components }, (): Noise => {
    const [alongY, alongZ] = [draw(-WAVENUMBER, WAVENUMBER), draw(-WAVENUMBER, WAVENUMBER)];
    // Each wave has a band of its own, since two of nearly one frequency would beat for longer than a run lasts.
    const strouhal = draw(0.25, 0.75).map(
      (within, m) => LEAST_STROUHAL + ((MOST_STROUHAL - LEAST_STROUHAL) * (m + within)) / MODES,
    );
    const phase = draw(0, 1);
    return (y, z, time) => {
      let sum = 0;
      for (let m = 0; m < MODES; m++)
        sum += Math.cos(alongY[m] * y + alongZ[m] * z + 2 * Math.PI * (phase[m] - strouhal[m] * time));
      return sum * Math.sqrt(2 / MODES);
    };
  });
}
