import { describe, expect, it } from "vitest";
import type { JsonObject } from "../../../input/json.ts";
import type { CellResult } from "../../cell.ts";
import { evaluateNotebook } from "../../evaluate.ts";

interface Row {
  scheme: { id: string };
  integrator: string;
  cost: number;
  error: number;
  pointsPerWavelength: number;
  spacing: number;
  steps: number;
  run: JsonObject & { params: JsonObject };
}

const mine = { kind: "scheme", name: "mine", source: "a f'[-1] + f'[0] + a f'[1] = b (f[1] - f[-1])/h" };

async function evaluate(cell: JsonObject): Promise<CellResult> {
  return (await evaluateNotebook({ format: 1, cells: [cell, mine] }))[0];
}

async function ranking(options: JsonObject): Promise<Row[]> {
  const { message, values } = await evaluate({ kind: "advisor", rows: 500, ...options });
  expect(message).toBe("");
  return values.ranking as unknown as Row[];
}

describe("the advisor", () => {
  it.each([
    { wavelength: 1, distance: 100, budget: 0.01 },
    { wavelength: 2e-7, distance: 1e-6, budget: 0.2 },
    { wavelength: 30, distance: 45, budget: 1e-6 },
  ])("names a winner whose run travels $distance within $budget", async (goal) => {
    const rows = await ranking(goal);
    expect(rows.map(({ cost }) => cost)).toEqual(rows.map(({ cost }) => cost).sort((a, b) => a - b));
    const { values } = await evaluate(rows[0].run);
    expect(values.time).toBeGreaterThanOrEqual(goal.distance * (1 - 1e-12));
    expect(values.maxError).toBeLessThanOrEqual(goal.budget);
    expect(values.measuredSpeed).toBeNull();
  });

  it("bounds the error of every pair, in the shortest wave and in longer ones", async () => {
    const schemes = ["mine", "oucs3", "drp7", "ccd-b", "ud5", "fourier"];
    const rows = await ranking({ distance: 3, budget: 0.02, schemes, allSchemes: false });
    expect(new Set(rows.map(({ scheme }) => scheme.id))).toEqual(new Set(schemes));
    expect(rows.map(({ integrator }) => integrator)).toContain("leapfrog");
    for (const { run, error } of rows.filter(({ steps }) => steps < 150)) {
      expect(error).toBeLessThanOrEqual(0.02);
      for (const waves of [10, 6]) {
        const { values } = await evaluate({
          ...run,
          params: { ...run.params, initial: `cos(${waves / 5}pi x)` },
        });
        expect(values.maxError).toBeLessThanOrEqual(error);
      }
    }
  });

  it("needs the grid that the phase error of CD2 implies", async () => {
    // The phase lags by 2π (kh)²/6 in each wavelength travelled.
    const needed = 2 * Math.PI * Math.sqrt((2 * Math.PI * 10) / 6 / 0.01);
    const [row] = await ranking({ distance: 10, schemes: ["cd2"], allSchemes: false, allIntegrators: false });
    expect(row.pointsPerWavelength / needed).toBeGreaterThan(1);
    expect(row.pointsPerWavelength / needed).toBeLessThan(1.05);
    // Four stages, each of three terms and an update of two.
    expect(row.cost).toBe(row.pointsPerWavelength * row.steps * 4 * (3 + 2));
  });

  it("ranks a typed scheme as it does its built-in twin", async () => {
    const options = { schemes: ["mine", "pade4"], allSchemes: false, allIntegrators: false };
    const [first, second] = await ranking(options);
    expect(first.cost).toBe(second.cost);
  });

  it.each([
    [{ allSchemes: false }, /nothing to rank/],
    [{ integrator: "crank-nicolson" }, /implicit/],
    [{ distance: 1e9, schemes: ["cd2"], allSchemes: false }, /No pair meets/],
  ])("refuses %j", async (options, message) => {
    expect((await evaluate({ kind: "advisor", ...options })).message).toMatch(message);
  });
});
