/** The frequency of an oscillation, from the upward zero crossings of its history. */

const CYCLES = 3;
/** A swing below this share of the stream's speed, or of the swing a cycle before, is no street. */
const LEAST_AMPLITUDE = 0.01;
const LEAST_RATIO = 0.9;

export type Shedding = { strouhal: number; amplitude: number };

/** Over the last three cycles. NaN if there have not been that many, or if the oscillation dies away. */
export function sheddingOf(signal: readonly number[], dt: number): Shedding {
  const crossings = signal.flatMap((value, at) =>
    value >= 0 && signal[at - 1] < 0 ? [at - value / (value - signal[at - 1])] : [],
  );
  const last = crossings.slice(-CYCLES - 1);
  const none = { strouhal: NaN, amplitude: NaN };
  if (last.length <= CYCLES) return none;
  const [before, amplitude] = [CYCLES - 1, CYCLES].map((end) =>
    signal
      .slice(Math.ceil(last[end - 1]), Math.ceil(last[end]))
      .reduce((most, value) => Math.max(most, Math.abs(value)), 0),
  );
  const period = (last[CYCLES] - last[0]) / CYCLES;
  const stopped = signal.length - last[CYCLES] > 2 * period;
  if (stopped || amplitude < LEAST_AMPLITUDE || amplitude < LEAST_RATIO * before) return none;
  return { strouhal: 1 / (period * dt), amplitude };
}
