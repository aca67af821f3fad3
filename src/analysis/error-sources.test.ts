import { expect, it } from "vitest";
import { resolveScheme } from "../schemes/choice.ts";
import { resolveIntegrator } from "../time/catalogue.ts";
import { errorSourcesOf, SOURCES } from "./error-sources.ts";
import { pairOf } from "./pair.ts";

const nodes = 32;
const kh = (2 * Math.PI * 3) / nodes;
const wave = new Float64Array(nodes).map((_, node) => Math.cos(kh * node));
const pair = (scheme: string, integrator: string): ReturnType<typeof pairOf> =>
  pairOf(resolveScheme(scheme), resolveIntegrator(integrator));
const largest = (values: Float64Array): number => Math.max(...values.map(Math.abs));

it("finds only phase error in one wave under a neutral method", () => {
  const sources = errorSourcesOf(pair("cd2", "crank-nicolson"), wave, {
    cfl: 0.5,
    direction: 1,
    reference: kh,
  });
  const turn = 2 * Math.atan(0.25 * Math.sin(kh));
  sources.error("phase", 20).forEach((value, node) => {
    expect(value).toBeCloseTo(Math.cos(kh * node - 20 * turn) - Math.cos(kh * (node - 10)), 12);
  });
  expect(largest(sources.error("dispersion", 20))).toBeLessThan(1e-13);
  expect(largest(sources.error("amplitude", 20))).toBeLessThan(1e-13);
});

it("finds only amplitude error with first-order upwinding at N_c = 1/2, where |G| = cos(kh/2)", () => {
  const sources = errorSourcesOf(pair("ud1", "euler"), wave, { cfl: 0.5, direction: 1, reference: 1 });
  expect(sources.error("amplitude", 8)[4]).toBeCloseTo(Math.cos(kh / 2) ** 8 - 1, 12);
  expect(largest(sources.error("phase", 8)) + largest(sources.error("dispersion", 8))).toBeLessThan(1e-13);
});

it.each(SOURCES)("the %s error obeys the convection equation forced by its source", (source) => {
  const sources = errorSourcesOf(pair("ud3", "rk4"), wave, { cfl: 0.5, direction: 1, reference: Math.PI });
  const [before, now, after] = [9.9999, 10, 10.0001].map((step) => sources.error(source, step));
  // For a single wave this difference is the exact slope.
  const slope = (kh * (now[6] - now[4])) / (2 * Math.sin(kh));
  expect((after[5] - before[5]) / 0.0002 + 0.5 * slope).toBeCloseTo(sources.forcing(source, 10)[5], 7);
});
