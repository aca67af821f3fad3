import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createWorkspace } from "../numerics/workspace.ts";
import { axisOperator, axisPairOperator, type AxisOptions } from "./axis-operator.ts";
import { filters } from "./catalogue/filters.ts";
import { catalogue } from "./catalogue/index.ts";
import { resolveScheme } from "./choice.ts";
import { fieldFilter } from "./filter.ts";
import { plainMap } from "./line/kernel.ts";
import { fewestNodes } from "./line/layout.ts";
import { planLine } from "./line/plan.ts";
import { lineOperator } from "./operator.ts";
import { formationOf, type Scheme } from "./scheme.ts";
import { symbolOf } from "./symbol.ts";

type Case = Omit<AxisOptions, "workspace" | "spacing"> & {
  shape: number[];
  beta?: number;
  inPlace?: boolean;
};

const noise = (_: number, index: number) => Math.sin(index * index + 1);

function run(scheme: Scheme, { shape, beta = 0, inPlace, ...options }: Case, simd: boolean): Float64Array {
  const workspace = createWorkspace({ shape, fields: 2, simd, threads: 1 });
  expect(workspace.engine !== null).toBe(simd);
  const [input, other] = [workspace.field(), workspace.field()];
  input.set(input.map(noise));
  const output = inPlace ? input : other.fill(beta === 0 ? NaN : 0.5);
  axisOperator(scheme, { ...options, workspace, spacing: 0.7 }).accumulate(input, output, -1.5, beta);
  return output;
}

/** The largest difference, relative to the largest value or to the data's size of 1. */
function gap(actual: Float64Array, expected: Float64Array): number {
  const scale = expected.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  return actual.reduce((most, value, index) => Math.max(most, Math.abs(value - expected[index])), 0) / scale;
}

const disagreement = (scheme: Scheme, given: Case) =>
  gap(run(scheme, given, true), run(scheme, given, false));

function shortest(scheme: Scheme, { derivative, boundary }: Pick<Case, "derivative" | "boundary">): number {
  const formation = formationOf(scheme, derivative ?? 1);
  if (formation.kind === "twice") return shortest(scheme, { boundary });
  return formation.kind === "system" ? fewestNodes(formation.system, boundary) : 2;
}

