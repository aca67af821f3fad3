import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../input/errors.ts";
import { type Given, run } from "./trial-run.ts";
import { equationsTex } from "./typeset.ts";

describe("faults", () => {
  const sound = { equations: "p_t = -u_x; u_t = -p_x", initial: "p = 0; u = 0" };
  test.each<[Given, string, string]>([
    [{ equations: "u_t = u_xx\nv_t = mu v" }, 'no variable "mu". Did you mean', "mu"],
    [{ equations: "u_t = w_x" }, 'no variable "w"', "w"],
    [{ equations: "u_t = u_y" }, "second dimension", "u_y"],
    [{ equations: "u_t = 1; u_t = 2" }, "two equations", "u_t = 2"],
    [{ equations: "u_t = u_xxt" }, "cannot be solved for u_t", "u_t = u_xxt"],
    [{ equations: "u_t = 1/x" }, "infinite at x = 0", "u_t = 1/x"],
    [{ equations: "u_tt = u_xx", initial: "u = 0" }, "u_t has no initial condition", "u = 0"],
    [{ initial: "u = 0; w = 1" }, 'no unknown "w"', "w"],
    [{ boundary: "left: u = 0" }, "u needs a boundary condition on the right side", "left: u = 0"],
    [{ boundary: "lft: u = 0" }, 'Did you mean "left"', "lft"],
    [{ boundary: "u = 0\nleft: u_x = 0" }, "two boundary conditions on the left", "left: u_x = 0"],
    [{ boundary: "periodic; left: u = 0" }, "periodic axis takes no", "left: u = 0"],
    [{ boundary: "u^2 = 1" }, "must give u, u_x", "u^2 = 1"],
    [{ equations: "u_t = -u_x", boundary: "" }, "on the left side, where 1 wave enters", ""],
    [
      { equations: "u_t = -u_x", boundary: "left: u = 0; right: u = 1" },
      "one too many for the right side",
      "right: u = 1",
    ],
    [{ equations: "u_t = u_xxx", boundary: "u = 0" }, "order 3 needs a periodic axis", "u_t = u_xxx"],
    [{ ...sound, boundary: "u = 0\nleft: p = 0" }, "one too many for the left side", "left: p = 0"],
    [
      { ...sound, equations: "p_t = -p_x; u_t = u_x", boundary: "u = 0" },
      "u takes no part in what enters through the left",
      "u = 0",
    ],
    [{ equations: "u_t = u^2", initial: "1", dt: 0.5, nodes: 8 }, "Newton's method failed", "u_t = u^2"],
  ])("%j", async (given, message, marked) => {
    const error: unknown = await run(given, "cd2", "backward-euler").catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    const { place, message: said } = error as InputError;
    expect(said).toContain(message);
    expect(place?.text.slice(place.start, place.end)).toBe(marked);
  });

  test("any text is run or refused", async () => {
    const pieces = [
      "u",
      "u_t",
      "u_x",
      "u_tt",
      "u_xx",
      "(u u_x)_x",
      "abs(u)",
      "lap(u)",
      "x",
      "t",
      "nu",
      "0",
      "(x t)_t",
      "(",
      ")_x",
      "+",
      "-",
      "+",
      "*",
      "/",
      "^2",
      "=",
      ";",
    ];
    const text = fc
      .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
      .map((parts) => parts.join(" "));
    const boundary = fc.oneof(
      fc.constant("periodic"),
      text.map((side) => `${side} = 0`),
    );
    await fc.assert(
      fc.asyncProperty(text, boundary, fc.constantFrom("cd2", "ud3"), async (right, sides, scheme) => {
        const equations = `u_t = ${right}`;
        expect(equationsTex(equations)).toBeTypeOf("string");
        await run({ equations, boundary: sides, nodes: 12, endTime: 1e-4 }, scheme).catch((error: unknown) =>
          expect(error).toBeInstanceOf(InputError),
        );
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});
