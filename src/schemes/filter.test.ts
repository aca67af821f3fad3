import katex from "katex";
import { describe, expect, test } from "vitest";
import { createWorkspace } from "../numerics/workspace.ts";
import { filters } from "./catalogue/filters.ts";
import { resolveScheme } from "./choice.ts";
import { describeScheme } from "./describe.ts";
import { fieldFilter, filterOption, resolveFilter, type FilterChoice } from "./filter.ts";
import { transferOf } from "./symbol.ts";
import { orderOf } from "./taylor.ts";

function change(choice: FilterChoice, nodes: number, value: (node: number) => number): number[] {
  const workspace = createWorkspace({ shape: [nodes], fields: 1 });
  const field = workspace.field();
  field.forEach((_, node) => (field[node] = value(node)));
  fieldFilter(choice, workspace, ["bounded"])(field);
  return Array.from(field, (filtered, node) => filtered - value(node));
}
const size = (values: number[]): number => Math.max(...values.map(Math.abs));

describe.each(filters)("$id", ({ id, reach }) => {
  const choice = { id, alpha: 0.3, ends: "one-sided" } as const;

  test("has its order, computed and observed, and removes the two-point wave", () => {
    const filter = resolveFilter(choice);
    expect(describeScheme(filter).order).toBe(2 * reach);
    expect(orderOf(resolveFilter({ ...choice, alpha: 0.4999 }), 0)).toBe(2 * reach);
    const transfer = transferOf(filter);
    expect(Math.log((1 - transfer(0.4).re) / (1 - transfer(0.32).re)) / Math.log(1.25)).toBeCloseTo(
      2 * reach,
      0,
    );
    expect(transfer(Math.PI).re).toBeCloseTo(0, 11);
    const { latex, closureLatex } = describeScheme(filter);
    for (const line of [...latex, ...closureLatex]) expect(katex.renderToString(line)).toContain("katex");
  });

  test("with one-sided ends leaves polynomials below its order alone", () => {
    expect(size(change(choice, 15, (node) => (node / 14) ** (2 * reach - 1)))).toBeLessThan(1e-12);
    expect(size(change(choice, 15, (node) => (node / 14) ** (2 * reach)))).toBeGreaterThan(1e-10);
  });

  test("with mirrored ends acts on a cosine as on a periodic line", () => {
    const kh = (17 * Math.PI) / 20;
    const loss = transferOf(resolveFilter(choice))(kh).re - 1;
    const changes = change({ ...choice, ends: "mirror" }, 21, (node) => Math.cos(kh * node));
    expect(size(changes.map((value, node) => value - loss * Math.cos(kh * node)))).toBeLessThan(1e-11);
  });

  test("with centred ends leaves a straight line alone", () => {
    expect(size(change({ ...choice, ends: "centred" }, 15, (node) => node))).toBeLessThan(1e-10);
  });
});

test.each([
  ["f8", 0.5, 0.999375],
  ["f8", 0.9, 0.845067],
  ["lele8", 0.5, 0.99988],
  ["lele8", 0.75, 0.988244],
  ["lele8", 0.9, 0.579032],
])("%s at kh = %f π passes %f, by an independent calculation", (id, turns, gain) => {
  expect(transferOf(resolveFilter({ id, alpha: 0.495, ends: "mirror" }))(turns * Math.PI).re).toBeCloseTo(
    gain,
    6,
  );
});

test("the order conditions give the built-in one-sided row", () => {
  const source = [
    "g[0] = f[0]",
    "left 0: g[0] = f[0]",
    "left 1: 1/4 g[-1] + g[0] + 1/4 g[1] = a f[-1] + b f[0] + c f[1] + d f[2] + e f[3]",
    "b = a + c - d + e",
  ].join("\n");
  const valuesOf = ({ systems }: ReturnType<typeof resolveScheme>): Record<number, string> => {
    const inputs =
      systems === "spectral" ? [] : systems[0].left[1][0].terms.filter(({ role }) => role === "input");
    return Object.fromEntries(inputs.map(({ offset, exact }) => [offset, exact.toFraction()]));
  };
  const typed = resolveScheme("typed", { typed: source });
  expect(valuesOf(typed)).toEqual(valuesOf(resolveFilter({ id: "f4", alpha: 0.25, ends: "one-sided" })));
  expect(orderOf(typed, 0)).toBe(Infinity);
});

test("g also serves interpolation, and stays free as a name", () => {
  const midpoint = "alpha g[-1] + g[0] + alpha g[1] = g (f[1/2] + f[-1/2])/2 + b (f[3/2] + f[-3/2])/2";
  const scheme = resolveScheme("midpoint", { midpoint });
  expect([...scheme.solved.values()].map(({ exact }) => exact.toFraction())).toEqual(["3/10", "3/2", "1/10"]);
  expect(orderOf(scheme, 0)).toBe(6);
});

test("the option reads an id or its own output, and refuses a singular strength", () => {
  const { read } = filterOption({ label: "Filter", help: "" });
  expect(read(read("f8", "filter"), "filter")).toEqual({ id: "f8", alpha: 0.45, ends: "one-sided" });
  expect(() => read({ id: "f8", alpha: 0.5 }, "filter")).toThrow("at most 0.4999");
});
