import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { createWorkspace } from "../numerics/workspace.ts";
import { staggeredSchemes } from "./catalogue/staggered.ts";
import { centredSymbols } from "./centred.ts";
import { resolveScheme } from "./choice.ts";
import { lineOperator } from "./operator.ts";
import { staggeredOperator, type StaggeredOptions } from "./staggered.ts";

type Settings = Pick<StaggeredOptions, "derivative" | "to"> & Partial<StaggeredOptions>;

const schemeOf = (text: string) =>
  text.includes("=") ? resolveScheme("mine", { mine: text }) : resolveScheme(text);

function operatorOf(scheme: string, nodes: number, settings: Settings) {
  const workspace = createWorkspace({ shape: [nodes], fields: 0, simd: false });
  return staggeredOperator(schemeOf(scheme), {
    workspace,
    axis: 0,
    boundary: "periodic",
    spacing: 1,
    ...settings,
  });
}

/** The largest error for sin(x + 1) on [0, 2π]. */
function errorOf(scheme: string, cells: number, settings: Settings): number {
  const spacing = (2 * Math.PI) / cells;
  const bounded = settings.boundary === "bounded";
  const shift = settings.to === "midpoints" ? 0.5 : 0;
  const values = new Float64Array(cells + Number(bounded)).map((_, j) =>
    Math.sin((j + 0.5 - shift) * spacing + 1),
  );
  if (bounded && !shift) values[cells] = 1e6;
  operatorOf(scheme, values.length, { ...settings, spacing }).apply(values, values);
  if (bounded && shift) expect(values[cells]).toBe(0);
  const exact = settings.derivative ? Math.cos : Math.sin;
  const errors = values.map((value, j) => Math.abs(value - exact((j + shift) * spacing + 1)));
  return Math.max(...(shift ? errors.slice(0, cells) : errors));
}

const USES = ([0, 1] as const).flatMap((derivative) =>
  (["midpoints", "nodes"] as const).map((to) => ({ derivative, to })),
);

test.each(
  Object.entries({
    ...{ cd2: 2, pade4: 4, lele6: 6, scfdm6: 6, oscs: 4, cd8: 8, ccd: 6, ud3: 4 },
    "f'[1/2] = (f[1] - f[0])/h": 2,
    "f'[0] + alpha (f'[1] + f'[-1]) = a (f[1/2] - f[-1/2])/h": 4,
  }),
)("the pair of %s converges at order %i", (scheme, order) => {
  for (const use of USES) {
    expect(Math.log2(errorOf(scheme, 24, use) / errorOf(scheme, 48, use))).toBeCloseTo(order, 0);
  }
});

test("the Fourier pair is exact", () => {
  for (const use of USES) expect(errorOf("fourier", 12, use)).toBeLessThan(1e-14);
});

test.each(["cd2", "oscs", "scfdm6", "cd8"])(
  "%s converges on a bounded line at the order of its end rows",
  (scheme) => {
    for (const use of USES) {
      const [coarse, fine] = [200, 400].map((cells) =>
        errorOf(scheme, cells, { ...use, boundary: "bounded" }),
      );
      expect(Math.log2(coarse / fine)).toBeCloseTo(use.derivative || scheme === "cd2" ? 2 : 3, 0);
    }
  },
);

/** Of the 1D wave system with the ends held, in c/h. With interpolation it is that of waves along the edge. */
function growthRate(scheme: string, derivative: 0 | 1, ends: Settings["ends"]): number {
  const nodes = 41;
  const there = (["midpoints", "nodes"] as const).map((to) =>
    operatorOf(scheme, nodes, { derivative, to, ends, boundary: "bounded" }),
  );
  const columns = Array.from({ length: nodes - 2 }, (_, column) => {
    const values = new Float64Array(nodes);
    values[column + 1] = derivative ? -1 : 1;
    for (const operator of there) operator.apply(values, values);
    return [...values.slice(1, -1)];
  });
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(new Matrix(columns));
  return Math.max(
    ...realEigenvalues.map((re, at) => Math.sqrt((Math.hypot(re, imaginaryEigenvalues[at]) - re) / 2)),
  );
}

test("the printed closure grows, as an independent calculation finds, and the default one does not", () => {
  expect(growthRate("oscs", 1, "printed")).toBeCloseTo(0.364, 3);
  expect(growthRate("oscs", 0, "printed")).toBeGreaterThan(0.01);
  for (const { id } of staggeredSchemes) {
    for (const derivative of [0, 1] as const)
      expect(growthRate(id, derivative, "neutral")).toBeLessThan(1e-6);
  }
});

test("SIMD, folded and plain sweeps act on any wave as the symbols say", () => {
  const cases = fc.record({
    id: fc.constantFrom(...staggeredSchemes.map(({ id }) => id)),
    use: fc.constantFrom(...USES),
    nodes: fc.constantFrom(9, 32, 1500),
    share: fc.double({ min: 0, max: 0.5, noNaN: true }),
  });
  const property = fc.property(cases, ({ id, use, nodes, share }) => {
    const scheme = resolveScheme(id);
    const kh = (2 * Math.PI * Math.floor(share * nodes)) / nodes;
    const gain = centredSymbols(scheme)[use.derivative ? "staggered" : "interpolation"](kh).value;
    const lead = (use.to === "midpoints" ? kh : -kh) / 2 + (use.derivative * Math.PI) / 2;
    const workspace = createWorkspace({ shape: [nodes, 4], fields: 1 });
    const field = workspace.field();
    field.set(field.map((_, at) => Math.sin(kh * (at % nodes) + 1)));
    const line = field.slice(0, nodes);
    const periodic = { ...use, boundary: "periodic", spacing: 1 } as const;
    staggeredOperator(scheme, { ...periodic, workspace, axis: 0 }).apply(field, field);
    lineOperator(scheme, { ...periodic, nodes }).apply(line, line);
    for (const result of [field, line]) {
      const errors = result.map((value, at) =>
        Math.abs(value - gain * Math.sin(kh * (at % nodes) + 1 + lead)),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-10);
    }
  });
  fc.assert(property, { seed: 8, numRuns: 25 });
});

test("refuses a one-sided pair, and a relation that stays on the nodes", () => {
  expect(() => operatorOf("f'[0] = (f[1/2] - f[-3/2])/(2h)", 16, USES[0])).toThrow("symmetric");
  const line = { nodes: 16, boundary: "periodic", spacing: 1, to: "nodes" } as const;
  expect(() => lineOperator(resolveScheme("cd2"), line)).toThrow("half a spacing");
});
