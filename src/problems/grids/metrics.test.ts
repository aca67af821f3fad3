import { describe, expect, test } from "vitest";
import { createWorkspace } from "../../numerics/workspace.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { maxNorm } from "../norms.ts";
import { freeStreamResidual, metricFields, metricsOf, type MetricForm } from "./metrics.ts";

const TURN = 2 * Math.PI;
const displace = (q: number[], j: number, size: number): number =>
  q[j] +
  size *
    Math.exp(Math.sin(TURN * q[(j + 1) % q.length] + j) / 2) *
    Math.cos(TURN * (q[j] + q[(j + 2) % q.length]));

function wavy(id: string, periodic: boolean[], nodes: number, form: MetricForm, size = 0.03) {
  const shape = periodic.map(() => nodes);
  const workspace = createWorkspace({ shape, fields: metricFields(shape.length) });
  const sample = (value: (q: number[]) => number) =>
    Float64Array.from({ length: workspace.size }, (_, node) =>
      value(shape.map((_, axis) => (Math.floor(node / nodes ** axis) % nodes) / nodes)),
    );
  const positions = shape.map((_, j) => sample((q) => displace(q, j, size)));
  const periods = periodic.map((wraps, axis) => (wraps ? shape.map((_, j) => Number(j === axis)) : null));
  return { positions, metrics: metricsOf(resolveScheme(id), { positions, periods }, workspace, form) };
}

describe.each(["cd2", "lele6", "oucs3", "nccd"])("%s", (id) => {
  test.each([[[false, false, false]], [[true, false, true]], [[true, true, true]]])(
    "keeps a free stream in conservative form only (periodic: %j)",
    (periodic) => {
      for (const j of [0, 1, 2]) {
        expect(maxNorm(freeStreamResidual(wavy(id, periodic, 12, "conservative").metrics, j))).toBeLessThan(
          1e-13,
        );
        expect(maxNorm(freeStreamResidual(wavy(id, periodic, 12, "standard").metrics, j))).toBeGreaterThan(
          1e-9,
        );
      }
    },
  );
});

test.each([
  [2, "standard"],
  [3, "standard"],
  [3, "conservative"],
] as const)("in %iD the %s metrics give a gradient at the scheme's order", (dimensions, form) => {
  const errorOn = (nodes: number): number => {
    const { positions, metrics } = wavy("pade4", Array<boolean>(dimensions).fill(true), nodes, form);
    const phase = positions[0].map((x, node) => TURN * (x + positions[1][node]));
    const gradient = new Float64Array(phase.length);
    const slope = new Float64Array(phase.length);
    metrics.operators.forEach((operator, i) => {
      operator.apply(phase.map(Math.sin), slope);
      slope.forEach(
        (value, node) => (gradient[node] += (metrics.terms[i][1][node] * value) / metrics.jacobian[node]),
      );
    });
    return maxNorm(gradient.map((value, node) => value - TURN * Math.cos(phase[node])));
  };
  expect(Math.log2(errorOn(20) / errorOn(40))).toBeCloseTo(4, 0);
});

test("a folded mesh is refused", () => {
  expect(() => wavy("cd2", [false, false], 12, "standard", 0.5)).toThrow("folds over itself");
});
