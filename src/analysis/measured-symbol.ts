/**
 * The symbol of a nonlinear scheme, which has to be measured: the scheme differentiates one sine wave of amplitude 1,
 * and the part of the result at that same wavenumber is kept. What it scatters into harmonics is left out.
 */
import type { FluxScheme } from "../schemes/nonlinear/flux-scheme.ts";
import type { SymbolFunction } from "../schemes/symbol.ts";

/** The waves of this line are those that the wavenumber cell plots. */
const NODES = 400;
const STEP = (2 * Math.PI) / NODES;

export function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/**
 * A wave that repeats within the line meets the nodes at few phases, and its harmonics alias onto it. So it is shifted
 * until every wave has been met at the same NODES phases. None has a crest on a face, where a sign would be in doubt.
 */
function measure(scheme: FluxScheme): { re: Float64Array; im: Float64Array } {
  const operator = scheme.operator({ nodes: NODES, boundary: "periodic", spacing: 1 });
  const [cosine, sine, slope] = [0, 1, 2].map(() => new Float64Array(NODES));
  const wave = { state: cosine, flux: cosine, speed: new Float64Array(NODES).fill(1) };
  const [re, im] = [0, 1].map(() => new Float64Array(NODES / 2 + 1));
  for (let mode = 1; mode <= NODES / 2; mode++) {
    const shifts = commonDivisor(NODES, mode);
    for (let shift = 0; shift < shifts; shift++) {
      for (let node = 0; node < NODES; node++) {
        const phase = STEP * (((mode * node) % NODES) - mode / 2 + shift + 0.5);
        cosine[node] = Math.cos(phase);
        sine[node] = Math.sin(phase);
      }
      operator(wave, slope);
      for (let node = 0; node < NODES; node++) {
        re[mode] += (2 * slope[node] * cosine[node]) / (NODES * shifts);
        im[mode] -= (2 * slope[node] * sine[node]) / (NODES * shifts);
      }
    }
  }
  return { re, im };
}

/** A cubic through the samples and its slope. They are even about 0 and π if `parity` is 1, and odd if it is -1. */
function curveThrough(samples: Float64Array, parity: 1 | -1): (kh: number) => [number, number] {
  const last = samples.length - 1;
  const at = (index: number): number =>
    index < 0 ? parity * samples[-index] : index > last ? parity * samples[2 * last - index] : samples[index];
  const slopes = samples.map((_, i) => (8 * (at(i + 1) - at(i - 1)) - (at(i + 2) - at(i - 2))) / 12);
  return (kh) => {
    const i = Math.min(last - 1, Math.floor(kh / STEP));
    const [along, rise] = [kh / STEP - i, samples[i + 1] - samples[i]];
    const square = 3 * rise - 2 * slopes[i] - slopes[i + 1];
    const cube = slopes[i] + slopes[i + 1] - 2 * rise;
    return [
      samples[i] + along * (slopes[i] + along * (square + along * cube)),
      (slopes[i] + along * (2 * square + 3 * along * cube)) / STEP,
    ];
  };
}

export function measuredSymbol(scheme: FluxScheme): SymbolFunction {
  const samples = measure(scheme);
  const [real, imaginary] = [curveThrough(samples.re, 1), curveThrough(samples.im, -1)];
  return (kh) => {
    const [[re, dRe], [im, dIm]] = [real(kh), imaginary(kh)];
    return { re, im, dRe, dIm };
  };
}
