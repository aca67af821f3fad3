import { describe, expect, it } from "vitest";
import type { LineFigure } from "../../figures/figure.ts";
import type { JsonObject } from "../../input/json.ts";
import { readOptions } from "../../input/options.ts";
import type { CellResult } from "../cell.ts";
import { wavenumberCell } from "./wavenumber.ts";

function run(given: JsonObject): CellResult & { values: Record<string, number[]> } {
  const options = readOptions(wavenumberCell.options(given), given);
  return wavenumberCell.evaluate(options, { variables: {}, schemes: {}, host: {} }) as ReturnType<typeof run>;
}

function expectNear(actual: number[], expected: number[], tolerance: number): void {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, i) => expect(Math.abs(actual[i] - value), `entry ${i}`).toBeLessThan(tolerance));
}

const harasTaasan = { id: "oucs3", params: { eta: 0 } };

describe("an independent calculation of the schemes in Sagaut et al.", () => {
  it.each([
    ["cd2", 0.63662, 0, 0.245, 1.5708, 1],
    ["cd4", 0.848826, 0, 0.753, 1.7975, 1.3722],
    ["cd8", 0.970087, 0, 1.338, 2.0334, 1.7306],
    ["cd20", 0.999677, 0, 1.971, 2.3203, 2.1345],
    ["drp7", 0.983891, 0, 1.525, 1.993, 1.7255],
    ["kuwahara3", 0.848826, -0.63662, 0.753, 1.7975, 1.3722],
    ["lele6", 0.990297, 0, 1.578, 2.2672, 1.9894],
    ["zhong5", 0.992209, -0.011471, 1.631, 2.3235, 2.0476],
    ["nccd", 0.996448, 0, 1.797, 2.3658, 2.126],
    [harasTaasan, 1.003041, 0, 2.082, 2.393, 2.209],
    ["oucs3", 1.005364, -0.034835, 2.152, 2.4112, 2.2424],
  ])("agrees on %j", (scheme, re, im, onePercent, onset, largest) => {
    const { values } = run({ schemes: [scheme], kh: Math.PI / 2 });
    expectNear([...values.re, ...values.im], [re, im], 1e-6);
    expectNear([...values.khAtOnePercent, ...values.qWaveOnset], [onePercent, onset], 2e-3);
    expectNear(values.maxWavenumber, [largest], 1e-4);
  });

  it.each([
    [1, [1.623, 1.2732], [0.0167, 0.6366]],
    [2, [0.9466, 0.8064], [0.1749, 0.2122]],
    [3, [0.9235, 0.8821], [-0.0167, -0.1341]],
    [100, [0.9466, 1.0016], [-0.1749, -0.2122]],
  ])("agrees at node %d", (node, re, im) => {
    const { values } = run({ schemes: ["lele6", "oucs3"], kh: Math.PI / 2, nodes: 101, node });
    expectNear([...values.re, ...values.im], [...re, ...im], 1e-4);
  });

  it("agrees on the anti-diffusion beside the inflow, and warns of it", () => {
    const { values, warnings } = run({ schemes: ["zhong5", "lele6", "oucs3"], node: 2 });
    expectNear(values.maxIm, [1.209, 0.803, 0.367], 1e-3);
    expect(warnings).toEqual([expect.stringMatching(/^Zhong 5.*, Lele 6.* and OUCS3.* are anti-diffusive/)]);
  });

  it("agrees on second derivatives", () => {
    const { values } = run({ schemes: ["cd2", "cd8", "lele6", "nccd"], derivative: 2, kh: Math.PI });
    expectNear(values.re, [0.4053, 0.6587, 0.6948, 0.9727], 1e-4);
  });
});

describe("the combined schemes of Yu et al.", () => {
  const schemes = ["ccd", "ccd-b", "chiu-sheu", "ccd-a"];

  it.each<JsonObject>([{}, { nodes: 101, node: 51 }])("match an independent calculation with %j", (line) => {
    const { values } = run({ schemes, kh: 2, ...line });
    expectNear(values.re, [0.976113, 0.98705, 1.000021, 1.000396], 1e-6);
    expectNear(values.im, [0, 0, -0.042693, -0.01266], 1e-6);
  });

  it("match it beside the boundary", () => {
    const { values } = run({ schemes: ["ccd-a", "ccd-b"], kh: 2, node: 3 });
    expectNear([...values.re, ...values.im], [0.718744, 0.772631, -0.234366, -0.154866], 1e-5);
  });

  it("have the conjugate wavenumber when mirrored", () => {
    const { values, warnings } = run({ schemes: ["ccd-a"], kh: 2, mirrored: true });
    expectNear([...values.re, ...values.im], [1.000396, 0.01266], 1e-6);
    expect(warnings).toEqual([]);
  });
});

it.each([1, 2])("takes the limit of derivative %d for the longest waves", (derivative) => {
  for (const kh of [0, 1e-12, 1e-7]) {
    const { values } = run({ schemes: ["cd20", "lele6", "nccd", "ccd-a", "fourier"], derivative, kh });
    expectNear([...values.re, ...values.im], [1, 1, 1, 1, 1, 0, 0, 0, 0, 0], 1e-12);
  }
});

it("finds no q-waves in the Fourier method, which resolves two points per wavelength", () => {
  const { values, summary } = run({ schemes: ["fourier"] });
  expect(values).toMatchObject({ qWaveOnset: [null], pointsForTenthPercent: [2] });
  expect(summary).toContain("no wave runs backwards");
});

it("keeps two variants of a scheme apart, and hatches the q-waves of the first scheme", () => {
  const [figure] = run({ schemes: ["cd2", "oucs3", harasTaasan] }).figures as LineFigure[];
  expect(figure.series.map(({ key }) => key)).toEqual([undefined, "cd2", "oucs3", "oucs3#2"]);
  expectNear([...(figure.bands?.[0].range ?? [])], [Math.PI / 2, Math.PI], 1e-10);
});

it("draws sin kh for the wavenumber of cd2, and its error on a log axis", () => {
  const lastOf = (view: string): LineFigure => run({ schemes: ["cd2"], view }).figures[0] as LineFigure;
  expect(lastOf("wavenumber").series[1].y[100]).toBeCloseTo(1, 14);
  expect(lastOf("error").series[0].y[100]).toBeCloseTo(1 - 2 / Math.PI, 14);
  expect(lastOf("error").y.log).toBe(true);
});

it("refuses a node beyond the line", () => {
  expect(() => run({ nodes: 20, node: 21 })).toThrow("A line of 20 nodes has no node 21");
});
