import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { JsonObject } from "../../../input/json.ts";
import { readVelocities } from "../../../problems/waves/shear/migration/model.ts";
import type { CellResult, Host, Report } from "../../cell.ts";
import { evaluateNotebook } from "../../evaluate.ts";

const small = { schemes: ["lele6"], nodes: [41, 25], layer: 8, shots: 1, frequency: 18 };
const twoBeds = "if(z < 155, 1000, 1200)";

async function migration(options: JsonObject, host?: Host): Promise<CellResult> {
  return (
    await evaluateNotebook({ format: 1, cells: [{ kind: "migration", ...small, ...options }] }, host)
  )[0];
}

const textOf = (rows: number[][], separator: string): string =>
  rows.map((row) => row.join(separator)).join("\n");

describe("the image", () => {
  it.each([1200, 850])("shows the reflection coefficient of a step to %i m/s at its depth", async (below) => {
    const { data } = await migration({
      velocity: `if(z < 152.5, 1000, ${below})`,
      background: "1000",
      spacing: 5,
      nodes: [101, 41],
      frequency: 25,
      endTime: 0.45,
    });
    const column = data.z.map((_, row) => data.image[50 + 101 * row]);
    const coefficient = (below - 1000) / (below + 1000);
    // The step lies midway between two rows, each 5 ms of two-way time away. They show the wave's autocorrelation
    // at that lag. In the plane its power is a Ricker wavelet's over the frequency.
    const frequencies = Array.from({ length: 100 }, (_, hertz) => hertz + 0.5);
    const power = (lag: number): number =>
      frequencies.reduce(
        (sum, f) => sum + f ** 3 * Math.exp(-2 * (f / 25) ** 2) * Math.cos(2 * Math.PI * f * lag),
        0,
      );
    const expected = (coefficient * power(0.005)) / power(0);
    expect((column[30] + column[31]) / 2 / expected).toBeCloseTo(1, 1);
    expect([30, 31]).toContain(
      column.findIndex((value) => Math.abs(value) === Math.max(...column.map(Math.abs))),
    );
  });

  it("is the sum of its shots, and builds up as they finish", async () => {
    const options = { velocity: twoBeds, shots: 2, imaging: "plain" };
    const reports: Report[] = [];
    const all = await migration(options, { wantsFrames: true, report: (report) => reports.push(report) });
    const [left, right] = [
      await migration({ ...options, only: 1 }),
      await migration({ ...options, only: 2 }),
    ];
    expect(all.data.image).toEqual(left.data.image.map((value, node) => value + right.data.image[node]));
    expect(all.values.sources).toEqual([100, 300]);
    expect(all.figures.map(({ id }) => id)).toEqual(["model", "wavefield", "gather", "image 0"]);
    expect(reports[0].figures?.[3].title).toMatch(/0 of 2 shots/);
    const early = reports.findLast(({ figures }) => figures?.[3].title.includes("0 of 2"))?.figures?.[1];
    expect(early?.kind === "map" && early.values.some((value) => Math.abs(value) > 1e-3)).toBe(true);
  });

  it("is the same from a matrix as from its formula", async () => {
    const rows = Array.from({ length: 25 }, (_, row) => Array<number>(41).fill(row < 16 ? 1000 : 1200));
    const loaded = await migration({ matrix: textOf(rows, ";"), nodes: [5, 5] });
    expect(loaded.data.image).toEqual((await migration({ velocity: twoBeds })).data.image);
  });
});

it("warns of a step past the limit before it starts, and then diverges", async () => {
  const reports: Report[] = [];
  const result = await migration(
    { velocity: twoBeds, dt: 0.01, shots: 2 },
    { report: (report) => reports.push(report) },
  );
  expect(reports[0].warnings?.[0]).toMatch(/past the stability limit/);
  expect(result.status).toBe("diverged");
  expect(result.message).toMatch(/Shot 1 diverged.*Shorten the step/);
});

it.each<[JsonObject, RegExp]>([
  [{ matrix: "Survey\n\n1000 1000\n1000 0" }, /Line 4 has the velocity .0. in column 2/],
  [{ matrix: "1000,1000,1000\n1000,1000\n1000,1000,1000" }, /[Ll]ine 2/],
  [{ matrix: "1000 1000\n1000 1000\n1000 1000\n1000 1000 1000" }, /Line 4/],
  [{ matrix: "1000 1000\n1000 fast" }, /[Ll]ine 2/],
  [{ matrix: "1000 1200 1400" }, /1 by 3/],
  [{ matrix: "1.5 1.5\n2.5 2.5" }, /in m\/s/],
  [{ background: "-1" }, /Make it positive/],
  [{ nodes: [600, 600] }, /limit is 250,000/],
  [{ endTime: 1000 }, /limit is 256 MiB/],
  [{ depth: 500 }, /below the model/],
  [{ shown: 2 }, /no shot 2 among 1/],
])("refuses %j", async (options, message) => {
  const result = await migration(options);
  expect(result.status).toBe("error");
  expect(result.message).toMatch(message);
});

it("reads back any matrix of velocities, and names the line of one that is not positive", () => {
  const speeds = fc.array(fc.integer({ min: 1, max: 9000 }), { minLength: 3, maxLength: 3 });
  const matrices = fc.array(speeds, { minLength: 2, maxLength: 6 });
  const property = fc.property(
    matrices,
    fc.constantFrom(" ", "\t", ";", ", "),
    fc.nat(),
    (rows, separator, pick) => {
      expect([...readVelocities(textOf(rows, separator)).values]).toEqual(rows.flat());
      const at = pick % rows.length;
      expect(() => readVelocities(textOf(rows.with(at, [5, -5, 5]), separator))).toThrow(
        `Line ${at + 1} has`,
      );
    },
  );
  fc.assert(property, { seed: 22, numRuns: 50 });
});
