import { expect, test } from "vitest";
import { catalogue } from "./catalogue/index.ts";
import { resolveScheme, type SchemeChoice } from "./choice.ts";
import { operatorMatrix } from "./operator.ts";
import type { Scheme } from "./scheme.ts";
import { sourceOf } from "./source.ts";

const choices: Partial<SchemeChoice>[] = [
  ...catalogue.flatMap(({ id, closures }) => closures.map((closure) => ({ id, closure: closure.id }))),
  { id: "udc7", params: { alpha: -3 / 14 } },
  { id: "ccd-a", params: { s: 1e-7 } },
  { id: "lele6", closure: "E4-AC5", second: "twice" },
  { id: "oucs3", params: { eta: 0.5 }, second: "cd4" },
  { id: "pade4", second: "nccd" },
  { id: "ccd", second: "twice" },
];

const matrices = (scheme: Scheme): string =>
  (["periodic", "bounded"] as const)
    .flatMap((boundary) =>
      ([1, 2] as const).map((derivative) =>
        operatorMatrix(scheme, { nodes: 24, spacing: 0.1, boundary, derivative }),
      ),
    )
    .join("\n");

test.each(choices)("the source of %j gives the same operators, to the last bit", (choice) => {
  expect(matrices(resolveScheme("mine", { mine: sourceOf(choice) }))).toBe(matrices(resolveScheme(choice)));
});

test("the Fourier method has no source", () => {
  expect(() => sourceOf("fourier")).toThrow("lele10");
});
