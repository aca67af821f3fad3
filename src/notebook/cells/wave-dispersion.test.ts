import { expect, it } from "vitest";
import type { JsonObject } from "../../input/json.ts";
import type { CellResult } from "../cell.ts";
import { evaluateNotebook } from "../evaluate.ts";

async function dispersion(options: JsonObject): Promise<CellResult> {
  return (await evaluateNotebook({ format: 1, cells: [{ kind: "wave-dispersion", ...options }] }))[0];
}

it("finds leapfrog with three points exact along the diagonal at its limit", async () => {
  const { data, values } = await dispersion({ schemes: ["cd2"], timeOrder: 2, cfl: Math.SQRT1_2, angle: 45 });
  for (const ratio of data["byLength.cd2"]) expect(ratio).toBeCloseTo(1, 10);
  expect(values.criticalCfl).toEqual([expect.closeTo(Math.SQRT1_2, 12)]);
});

it("measures an anisotropic speed against the true one in that direction", async () => {
  const { data } = await dispersion({ schemes: ["fourier"], anisotropy: 0.7, cfl: 0.001 });
  for (const ratio of data["byAngle.fourier"]) expect(ratio).toBeCloseTo(1, 10);
});

it("warns past the limit, and gives no speed for a wave that grows", async () => {
  const { values, warnings } = await dispersion({
    schemes: ["ccd", "cd2"],
    timeOrder: 2,
    cfl: 0.7,
    kh: Math.PI,
  });
  expect(values.phaseSpeed).toEqual([null, expect.closeTo((2 * Math.asin(0.7)) / (0.7 * Math.PI), 12)]);
  expect(warnings).toHaveLength(1);
  expect(warnings[0]).not.toMatch(/CD2/i);
});
