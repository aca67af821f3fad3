/** The reflection coefficient of an outlet against frequency: from one pulse, and in theory. */
import type { Gas } from "../solver/gas.ts";
import { KINDS } from "./kinds.ts";
import type { Law } from "./law.ts";

/** The angular frequency below which a relaxed outlet reflects. */
export function cutOffOf({ kind, hold, sigma, rate, length }: Law, sound: number, mach: number): number {
  if (kind === "outflow") return (sigma * sound * (1 - mach * mach)) / (2 * length);
  if (kind === "riemann") return 0;
  return hold === "imposed" || KINDS[kind].role === "wall" ? Infinity : rate;
}

/** |Ŵ₅/Ŵ₄|, from dW₅/dt = -α (W₅ - R₀ W₄), where R₀ is the reflection of the imposed condition: Nicoud (69)-(75). */
export function reflectionInTheory(
  { quantity }: Law,
  cutOff: number,
  mach: number,
  frequency: number,
): number {
  const imposed = quantity === "massFlux" ? (1 + mach) / (1 - mach) : 1;
  return imposed / Math.hypot(1, frequency / cutOff);
}

/** Fourier transforms, gathered step by step, of the sound that leaves and enters at the last node of a line. */
export class Echo {
  readonly frequencies: Float64Array;
  /** For each frequency, the real and imaginary parts of Ŵ₄ and then of Ŵ₅. */
  readonly sums: Float64Array;

  constructor(frequencies: Float64Array) {
    this.frequencies = frequencies;
    this.sums = new Float64Array(4 * frequencies.length);
  }

  /** The steps must be equal. The waves are departures from `stream`. */
  listen(gas: Gas, stream: { speed: number; pressure: number; impedance: number }): void {
    const { frequencies, sums } = this;
    const pressure = (gas.pressure[gas.size - 1] - stream.pressure) / stream.impedance;
    const speed = gas.velocity[0][gas.size - 1] - stream.speed;
    for (let k = 0; k < frequencies.length; k++) {
      const cosine = Math.cos(frequencies[k] * gas.time);
      const sine = Math.sin(frequencies[k] * gas.time);
      sums[4 * k] += cosine * (pressure + speed);
      sums[4 * k + 1] += sine * (pressure + speed);
      sums[4 * k + 2] += cosine * (pressure - speed);
      sums[4 * k + 3] += sine * (pressure - speed);
    }
  }

  coefficients(): Float64Array {
    const size = (at: number): number => Math.hypot(this.sums[at], this.sums[at + 1]);
    return this.frequencies.map((_, k) => size(4 * k + 2) / size(4 * k));
  }
}
