import { expect, test } from "vitest";
import { catalogue } from "../schemes/catalogue/index.ts";
import { resolveScheme } from "../schemes/choice.ts";
import { withDerivedClosure } from "../schemes/derived-closure.ts";
import { assemble } from "../schemes/language/assemble.ts";
import { compile } from "../schemes/language/compile.ts";
import { applyFix, type Finding } from "../schemes/language/finding.ts";
import { sourceOf } from "../schemes/source.ts";
import { healthOf } from "./health.ts";
import { inflowSpectrum } from "./spectrum.ts";

/** The closure rows that `source` lacks, as lines to add to it. */
function deriveClosure(source: string): string {
  const systems = assemble(compile(source).relations).map(withDerivedClosure);
  return systems.flatMap(({ derivedRows }) => derivedRows ?? []).join("\n");
}

const report = (source: string): Finding[] => healthOf(resolveScheme("mine", { mine: source }), source);
const warnings = (source: string): string[] =>
  report(source).flatMap(({ severity, code }) => (severity === "warning" ? code : []));
const mended = (source: string): string =>
  applyFix(source, report(source).filter(({ code }) => code === "likely-typo")[0].fixes[0]);
const interiorOf = (id: string): string => sourceOf(id).replace(/^(?:left|right|beta_).*\n/gm, "");

const LELE = "1/3 f'[-1] + f'[0] + 1/3 f'[1] = 14/9 (f[1] - f[-1])/(2h) + 1/9 (f[2] - f[-2])/(4h)";

test("flags Zhong's scheme as printed, and finds the missing factor", () => {
  const printed = `${interiorOf("zhong5").replace("- 5z)", "- z)").replace("+ 5z)", "+ z)")}order 5`;
  const [claim, typo] = report(printed);
  // The residual 8 z h f'' over the left side's sum of 100.
  expect(claim.message).toMatch(/order is 1, not 5.*-2\/25 h f''/);
  expect(typo.message).toContain("25 and 15 as the weights of f'[-1] and f'[1], in place of 21 and 19");
  expect(warnings(mended(printed))).not.toContain("order-below-claim");
  expect(warnings(`${interiorOf("zhong5")}order 5`)).toEqual([]);
});

test("flags ccd-b with its printed sign, and offers the other", () => {
  const printed = interiorOf("ccd-b").replace("c (f[1] - f[-1])", "c (f[1] + f[-1])");
  expect(warnings(printed)).toEqual(["inconsistent", "likely-typo"]);
  expect(mended(printed)).toBe(interiorOf("ccd-b"));
});

test.each([
  [LELE, "14/9", "14/8"],
  [LELE, "(4h)", "(2h)"],
  [LELE, "+ 1/3 f'[1]", "+ 1/4 f'[1]"],
  [interiorOf("udc7"), "285", "258"],
  [interiorOf("ccd"), "9/8", "7/8"],
  [sourceOf("pade4"), "+ 4 f[1]", "- 4 f[1]"],
])("finds the slip in %#", (source, right, wrong) => {
  expect(mended(source.replace(right, wrong))).toBe(source);
});

test.each([
  ["1/2 f'[-1] + f'[0] + 1/2 f'[1] = (f[1] - f[-1])/h", "singular"],
  ["f'[1] - f'[0] = (f[1] - 2 f[0] + f[-1])/h", "singular"],
  ["f'[0] = (f[1] - f[0])/h", "anti-diffusive"],
  ["f''[0] = (f[2] - 2 f[1] + f[0])/h^2", "anti-diffusive"],
  [`${LELE}\nleft 0: f'[0] = (f[1] - f[0])/h`, "wall-order"],
  [sourceOf({ id: "lele6", closure: "C6-AC6" }), "closure-unstable"],
  [`${LELE}\nalhpa = 1`, "unused-name"],
  ["f'[0] = (f[1] - f[-1])/(2h)\norder 4", "order-below-claim"],
])("finds the fault in %s", (source, code) => {
  expect(warnings(source)).toContain(code);
});

test("in the catalogue it finds only the low orders at walls, and the growth of Chu and Fan's closure", () => {
  const found = catalogue.flatMap(({ id }) =>
    healthOf(resolveScheme(id)).flatMap(({ code }) => (code === "wall-order" ? [] : `${id} ${code}`)),
  );
  expect(found).toEqual(["ccd closure-unstable"]);
});

test.each(["pade4", "lele6", "lele10", "oucs3", "udc7", "ccd", "cscd", "cd4", "cd16"])(
  "the derived closure of %s is stable on a longer line too, and may be written out",
  (id) => {
    const source = interiorOf(id);
    const written = source + deriveClosure(source);
    const steps = inflowSpectrum({
      scheme: resolveScheme("mine", { mine: source }),
      nodes: 101,
      diffusion: 0,
    });
    let step = steps.next();
    while (!step.done) step = steps.next();
    expect(Math.max(...step.value.re)).toBeLessThan(0);
    expect(deriveClosure(written)).toBe("");
    expect(warnings(written).filter((code) => code !== "wall-order")).toEqual([]);
  },
);

test("derives the closure of Adams and Shariff for Lele's scheme", () => {
  expect(deriveClosure(LELE)).toBe(
    "left 0: f'[0] + 2 f'[1] = (-5/2 f[0] + 2 f[1] + 1/2 f[2])/h\n" +
      "left 1: 1/4 f'[-1] + f'[0] + 1/4 f'[1] = (-3/4 f[-1] + 3/4 f[1])/h",
  );
});
