import { expect, it } from "vitest";
import { evaluateNotebook } from "../evaluate.ts";

const spectrum = async (options) =>
  (await evaluateNotebook({ format: 1, cells: [{ kind: "spectrum", ...options }] }))[0];

it("finds the growing mode of the Chu-Fan closure, and none with the NCCD closure", async () => {
  const { values, warnings } = await spectrum({ scheme: "ccd", nodes: 101 });
  expect(values.maxRealPart).toBeCloseTo(3.2e-3, 4);
  expect(values.criticalCfl).toBe(0);
  expect(warnings[0]).toMatch(/growing mode/);
  for (const scheme of ["nccd", "ccd-a", "ccd-b", "lele6"]) {
    expect((await spectrum({ scheme, nodes: 101 })).values.maxRealPart).toBeLessThan(0);
  }
});

it.each([
  ["cd2", "rk4", 2 * Math.SQRT2],
  ["cd2", "leapfrog", 1],
  ["cd2", "euler", 0],
  ["cd2", "ab2", 0],
  ["cd2", "crank-nicolson", null],
  ["ud1", "euler", 1],
  ["ud1", "ab2", 0.5],
  ["ud1", "leapfrog", 0],
  // The shortest wave has no derivative, so the 31st of 64 sets the limit.
  ["fourier", "rk3", Math.sqrt(3) / ((31 * Math.PI) / 32)],
])("gives the exact periodic limit of %s with %s", async (scheme, integrator, limit) => {
  const { values } = await spectrum({ scheme, integrator, nodes: 64, boundary: "periodic" });
  expect(values.maxRealPart).toBe(0);
  expect(values.criticalCfl).toEqual(limit ? expect.closeTo(limit, 7) : limit);
});

it("keeps the defective eigenvalue of ud1 exact, and warns that its limit misleads", async () => {
  const { values, data, warnings } = await spectrum({
    scheme: "ud1",
    integrator: "euler",
    nodes: 101,
    cfl: 1.5,
  });
  expect(new Set(data.re)).toEqual(new Set([-1]));
  expect(values.criticalCfl).toBeCloseTo(2, 7);
  expect(values.periodicCriticalCfl).toBeCloseTo(1, 7);
  expect(values.numericalAbscissa).toBeCloseTo(Math.cos(Math.PI / 101) - 1, 12);
  expect(values.transientGrowth).toBeGreaterThan(1e10);
  expect(warnings).toEqual([expect.stringMatching(/Do not trust/)]);
});

it("gets the eigenvalues of convection with diffusion, whose condition number is 1e47", async () => {
  const { data, warnings } = await spectrum({ scheme: "cd2", nodes: 201, cfl: 0.5, diffusionNumber: 0.5 });
  // A tridiagonal Toeplitz matrix with the rows (1.5, -2, 0.5).
  data.re
    .sort()
    .forEach((re, k) => expect(re).toBeCloseTo(-2 - Math.sqrt(3) * Math.cos(((k + 1) * Math.PI) / 200), 11));
  expect(warnings).toEqual([]);
});

it("flags the eigenvalues that no scaling saves from round-off", async () => {
  const { values, warnings, figures } = await spectrum({ scheme: "kuwahara3", nodes: 225, cfl: 0.5 });
  expect(values.maxRealPartDrift).toBeLessThan(1e-12);
  expect(warnings).toEqual([expect.stringMatching(/Round-off moves/)]);
  expect(figures[0].series.map(({ label }) => label)).toContain("Moved by round-off");
});

it("refuses what it cannot do", async () => {
  expect((await spectrum({ nodes: 5000 })).message).toMatch(/at most 513/);
  expect((await spectrum({ scheme: "fourier" })).message).toMatch(/periodic/);
});
