import { expect, test } from "vitest";
import { resolveScheme } from "../schemes/choice.ts";
import { linearFluxScheme, nonlinearScheme } from "../schemes/nonlinear/flux-scheme.ts";
import { symbolOf } from "../schemes/symbol.ts";
import { measuredSymbol } from "./measured-symbol.ts";

test("measuring a linear scheme gives its symbol, between the samples too", () => {
  const scheme = resolveScheme("ud5");
  const [measured, known] = [measuredSymbol(linearFluxScheme(scheme)), symbolOf(scheme, { derivative: 1 })];
  for (const kh of [0, 0.3, Math.PI / 2, 2.7, Math.PI]) {
    for (const part of ["re", "im", "dRe", "dIm"] as const)
      expect(measured(kh)[part]).toBeCloseTo(known(kh)[part], 6);
  }
});

test("GVC2 has the first harmonic of its face flux", () => {
  // With b = 2 - 2 cos kh, H = -σ0 b (cos(kh/2) |cos φ| sign(sin φ) + sin(kh/2) sin φ) for u = cos φ.
  const measured = measuredSymbol(nonlinearScheme("gvc2"));
  for (const kh of [0.5, Math.PI / 2, 2.5]) {
    const [sine, cosine] = [Math.sin(kh / 2), Math.cos(kh / 2)];
    expect(measured(kh).re).toBeCloseTo(4 * sine ** 3 * ((2 * cosine) / Math.PI + sine), 3);
    expect(measured(kh).im).toBeCloseTo(Math.sin(kh), 6);
  }
});
