import { describe, expect, it } from "vitest";
import { compactVortex, taylorVortex } from "./vortices.ts";

const vortices = { compact: compactVortex(0.9, 0.075, 0.175, 1.4), taylor: taylorVortex(0.25, 0.075, 1.4) };

describe("the vortices", () => {
  it.each(Object.entries(vortices))("%s: pressure balances the swirl", (_, vortex) => {
    for (const radius of [0.02, 0.07, 0.08, 0.12, 0.17]) {
      const slope = (vortex(radius + 1e-7).temperature - vortex(radius - 1e-7).temperature) / 2e-7;
      expect(slope).toBeCloseTo((0.4 * vortex(radius).speed ** 2) / radius, 6);
    }
  });

  it("cools the strong vortex's centre as a quadrature does", () => {
    expect(vortices.compact(0).temperature).toBeCloseTo(0.754432, 6);
  });
});
