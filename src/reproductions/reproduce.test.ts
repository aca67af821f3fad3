import { describe, expect, test } from "vitest";
import { gsa, run } from "./cells.ts";
import { check, exact, independent, printed, valueOf } from "./check.ts";
import { paperKeys, reproduce } from "./index.ts";
import { runChecks } from "./reproduce.ts";

test.each(paperKeys)("the quick checks of %s", { timeout: 120_000 }, async (key) => {
  const results = await reproduce([key]);
  expect(results.length).toBeGreaterThan(0);
  expect(results.filter(({ status }) => status === "fails")).toEqual([]);
});

test("an unknown paper is refused", async () => {
  await expect(reproduce(["sagout"])).rejects.toThrow('Did you mean "sagaut"?');
});

describe("a verdict", () => {
  const cell = gsa("cd2", "rk4");
  const limit = valueOf(cell, "criticalCfl");
  const known = (value: number) => ({ differs: { reason: "Rounded.", instead: exact(value, 1e-6) } });
  const diverging = run("convection-1d", "cd2", { cfl: 9 });
  test.each([
    ["matches", check("within tolerance", limit, exact(Math.sqrt(8), 1e-6))],
    ["matches", check("within a bound", limit, independent(2, "at least"))],
    ["fails", check("past a bound", limit, independent(2, "at most"))],
    ["differs", check("a known difference", limit, printed(2.8, 1e-3), known(Math.sqrt(8)))],
    ["fails", check("not the known difference", limit, printed(2.8, 1e-3), known(3))],
    ["fails", check("no such value", valueOf(cell, "nothing.0"), exact(0, 1))],
    ["fails", check("a diverged run", valueOf(diverging, "steps"), exact(0, "at least"))],
  ])("%s (%#)", async (status, entry) => {
    expect(await runChecks([{ paper: "none", ...entry }])).toMatchObject([{ status }]);
  });
});
