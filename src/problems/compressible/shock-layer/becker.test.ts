import { expect, test } from "vitest";
import { shockLayer } from "./becker.ts";

test.each([
  [1.05, 1.4],
  [1.5, 1.4],
  [3, 5 / 3],
  [10, 1.4],
])("the layer at Mach %s carries a uniform momentum flux", (mach, gamma) => {
  const layer = shockLayer(mach, gamma, 0.7);
  for (const x of [-400, -3, -0.4, 0, 0.1, 1, 6, 400]) {
    const { density, velocity, pressure, temperature, gradient } = layer(x);
    expect(gradient).toBeCloseTo((layer(x + 1e-5).velocity - layer(x - 1e-5).velocity) / 2e-5, 7);
    const stress = (4 / 3) * 0.7 * temperature * gradient;
    expect(density * velocity ** 2 + pressure - stress).toBeCloseTo(gamma * mach ** 2 + 1, 10);
  }
});
