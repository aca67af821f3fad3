import { expect, it } from "vitest";
import type { JsonObject } from "../../input/json.ts";
import { evaluateNotebook } from "../evaluate.ts";

async function evaluate(cell: JsonObject) {
  const [result] = await evaluateNotebook({ format: 1, cells: [{ kind: "run", ...cell }] });
  expect(result.message).toBe("");
  return result;
}

const wave = (method: string, options: JsonObject = {}) =>
  evaluate({ problem: "entropy-wave", params: { method, nodes: 24, endTime: 0.05 }, ...options });

it("leaves the scheme to the method until one is named, and then uses it", async () => {
  const { data } = await wave("fiorina-lele");
  expect((await wave("fiorina-lele", { scheme: "lele10" })).data.density).toEqual(data.density);
  const named = await wave("fiorina-lele", { scheme: "lele6" });
  expect(named.data.density).not.toEqual(data.density);
  const beside = await wave("fiorina-lele", { scheme: null, compare: ["lele6"] });
  expect(beside.data.density).toEqual(data.density);
  expect(beside.data["density.lele6"]).toEqual(named.data.density);
});

it.each([
  [null, 3],
  ["rk4", 4],
])("gives WENO with the integrator %s its %i stages", async (integrator, stages) => {
  const { values } = await wave("weno5", { integrator });
  expect(Number(values.stages) / Number(values.steps)).toBe(stages);
});
