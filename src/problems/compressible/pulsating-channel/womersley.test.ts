import fc from "fast-check";
import { expect, test } from "vitest";
import { womersleyFlow } from "./womersley.ts";

test("the profile solves the momentum equation, sticks to the walls and carries the flow rate", () => {
  const within = (min: number, max: number): fc.Arbitrary<number> => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(within(1, 30), within(-1, 1), within(0, 50), (womersley, y, time) => {
      const reynolds = 870;
      const { velocity, pressureGradient, bulk } = womersleyFlow({ reynolds, womersley, amplitude: 0.45 });
      const h = 1e-4;
      const acceleration = (velocity(y, time + h) - velocity(y, time - h)) / (2 * h);
      const curvature = (velocity(y + h, time) - 2 * velocity(y, time) + velocity(y - h, time)) / h ** 2;
      expect(acceleration + pressureGradient(time)).toBeCloseTo(curvature / reynolds, 5);
      for (const wall of [-1, 1]) expect(velocity(wall, time)).toBeCloseTo(0, 12);
      const speeds = Array.from({ length: 1000 }, (_, k) => velocity((k + 0.5) / 1000, time));
      expect(speeds.reduce((sum, speed) => sum + speed) / speeds.length).toBeCloseTo(bulk(time), 5);
    }),
    { seed: 1, numRuns: 30 },
  );
});