describe.each(catalogue)("$id", ({ id, closures }) => {
  const boundaries = id === "fourier" ? (["periodic"] as const) : (["periodic", "bounded"] as const);

  test("gives the same in SIMD as in plain TypeScript", () => {
    const cases = fc.record({
      closure: fc.constantFrom(undefined, ...closures.map((closure) => closure.id)),
      others: fc.array(fc.constantFrom(1, 2, 3, 7, 16, 17, 35), { minLength: 1, maxLength: 2 }),
      place: fc.nat(2),
      extra: fc.oneof(fc.nat(2), fc.nat(120)),
      boundary: fc.constantFrom(...boundaries),
      derivative: fc.constantFrom(1 as const, 2 as const),
      mirrored: fc.boolean(),
      beta: fc.constantFrom(0, 1, -0.3),
      inPlace: fc.boolean(),
    });
    const property = fc.property(cases, ({ closure, others, place, extra, ...rest }) => {
      const scheme = resolveScheme({ id, closure });
      const axis = place % (others.length + 1);
      const shape = others.toSpliced(axis, 0, shortest(scheme, rest) + extra);
      let difference: number;
      try {
        difference = disagreement(scheme, { ...rest, shape, axis });
      } catch (error) {
        // On a line hardly longer than its closures, their rows may be dependent.
        fc.pre(!(rest.boundary === "bounded" && extra < 3 && /singular/.test(String(error))));
        throw error;
      }
      expect(difference).toBeLessThan(1e-13);
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });

  // The 4 x 4 blocks of CSCD lose three digits to rounding: even one method differs that much from node to node.
  const rounding = id === "cscd" ? 2e-12 : 1e-13;

  test("folds a long line alike on both paths, and as if it were solved whole", () => {
    const scheme = resolveScheme(id);
    const formation = formationOf(scheme, 1);
    if (formation.kind !== "system") return;
    for (const boundary of boundaries) {
      const given = { shape: [4099], axis: 0, boundary };
      expect(disagreement(scheme, given)).toBeLessThan(1e-13);
      const whole = new Float64Array(4099).map(noise);
      const reading = { component: formation.component, scale: -1.5 / 0.7 };
      plainMap(planLine(formation, 4099, boundary), [reading])(whole, [whole]);
      expect(gap(run(scheme, given, true), whole)).toBeLessThan(rounding);
    }
  });

  test("follows its symbol on periodic lines shorter than its stencil", () => {
    const scheme = resolveScheme(id);
    for (const nodes of [3, 4, 6]) {
      const workspace = createWorkspace({ shape: [5, nodes], fields: 1 });
      const kh = (2 * Math.PI) / nodes;
      const phase = (index: number) => kh * Math.floor(index / 5) + (index % 5);
      const wave = workspace.field();
      wave.set(wave.map((_, index) => Math.cos(phase(index))));
      axisOperator(scheme, { workspace, axis: 1, boundary: "periodic", spacing: 1, allowShort: true }).apply(
        wave,
        wave,
      );
      const { re, im } = symbolOf(scheme, { derivative: 1 })(kh);
      const predicted = wave.map((_, index) => re * Math.cos(phase(index)) - im * Math.sin(phase(index)));
      expect(gap(wave, predicted)).toBeLessThan(rounding);
    }
  });
});

test("a short periodic line is refused unless it is asked for", () => {
  expect(() => run(resolveScheme("lele10"), { shape: [4, 4], axis: 0, boundary: "periodic" }, true)).toThrow(
    "at least 7 nodes",
  );
});

test("exchanged rows are swept too", () => {
  const source =
    "1/4 f'[-1] + f'[0] + 1/4 f'[1] = 3/4 (f[1] - f[-1])/h\n" +
    "left 0: f'[0] + 4 f'[1] = (-37/12 f[0] + 2/3 f[1] + 3 f[2] - 2/3 f[3] + 1/12 f[4])/h";
  const scheme = resolveScheme("mine", { mine: source });
  expect(disagreement(scheme, { shape: [19, 21], axis: 1, boundary: "bounded" })).toBeLessThan(1e-13);
});

test.each(["nccd", "cscd", "lele10", "lele6"])("%s gives both derivatives along each axis", (id) => {
  const shape = [64, 65, 66];
  const workspace = createWorkspace({ shape, fields: 3, threads: 1 });
  const [wave, first, second] = [workspace.field(), workspace.field(), workspace.field()];
  const phases = wave.map(
    (_, at) => 2 * Math.PI * ((at % 64) / 64 + (Math.floor(at / 64) % 65) / 65 + Math.floor(at / 4160) / 66),
  );
  const [sine, cosine] = [phases.map(Math.sin), phases.map(Math.cos)];
  wave.set(sine);
  shape.forEach((nodes, axis) => {
    const options = { workspace, axis, boundary: "periodic", spacing: (2 * Math.PI) / nodes } as const;
    axisPairOperator(resolveScheme(id), options).apply(wave, first, second);
    expect(gap(first, cosine)).toBeLessThan(1e-8);
    expect(
      gap(
        second.map((value) => -value),
        sine,
      ),
    ).toBeLessThan(1e-8);
  });
});

test("arrays from outside the workspace take the plain path", () => {
  const workspace = createWorkspace({ shape: [20, 20], fields: 0 });
  const field = new Float64Array(400).map(noise);
  const given = { axis: 1, boundary: "bounded" } as const;
  axisOperator(resolveScheme("lele6"), { ...given, workspace, spacing: 0.7 }).accumulate(
    field,
    field,
    -1.5,
    0,
  );
  expect(field).toEqual(run(resolveScheme("lele6"), { ...given, shape: [20, 20] }, false));
});

test("a constant has a derivative of exactly zero, and a spike leaves no subnormal numbers", () => {
  const workspace = createWorkspace({ shape: [2000, 16], fields: 2 });
  const [input, output] = [workspace.field().fill(Math.PI), workspace.field()];
  const operator = axisOperator(resolveScheme("lele6"), {
    workspace,
    axis: 0,
    boundary: "periodic",
    spacing: 1,
  });
  operator.apply(input, output);
  expect(output.every((value) => value === 0)).toBe(true);
  input.fill(0)[5] = 1;
  operator.apply(input, output);
  expect(output[4]).toBeGreaterThan(0.5);
  expect(output.every((value) => value === 0 || Math.abs(value) > 1e-300)).toBe(true);
});

test("every scheme differentiates a line of a million nodes", () => {
  const nodes = 1e6;
  const kh = (2 * Math.PI) / 1000;
  const wave = new Float64Array(nodes).map((_, node) => Math.sin(kh * (node % 1000)));
  const slope = new Float64Array(nodes);
  for (const { id } of catalogue) {
    const scheme = resolveScheme(id);
    lineOperator(scheme, { nodes, boundary: "periodic", spacing: 1 }).apply(wave, slope);
    const { re, im } = symbolOf(scheme, { derivative: 1 })(kh);
    for (const node of [0, 263, 264, 500_001, nodes - 1]) {
      expect(slope[node]).toBeCloseTo(re * wave[node] + im * Math.cos(kh * (node % 1000)), 12);
    }
  }
});

test("a first derivative taken twice can be accumulated", () => {
  const workspace = createWorkspace({ shape: [9, 40], fields: 2 });
  const [wave, sum] = [workspace.field(), workspace.field().fill(1)];
  wave.set(wave.map((_, at) => Math.sin((Math.PI * Math.floor(at / 9)) / 20)));
  const options = { workspace, axis: 1, boundary: "periodic", spacing: Math.PI / 20, derivative: 2 } as const;
  axisOperator(resolveScheme({ id: "lele10", second: "twice" }), options).accumulate(wave, sum, 3, 2);
  expect(
    gap(
      sum,
      wave.map((value) => 2 - 3 * value),
    ),
  ).toBeLessThan(1e-12);
});

test("threads change no bit of a result, and a disposed workspace still computes", async () => {
  const [alone, shared] = [1, 2].map((threads) => {
    const workspace = createWorkspace({ shape: [47, 50, 53], fields: 2, threads });
    const [input, output] = [workspace.field(), workspace.field()];
    input.set(input.map(noise));
    const operators = [0, 1, 2].map((axis) =>
      axisOperator(resolveScheme("lele6"), { workspace, axis, boundary: "bounded", spacing: 1 }),
    );
    const divergence = () => {
      operators.forEach((operator, axis) => operator.accumulate(input, output, 1, Math.sign(axis)));
      return output;
    };
    return { workspace, divergence };
  });
  const expected = alone.divergence();
  // The helper joins in at some point of these rounds.
  for (let round = 0; round < 60; round++) {
    expect(gap(shared.divergence(), expected)).toBe(0);
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  shared.workspace.dispose();
  expect(gap(shared.divergence(), expected)).toBe(0);
});

test.each(filters)("the filter $id gives the same in SIMD as in plain TypeScript", ({ id }) => {
  const cases = fc.record({
    alpha: fc.constantFrom(-0.3, 0, 0.3, 0.475, 0.499),
    ends: fc.constantFrom("one-sided", "centred", "mirror"),
    shape: fc.array(fc.integer({ min: 21, max: 70 }), { minLength: 2, maxLength: 2 }),
  });
  const property = fc.property(cases, ({ shape, ...choice }) => {
    const [fast, plain] = [true, false].map((simd) => {
      const workspace = createWorkspace({ shape, fields: 1, simd });
      const field = workspace.field();
      field.set(field.map(noise));
      fieldFilter({ id, ...choice }, workspace, ["periodic", "bounded"])(field);
      return field;
    });
    expect(gap(fast, plain)).toBeLessThan(1e-13);
  });
  fc.assert(property, { seed: 7, numRuns: 15 });
});
