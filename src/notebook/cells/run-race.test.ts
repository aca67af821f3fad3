import { expect, test } from "vitest";
import type { JsonObject } from "../../input/json.ts";
import { evaluateNotebook } from "../evaluate.ts";

test("a rival runs as it would alone, after the compared schemes and under its own name", async () => {
  const cell = { kind: "run", problem: "conservation-1d" };
  const [race, alone] = await evaluateNotebook({
    cells: [
      { ...cell, compare: ["cd2"], params: { steps: 20, rivals: { weno5: true } } },
      { ...cell, params: { steps: 20, method: "weno5", rivals: { weno5: true } } },
    ],
  });
  expect((race.values.compare as JsonObject[]).map(({ key }) => key)).toEqual(["cd2", "weno5"]);
  expect(race.data["u.weno5"]).toEqual(alone.data.u);
  expect(race.summary).toContain("WENO5: ");
  expect(alone.values.compare).toBeUndefined();
});

test("the cavity's methods give side by side what each gives alone, and ψ-v is not run for each scheme", async () => {
  const [cell, small] = [
    { kind: "run", problem: "cavity-2d" },
    { reynolds: 100, nodes: 17 },
  ];
  const [race, first, ...others] = await evaluateNotebook({
    cells: [
      { ...cell, params: { ...small, rivals: { vorticity4: true, "psi-v": true } } },
      { ...cell, params: small },
      { ...cell, params: { ...small, method: "vorticity4" } },
      { ...cell, params: { ...small, method: "psi-v" }, compare: ["ccd-b"] },
    ],
  });
  expect(race.values).toMatchObject({ ...first.values, compare: others.map(({ values }) => values) });
  expect(race.summary).toContain("Streamfunction-velocity: ");
  expect(others[1].values.compare).toBeUndefined();
});
