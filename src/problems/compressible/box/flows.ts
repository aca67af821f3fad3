/** The first states of the compressible box, of side 2π and unit density. x is fastest. */
import { gaussianSpectrum } from "../../incompressible/box/model-spectra.ts";
import { component, createModes } from "../../incompressible/box/modes.ts";
import { meanProduct, randomVelocity } from "../../incompressible/box/spectra.ts";
import { createTransform, gridFields } from "../../incompressible/box/transform.ts";

export interface BoxFlow {
  velocity: Float64Array[];
  pressure: Float64Array;
  /** Also the temperature at which the gas has `viscosity`. */
  meanPressure: number;
  viscosity: number;
}

/** With unit speed and length. Without a Reynolds number it is inviscid. */
export function taylorGreen(nodes: number, mach: number, reynolds: number | null, gamma: number): BoxFlow {
  const { sin, cos } = Math;
  const meanPressure = 1 / (gamma * mach * mach);
  const position = (index: number): number => (2 * Math.PI * (Math.floor(index) % nodes)) / nodes;
  const field = (of: (x: number, y: number, z: number) => number): Float64Array =>
    new Float64Array(nodes ** 3).map((_, node) =>
      of(position(node), position(node / nodes), position(node / nodes ** 2)),
    );
  return {
    velocity: [
      field((x, y, z) => sin(x) * cos(y) * cos(z)),
      field((x, y, z) => -cos(x) * sin(y) * cos(z)),
      field(() => 0),
    ],
    pressure: field((x, y, z) => meanPressure + ((cos(2 * x) + cos(2 * y)) * (cos(2 * z) + 2)) / 16),
    meanPressure,
    viscosity: reynolds === null ? 0 : 1 / reynolds,
  };
}

export interface Turbulence {
  /** The rms of the whole velocity over the speed of sound. */
  mach: number;
  /** On Taylor's microscale. */
  reynolds: number | null;
  peakWavenumber: number;
  seed: number;
}

/**
 * Solenoidal, with E(k) ~ k⁴ exp(-2 (k/k₀)²), at uniform pressure. The rms of each component equals the microscale
 * 2/k₀, so that time counts eddy turnovers.
 */
export function turbulence(
  nodes: number,
  { mach, reynolds, peakWavenumber, seed }: Turbulence,
  gamma: number,
): BoxFlow {
  const microscale = 2 / peakWavenumber;
  const meanSquare = 3 * microscale ** 2;
  const meanPressure = meanSquare / (gamma * mach * mach);
  const modes = createModes(nodes);
  const drawn = randomVelocity(modes, (k) => gaussianSpectrum(k / peakWavenumber), seed);
  const gain = Math.sqrt(meanSquare / meanProduct(modes, drawn, drawn));
  const spectra = drawn.map((amplitude) => gain * amplitude);
  const transform = createTransform(modes);
  const velocity = gridFields(transform, 3);
  velocity.forEach((field, axis) => transform.toGrid(component(modes, spectra, axis), field));
  return {
    velocity,
    pressure: new Float64Array(transform.size).fill(meanPressure),
    meanPressure,
    viscosity: reynolds === null ? 0 : microscale ** 2 / reynolds,
  };
}
