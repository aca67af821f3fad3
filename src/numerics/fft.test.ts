import { expect, test } from "vitest";
import { fourierTransform } from "./fft.ts";

test.each([1, 2, 3, 4, 8, 12, 17, 64, 101])(
  "length %d agrees with the defining sum, and inverts",
  (length) => {
    const signal = Float64Array.from({ length: 2 * length }, (_, at) => Math.sin(at * at + 1));
    const data = signal.slice();
    const transform = fourierTransform(length);
    transform.forward(data);
    for (let k = 0; k < length; k++) {
      let [re, im] = [0, 0];
      for (let j = 0; j < length; j++) {
        const angle = (-2 * Math.PI * ((j * k) % length)) / length;
        re += signal[2 * j] * Math.cos(angle) - signal[2 * j + 1] * Math.sin(angle);
        im += signal[2 * j] * Math.sin(angle) + signal[2 * j + 1] * Math.cos(angle);
      }
      expect(Math.hypot(data[2 * k] - re, data[2 * k + 1] - im)).toBeLessThan(1e-12);
    }
    transform.inverse(data);
    data.forEach((value, at) => expect(value).toBeCloseTo(signal[at], 13));
  },
);
