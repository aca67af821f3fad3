import { describe, expect, it } from "vitest";
import { evaluate } from "../../trial-cell.ts";

const pollution = (options) => evaluate({ kind: "pollution", samples: 3, range: [1, 2], ...options });
const solve = (params) => evaluate({ kind: "run", problem: "helmholtz-1d", params });

describe("helmholtz-1d", () => {
  const exact = "exp(x/2) sin(7x + 1) + 1/(3 + x)";
  const kinds = ["dirichlet", "neumann"];
  const cases = [2, 4, 6, 8].flatMap((order) =>
    kinds.flatMap((left) => kinds.map((right) => [order, left, right])),
  );

  it.each(cases)("has order %i with %s and %s ends, off the unit interval", async (order, left, right) => {
    const params = { method: `order${order}`, exact, k: 4.6, domain: [-0.4, 1.1], sides: { left, right } };
    const [coarse, fine] = await Promise.all([25, 49].map((nodes) => solve({ ...params, nodes })));
    expect(Math.log2(coarse.values.maxError / fine.values.maxError)).toBeCloseTo(order, 0.5);
  });

  it("takes typed data, and keeps round-off low on a fine grid", async () => {
    const params = { k: 2, source: "4x", boundary: "x + sin(2x)", slopeX: "1 + 2cos(2x)", nodes: 4097 };
    const { data, values } = await solve({ ...params, sides: { right: "neumann" } });
    expect(values.maxError).toBeNull();
    expect(data.u[4096]).toBeCloseTo(1 + Math.sin(2), 11);
  });

  it("solves on three nodes", async () => {
    expect((await solve({ exact: "x^3", k: 1, nodes: 3 })).values.maxError).toBeLessThan(1e-14);
  });

  it("refuses a resonant k, and warns near one", async () => {
    const driven = { source: "1", sides: { left: "neumann" } };
    expect((await solve({ ...driven, k: 1.5 * Math.PI })).message).toMatch(/is resonant: the mode \(1\.5\)/);
    expect((await solve({ ...driven, k: 4.71 })).warnings[0]).toMatch(/close to the resonance at 4\.712389/);
    const floating = { source: "1", k: 0, sides: { left: "neumann", right: "neumann" } };
    expect((await solve(floating)).message).toMatch(/k = 0 is resonant/);
  });

  it("reads the source outside only where a Neumann row needs it", async () => {
    const params = { source: "if(x < 0, sqrt(x), 1)", nodes: 11, k: 2 };
    expect((await solve(params)).status).toBe("ok");
    expect((await solve({ ...params, sides: { left: "neumann" } })).message).toMatch(/at the node x = -0\.1/);
  });
});

describe("pollution", () => {
  it("marks the resonances of a line and of a rectangle", async () => {
    const line = await pollution({ range: [1, 4], line: { domain: [1, 3], sides: { right: "neumann" } } });
    expect(line.values.resonances.map((k) => (4 * k) / Math.PI)).toEqual(
      [3, 5].map((n) => expect.closeTo(n, 12)),
    );
    const plane = await pollution({ dimensions: 2, range: [1, 9], plane: { nodes: 9, exact: "x y" } });
    expect(plane.values.resonances.map((k) => (k / Math.PI) ** 2)).toEqual(
      [2, 5, 8].map((n) => expect.closeTo(n, 12)),
    );
    expect(plane.figures[0].guides).toHaveLength(3);
  });

  it("finds the five-point wave along the diagonal, and none past the cut-off", async () => {
    const plane = { nodes: 9, exact: "x y" };
    const { values } = await pollution({ dimensions: 2, k: 8, angle: 45, plane });
    expect(values.ratio[0]).toBeCloseTo(2 * Math.SQRT2 * Math.asin(1 / Math.sqrt(8)), 13);
    expect((await pollution({ dimensions: 2, k: 17, plane })).values.ratio[0]).toBeNull();
  });

  it("shows the error growing with k at a fixed count of cells per wavelength", async () => {
    // Midway between resonances, the largest error is the phase error at the last node of the sine: 8π/k, 32π/k.
    const at = (waves) =>
      pollution({ k: (2 * waves + 0.5) * Math.PI, perWavelength: 100, line: { exact: "sin(k x)" } });
    const [few, many] = [(await at(4)).values, (await at(16)).values];
    expect(few.drift[0] / ((8.5 * Math.PI * few.kh ** 2) / 24)).toBeCloseTo(1, 2);
    expect(many.maxError[0] / few.maxError[0] / (32 / 8)).toBeCloseTo(1, 1);
  });

  it("leaves a resonant marker blank, and says why", async () => {
    const { values, warnings } = await pollution({ k: Math.PI });
    expect(values.maxError[0]).toBeNull();
    expect(warnings.join()).toMatch(/is resonant/);
  });

  it.each([
    [{ line: { source: "1" } }, /needs an exact solution/],
    [{ line: { exact: "sin(q)" } }, /q/],
    [{ range: [-1, 1] }, /cannot be negative/],
    [{ dimensions: 2, plane: { nodes: [9, 17] } }, /square cells/],
    [{ dimensions: 2, samples: 2000, plane: { nodes: 513 } }, /nodes in all/],
    [{ line: { methods: { order2: false, order4: false, order6: false, order8: false } } }, /No method/],
  ])("refuses %j", async (options, message) => {
    const result = await pollution(options);
    expect(result.status).toBe("error");
    expect(result.message).toMatch(message);
  });
});
