import fc from "fast-check";
import { expect, test } from "vitest";
import { AdaptiveClock, FixedClock } from "./clock.ts";
import { Divergence } from "./simulation.ts";

const durations = fc.tuple(
  fc.double({ min: 0.01, max: 3, noNaN: true }),
  fc.double({ min: 0.01, max: 3, noNaN: true }),
);

test("a fixed step shrinks as little as it must to land on the end time", () => {
  const lands = ([dt, endTime]: number[]) => {
    const clock = new FixedClock({ dt, endTime, nodes: 1 });
    while (!clock.finished) clock.tick();
    return clock.time === endTime && clock.dt <= dt * (1 + 2e-12) && (clock.steps - 1) * dt < endTime;
  };
  fc.assert(fc.property(durations, lands), { seed: 1 });
});

test("round-off adds no step", () => {
  expect(new FixedClock({ dt: 0.01, endTime: 0.07, nodes: 1 }).steps).toBe(7);
});

test("a count of steps wins over the end time", () => {
  expect(new FixedClock({ dt: 0.25, endTime: 9, steps: 3, nodes: 1 })).toMatchObject({
    dt: 0.25,
    endTime: 0.75,
  });
});

test("an absurd run is refused", () => {
  expect(() => new FixedClock({ dt: 1e-12, endTime: 1, nodes: 10 })).toThrow("1e12 steps");
  expect(() => new FixedClock({ dt: 1e-6, endTime: 1, nodes: 1e6 })).toThrow("limit on 1000000 nodes");
});

test("an adaptive clock cuts only its last step", () => {
  const lands = ([wanted, endTime]: number[]) => {
    const clock = new AdaptiveClock(endTime);
    const steps: number[] = [];
    while (!clock.finished) {
      steps.push(clock.fit(wanted));
      clock.tick(steps[steps.length - 1]);
    }
    return clock.time === endTime && steps.slice(0, -1).every((dt) => dt === wanted);
  };
  fc.assert(fc.property(durations, lands), { seed: 1 });
});

test.each([1e-30, 0, NaN])("an adaptive step of %d stops the run", (wanted) => {
  expect(() => new AdaptiveClock(1).fit(wanted)).toThrow(Divergence);
});
