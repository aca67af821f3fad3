import fc from "fast-check";
import { expect, test } from "vitest";
import { oscillationOf } from "./oscillation.ts";

const INTERVAL = 1e-3;
const wave = (frequency: number, t: number): number => Math.sin(2 * Math.PI * frequency * t);
const judged = (signal: (t: number) => number, length = 600) =>
  oscillationOf(
    Float64Array.from({ length }, (_, at) => signal(at * INTERVAL)),
    INTERVAL,
    1e-6,
  );

test("finds the frequency, height and turning points of any sine", () => {
  const property = fc.property(
    fc.double({ min: 12, max: 40, noNaN: true }),
    fc.integer({ min: -50, max: 50 }),
    (frequency, mean) => {
      const found = judged((t) => mean + 3 * wave(frequency, t + mean));
      expect(found.regime).toBe("periodic");
      expect(found.frequency).toBeCloseTo(frequency, 2);
      expect(Math.max(...found.amplitudes)).toBeCloseTo(3, 1);
      for (const value of found.turningPoints) expect(Math.abs(value - mean)).toBeCloseTo(3, 3);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each<[string, (t: number) => number]>([
  ["steady", () => 4],
  ["steady", (t) => 4 + 1e-5 * t],
  ["unsettled", (t) => Math.exp(-t)],
  ["decaying", (t) => Math.exp(-t) * wave(20, t)],
  ["growing", (t) => Math.exp(t) * wave(20, t)],
  ["periodic", (t) => wave(20, t) + 0.4 * wave(10, t)],
  ["irregular", (t) => wave(20, t) + 0.6 * wave(20 * 0.618, t)],
])("tells a signal that is %s", (regime, signal) => {
  expect(judged(signal).regime).toBe(regime);
});

test.each([0, 1, 5])("does not judge %i samples", (length) => {
  expect(judged((t) => t, length)).toMatchObject({ regime: "unsettled", frequency: NaN });
});
