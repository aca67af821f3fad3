import { describe, expect, it } from "vitest";
import type { JsonObject } from "../../../input/json.ts";
import type { CellResult, Host } from "../../cell.ts";
import { evaluateNotebook } from "../../evaluate.ts";

async function evaluate(options: JsonObject, host?: Host): Promise<CellResult> {
  const cells = [{ kind: "les-errors", nodes: 8, ...options }];
  return (await evaluateNotebook({ format: 1, cells }, host))[0];
}

const partOf = ({ values }: CellResult, part: string): number[] => values[part] as number[];

describe("static errors", () => {
  it("fall at the scheme's order on a field that the grid resolves", async () => {
    const smooth = { schemes: ["cd2", "pade4", "cud"], spectrum: "gaussian", peak: 0.7 };
    const [coarse, fine] = [
      await evaluate({ ...smooth, nodes: 12 }),
      await evaluate({ ...smooth, nodes: 24 }),
    ];
    [2, 4, 3].forEach((order, method) => {
      const name = `differencing.${method}`;
      const observed = Math.log2(coarse.data[name][0] / fine.data[name][0]) / 2;
      expect(Math.abs(observed - order)).toBeLessThan(0.2);
    });
    expect(fine.summary).toMatch(/resolves this field/);
  });

  it("are all aliasing for the spectral method, and cannot be split for WENO", async () => {
    const result = await evaluate({ schemes: ["fourier"], form: "all", weno: true, peak: 2 });
    for (const method of [0, 1, 2]) {
      expect(partOf(result, "differencing")[method]).toBeLessThan(1e-25);
      expect(partOf(result, "aliasing")[method]).toBeGreaterThan(1e-3);
      expect(partOf(result, "total")[method]).toBeCloseTo(partOf(result, "aliasing")[method], 12);
    }
    expect(partOf(result, "aliasing")[3]).toBeNull();
    expect(partOf(result, "total")[3]).toBeGreaterThan(0);
  });
});

describe("dynamic errors", () => {
  it.each(["spectral", "one-equation"])(
    "leave the spectral method no differencing error in ideal LES: %s",
    async (model) => {
      const result = await evaluate({ analysis: "dynamic", schemes: ["fourier"], ideal: true, model });
      expect(partOf(result, "differencing")[0]).toBeLessThan(1e-13);
      expect(partOf(result, "aliasing")[0]).toBeGreaterThan(1e-4);
    },
  );

  it("are those of two separate runs in actual LES", async () => {
    const params = { nodes: 8, endStation: 98, dt: 8 * 0.00508, form: "divergence" };
    const cells = [
      { kind: "run", problem: "box-les", scheme: "fourier", params: { ...params, dealias: true } },
      { kind: "run", problem: "box-les", scheme: "pade4", params },
    ];
    const [exact, compact] = (await evaluateNotebook({ format: 1, cells })).map(
      ({ data }) => data.spectrum98,
    );
    const distance = exact.reduce((sum, energy, shell) => sum + Math.abs(energy - compact[shell]), 0);
    const result = await evaluate({ analysis: "dynamic" });
    expect(partOf(result, "total")[0]).toBeCloseTo(
      distance / exact.reduce((sum, energy) => sum + energy),
      10,
    );
  });

  it("are drafted at every step of a sweep", async () => {
    let drafts = 0;
    const host: Host = { wantsFrames: true, report: ({ figures }) => void (drafts += figures ? 1 : 0) };
    const result = await evaluate({ analysis: "upwinding", alphas: [1, 0] }, host);
    expect(drafts).toBe(7);
    expect(result.data["spectrumRatio.0"][2]).toBeLessThan(result.data["spectrumRatio.1"][2]);
  });

  it("report a blow-up, and refuse more runs than there is room for", async () => {
    const unstable = await evaluate({
      analysis: "dynamic",
      schemes: ["ud1"],
      splitting: "global",
      nodes: 16,
      step: 20,
    });
    expect([unstable.status, unstable.message]).toEqual([
      "diverged",
      expect.stringContaining('Shorten "step"'),
    ]);
    const large = await evaluate({ analysis: "dynamic", nodes: 64, schemes: ["cd2", "cd4"], form: "all" });
    expect(large.message).toMatch(/room for 5 methods/);
  });
});
