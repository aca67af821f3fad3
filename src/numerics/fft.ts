/** The discrete Fourier transform of any length: fft.js for powers of two, Bluestein's chirp for the rest. */
import Radix4 from "fft.js";

/** Both work in place on complex data stored as re, im, re, im, …, and allocate nothing. */
export interface FourierTransform {
  /** X[k] = sum over j of x[j] exp(-2 pi i j k/n). */
  forward(data: Float64Array): void;
  /** Undoes `forward`, the factor 1/n included. */
  inverse(data: Float64Array): void;
}

type Transform = (data: Float64Array) => void;

function powerOfTwo(length: number): Transform {
  const radix4 = new Radix4(length);
  const spectrum = new Float64Array(2 * length);
  return (data) => {
    radix4.transform(spectrum, data);
    data.set(spectrum);
  };
}

/** target = source x factors for the first `count` entries. */
function modulate(target: Float64Array, source: Float64Array, factors: Float64Array, count: number): void {
  for (let at = 0; at < 2 * count; at += 2) {
    const re = source[at];
    const im = source[at + 1];
    target[at] = re * factors[at] - im * factors[at + 1];
    target[at + 1] = re * factors[at + 1] + im * factors[at];
  }
}

/** With jk = (j² + k² - (k - j)²)/2 the transform is a convolution, which can be padded to a power of two. */
function bluestein(length: number): Transform {
  const padded = 2 ** Math.ceil(Math.log2(2 * length));
  const radix4 = new Radix4(padded);
  const chirp = new Float64Array(2 * length);
  const [signal, spectrum, filter] = Array.from({ length: 3 }, () => new Float64Array(2 * padded));
  for (let index = 0; index < length; index++) {
    // Reducing j² first keeps the angle exact for long lines.
    const angle = (Math.PI * ((index * index) % (2 * length))) / length;
    chirp[2 * index] = Math.cos(angle);
    chirp[2 * index + 1] = -Math.sin(angle);
    for (const at of [index, (padded - index) % padded]) {
      signal[2 * at] = Math.cos(angle);
      signal[2 * at + 1] = Math.sin(angle);
    }
  }
  radix4.transform(filter, signal);
  return (data) => {
    signal.fill(0, 2 * length);
    modulate(signal, data, chirp, length);
    radix4.transform(spectrum, signal);
    modulate(spectrum, spectrum, filter, padded);
    radix4.inverseTransform(signal, spectrum);
    modulate(data, signal, chirp, length);
  };
}

export function fourierTransform(length: number): FourierTransform {
  const forward = length > 1 && (length & (length - 1)) === 0 ? powerOfTwo(length) : bluestein(length);
  const inverse: Transform = (data) => {
    for (let at = 1; at < 2 * length; at += 2) data[at] = -data[at];
    forward(data);
    for (let at = 0; at < 2 * length; at += 2) {
      data[at] /= length;
      data[at + 1] /= -length;
    }
  };
  return { forward, inverse };
}
