import katex from "katex";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { resolveScheme } from "../choice.ts";
import { describeScheme } from "../describe.ts";
import { lineOperator, operatorMatrix, pairOperator } from "../operator.ts";
import type { Scheme } from "../scheme.ts";
import { symbolOf } from "../symbol.ts";
import { catalogue } from "./index.ts";

/** The interior order in the literature, and the order of the default closure's end row. */
const ORDERS: Record<string, [number, number]> = {
  ...{ pade4: [4, 3], lele6: [6, 3], lele10: [10, 3], oucs3: [1, 1], zhong5: [5, 4], ucda5: [5, 2] },
  ...{ udc7: [7, 3], cud: [3, 3], ccd: [6, 4], nccd: [6, 2], "ccd-a": [6, 2], "ccd-b": [4, 2] },
  ...{ "chiu-sheu": [5, 2], cu5: [5, 3], scfdm6: [6, 3], cscd: [10, 3], drp7: [4, 3], kuwahara3: [3, 3] },
  ...{ cd2: [2, 2], cd4: [4, 3], cd6: [6, 3], cd8: [8, 3], cd10: [10, 3], cd12: [12, 3], cd14: [14, 2] },
  ...{ cd16: [16, 2], cd18: [18, 2], cd20: [20, 2], ud1: [1, 1], ud3: [3, 3], ud5: [5, 3], ud7: [7, 3] },
};

const sample = (nodes: number, value: (node: number) => number): Float64Array =>
  Float64Array.from({ length: nodes }, (_, node) => value(node));
const gap = (a: Float64Array, b: Float64Array): number => Math.max(...a.map((x, j) => Math.abs(x - b[j])));

/** The size of the error in the slope of sin(kh j + 0.7), over kh. */
function slopeError(scheme: Scheme, nodes: number, kh: number, boundary: "periodic" | "bounded"): number {
  const values = sample(nodes, (j) => Math.sin(kh * j + 0.7));
  lineOperator(scheme, { nodes, boundary, spacing: kh }).apply(values, values);
  const errors = values.map((slope, j) => slope - Math.cos(kh * j + 0.7));
  // On a periodic line the error is itself a wave; projecting onto it averages the round-off away.
  if (boundary === "bounded") return Math.max(...errors.map(Math.abs));
  const part = (wave: (x: number) => number): number =>
    errors.reduce((sum, e, j) => sum + e * wave(kh * j), 0);
  return (2 / nodes) * Math.hypot(part(Math.cos), part(Math.sin));
}

function growthRate(scheme: Scheme, nodes: number): number {
  const rows = operatorMatrix(scheme, { nodes, boundary: "bounded", spacing: 1 });
  const convection = new Matrix(rows.slice(1).map((row) => [...row.slice(1)])).neg();
  return Math.max(...new EigenvalueDecomposition(convection).realEigenvalues);
}

describe.each(catalogue)("$id", ({ id, closures }) => {
  const scheme = resolveScheme(id);
  const derivatives = [1, 2] as const;

  test("typesets with every closure", () => {
    for (const closure of [null, ...closures.map((known) => known.id)]) {
      const { latex, secondLatex, closureLatex, citation } = describeScheme(resolveScheme({ id, closure }));
      for (const line of [...latex, ...secondLatex, ...closureLatex]) {
        expect(katex.renderToString(line, { strict: true })).toContain("katex");
      }
      expect(citation).toContain("“");
    }
  });

  test.each([false, true])("acts on a wave as its symbol says (mirrored: %s)", (mirrored) => {
    for (const nodes of [23, 32, 301]) {
      const kh = (2 * Math.PI * Math.floor(nodes / 3)) / nodes;
      const outputs = [new Float64Array(nodes), new Float64Array(nodes)];
      const wave = sample(nodes, (j) => Math.cos(kh * j));
      pairOperator(scheme, { nodes, boundary: "periodic", spacing: 1, mirrored }).apply(
        wave,
        outputs[0],
        outputs[1],
      );
      for (const derivative of derivatives) {
        const { re, im } = symbolOf(scheme, { derivative, mirrored })(kh);
        const predicted = sample(nodes, (j) => re * Math.cos(kh * j) - im * Math.sin(kh * j));
        expect(gap(outputs[derivative - 1], predicted)).toBeLessThan(1e-11);
      }
    }
  });

  test("has a symbol with the right slope, and the right limit for long waves", () => {
    for (const derivative of derivatives) {
      const symbol = symbolOf(scheme, { derivative });
      expect(symbol(2).dRe).toBeCloseTo((symbol(2 + 1e-5).re - symbol(2 - 1e-5).re) / 2e-5, 6);
      expect(symbol(2).dIm).toBeCloseTo((symbol(2 + 1e-5).im - symbol(2 - 1e-5).im) / 2e-5, 6);
      const { re, im } = symbol(1e-14);
      const error =
        derivative === 1 ? Math.hypot(re / 1e-14, im / 1e-14 - 1) : Math.hypot(re / 1e-28 + 1, im / 1e-28);
      // The printed decimals of OUCS3 are consistent to 4e-10.
      expect(error).toBeLessThan(id === "oucs3" ? 1e-9 : 1e-13);
    }
  });

  if (id === "fourier") return;
  const [order, endOrder] = ORDERS[id];

  test("has the order of the literature, computed and observed", () => {
    expect(describeScheme(scheme)).toMatchObject({ order, secondOrder: order });
    // Waves long enough for the leading term to rule, and short enough to stay above round-off.
    const waves = order > 12 ? 24 : order > 7 ? 16 : order > 1 ? 6 : 1;
    const [coarse, fine] = [240, 300].map((nodes) =>
      slopeError(scheme, nodes, (2 * Math.PI * waves) / nodes, "periodic"),
    );
    expect(Math.abs(Math.log(coarse / fine) / Math.log(1.25) / order - 1)).toBeLessThan(0.05);
  });

  test("converges on a bounded line at the order of its closure", () => {
    const [coarse, fine] = [200, 400].map((cells) => slopeError(scheme, cells + 1, 4 / cells, "bounded"));
    expect(Math.abs(Math.log2(coarse / fine) - endOrder)).toBeLessThan(0.25);
  });

  test("has nodal symbols that are rows of its matrix, and mirrors by reflection", () => {
    for (const { id: closure } of closures) {
      for (const derivative of derivatives) {
        const closed = resolveScheme({ id, closure });
        const line = { nodes: 25, boundary: "bounded", spacing: 1, derivative } as const;
        const rows = operatorMatrix(closed, line);
        const mirror = operatorMatrix(closed, { ...line, mirrored: true });
        for (const node of [1, 2, 13, 24]) {
          const row = rows[node - 1];
          const { re, im } = symbolOf(closed, { derivative, line: { nodes: 25, node } })(1.3);
          expect(re).toBeCloseTo(
            row.reduce((sum, c, l) => sum + c * Math.cos(1.3 * (l + 1 - node)), 0),
            9,
          );
          expect(im).toBeCloseTo(
            row.reduce((sum, c, l) => sum + c * Math.sin(1.3 * (l + 1 - node)), 0),
            9,
          );
          expect(
            gap(
              row,
              mirror[25 - node].toReversed().map((c) => c * (-1) ** derivative),
            ),
          ).toBeLessThan(1e-9);
        }
      }
    }
  });

  test("is stable for inflow convection, unless it has the Chu-Fan closure", () => {
    if (id === "ccd") expect(growthRate(scheme, 101)).toBeCloseTo(3.2e-3, 4);
    else for (const nodes of [24, 51]) expect(growthRate(scheme, nodes)).toBeLessThan(0);
  });
});
