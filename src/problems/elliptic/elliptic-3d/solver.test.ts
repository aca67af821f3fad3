import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { drive, type TrackResult } from "../../driver.ts";
import { elliptic3d, TERMS } from "./problem.ts";
import { start } from "./solver.ts";

type Given = Record<string, unknown>;

const begin = (given: Given): ReturnType<typeof start> =>
  start({ params: readOptions(elliptic3d.params, given), variables: {} });

async function run(given: Given): Promise<TrackResult> {
  const { tracks } = await drive([{ key: "u", label: "u", start: () => begin(given) }], {
    wantsFrames: true,
  });
  return tracks[0];
}

const errorOf = async (given: Given): Promise<number> => Number((await run(given)).values.maxError ?? NaN);

const general = {
  exact: "exp(x/2 - z) sin(x + 2y + z/3) + x y z^2",
  domain: [
    [-0.5, 1],
    [1, 2],
    [0.25, 0.75],
  ],
  coefficients: {
    xx: "2 + x y",
    yy: "exp(z - y/2)",
    zz: "2 + sin(x + z)",
    xy: "x z / 2",
    yz: "cos(x y) / 2",
    zx: "-y z / 2",
    x: "3 + y z",
    y: "x - 2y",
    z: "4 cos(x + z)",
    u: "-1 - x y",
  },
};

describe("elliptic-3d", () => {
  it.each([
    ["bcd4", 4],
    ["bcd6", 6],
  ])("%s reaches order %i with no symmetry, on oblong cells", async (method, order) => {
    const [coarse, fine] = [
      await run({ ...general, method, nodes: [13, 11, 9] }),
      await run({ ...general, method, nodes: [25, 21, 17] }),
    ];
    const observed = Math.log2(Number(coarse.values.maxError) / Number(fine.values.maxError));
    // The closures err one order higher than the interior, and on these grids still weigh in.
    expect(observed).toBeGreaterThan(order - 0.1);
    expect(observed).toBeLessThan(order + 1.2);
    expect(Number(fine.values.iterations)).toBeLessThan(1.25 * Number(coarse.values.iterations));
  });

  it("solves a quartic exactly, whatever the constant coefficients", async () => {
    const between = (min: number, max: number): fc.Arbitrary<number> =>
      fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);
    const ranges = TERMS.map((term) =>
      term === "u"
        ? between(-9, 2)
        : term.length === 1
          ? between(-9, 9)
          : term[0] === term[1]
            ? between(1, 9)
            : between(-0.9, 0.9),
    );
    const property = fc.asyncProperty(
      fc.tuple(...ranges),
      fc.constantFrom("bcd4", "bcd6"),
      fc.constantFrom(1, -1),
      async (values, method, sign) => {
        const coefficients = Object.fromEntries(TERMS.map((term, index) => [term, sign * values[index]]));
        expect(
          await errorOf({ method, coefficients, nodes: [7, 8, 9], exact: "(x - 2y + z/2 + 0.3)^4 + x y z" }),
        ).toBeLessThan(1e-11);
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 12 });
  });

  it("takes the Laplacian's value for a coefficient that is not named", async () => {
    const exact = "sin(x) exp(y) + z^2";
    expect(
      await errorOf({ nodes: 9, coefficients: { zz: 3 }, source: "6", boundary: exact, exact }),
    ).toBeLessThan(1e-7);
  });

  it("solves from a source and boundary values alone", async () => {
    const { data, values } = await run({ nodes: 7, source: "2", boundary: "x^2" });
    expect(values.maxError).toBeNull();
    expect(data.u[(7 ** 3 - 1) / 2]).toBeCloseTo(0.25, 12);
  });

  it("gives zero for no data", async () => {
    expect(await errorOf({ nodes: 7, exact: "0" })).toBe(0);
  });

  it("lets a coefficient vanish on a side", async () => {
    expect(await errorOf({ nodes: 9, coefficients: { xx: "x" } })).toBeLessThan(1e-5);
  });

  it.each<[Given, RegExp]>([
    [
      { coefficients: { zz: "0.6 - y" } },
      /not elliptic at x = 0.125, y = 0.625, z = 0.125.*zz = -0.025.*one sign/,
    ],
    [{ coefficients: { yy: 0 } }, /not elliptic at x = 0.125, y = 0.125, z = 0.125/],
    [{ coefficients: { xx: 0, yy: 0, zz: 0 } }, /not elliptic at/],
    [{ coefficients: { xy: "4x" } }, /not elliptic at x = 0.5, y = 0.125, z = 0.125.*mixed coefficients/],
    [{ coefficients: { xy: -1.2, yz: -1.2, zx: -1.2 } }, /mixed coefficients/],
    [{ coefficients: { xx: "x - 0.05" } }, /not elliptic at x = 0, y = 0, z = 0/],
    [{ coefficients: { xx: "x - 0.3", yy: "x - 0.3", zz: "x - 0.3" } }, /between x = 0.125.* and x = 0.375/],
    [{ coefficients: { x: "1/(y - 0.5)" } }, /coefficient x .* infinite at the node x = 0.125, y = 0.5/],
    [{ source: "log(z - 0.5)" }, /source .* undefined at the node/],
    [{ nodes: 6 }, /at least 7 nodes/],
    [{ nodes: 5, method: "bcd4" }, /at least 6 nodes/],
    [{ nodes: 200 }, /280,000 nodes/],
  ])("refuses %j", async (given, message) => {
    await expect(begin({ nodes: 9, ...given })).rejects.toThrow(message);
  });

  it("warns of strong convection and of resonance, and of nothing else", async () => {
    const warningsOf = async (coefficients: Given): Promise<string> =>
      (await begin({ nodes: 7, coefficients })).warnings.join();
    expect(await warningsOf({ x: 60 })).toMatch(/Péclet number reaches 10/);
    expect(await warningsOf({ u: "3 pi^2" })).toMatch(/resonances/);
    expect(await warningsOf({ x: 6, u: -1000 })).toBe("");
  });

  it.each<[Given, RegExp]>([
    [
      { nodes: 13, source: "1", coefficients: { u: "3 pi^2" } },
      /GMRES with multigrid stalled .* no solution is shown/,
    ],
    [
      { nodes: 9, solver: "decoupled", coefficients: { xx: 0.01, x: 10, y: 10 } },
      /no solution is shown. Use the solver GMRES/,
    ],
  ])("shows no solution where the iteration fails: %j", async (given, message) => {
    const { divergence, data } = await run(given);
    expect(divergence).toMatch(message);
    expect(data.u).toBeUndefined();
  });
});
