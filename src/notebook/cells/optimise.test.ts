import { expect, it } from "vitest";
import { evaluateNotebook } from "../evaluate.ts";

const SEVEN = "f'[0] = (a1 (f[1] - f[-1]) + a2 (f[2] - f[-2]) + a3 (f[3] - f[-3]))/h\norder 4";
const PENTA = `beta (f'[-2] + f'[2]) + alpha (f'[-1] + f'[1]) + f'[0] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h) + c (f[3] - f[-3])/(6h)
order 4`;

async function optimised(options, source) {
  const typed = source ? [{ kind: "scheme", name: "own", source }] : [];
  const cell = { kind: "optimise", ...(source && { scheme: "own" }), ...options };
  return (await evaluateNotebook({ cells: [...typed, cell] })).at(-1);
}

it("finds Tam and Webb's coefficients from their pattern", async () => {
  const { values, warnings } = await optimised({ khTo: Math.PI / 2 }, SEVEN);
  expect(values.coefficients.a1).toBeCloseTo(0.79926643, 8);
  expect(values.coefficients.a2).toBeCloseTo(-0.18941314, 8);
  expect(values.coefficients.a3).toBeCloseTo(0.02651995, 8);
  expect(values).toMatchObject({ order: 4, converged: true });
  expect(warnings).toEqual([]);
});

it.each([[undefined], [PENTA]])("gives a source that is the optimised scheme", async (source) => {
  const { values, data } = await optimised({}, source);
  const wavenumber = { kind: "wavenumber", schemes: ["kept"], kh: data.kh[700] };
  const [, kept] = await evaluateNotebook({
    cells: [{ kind: "scheme", name: "kept", source: values.source }, wavenumber],
  });
  expect(Math.abs(kept.values.re[0] - 1) * data.kh[700]).toBeCloseTo(data.after[700], 12);
  expect(kept.values.order[0]).toBe(values.order);
});

it("makes a minimax error alternate once more than there are coefficients", async () => {
  const { values, data } = await optimised({ norm: "minimax", khTo: (3 * Math.PI) / 4 }, PENTA);
  const sizes = [...data.after.subarray(0, 601), 0];
  const summits = sizes.filter((size, i) => size > sizes[i - 1] && size > sizes[i + 1] && size > 1e-9);
  expect(values.converged).toBe(true);
  expect(summits).toHaveLength(4);
  for (const summit of summits) expect(summit / values.objective).toBeCloseTo(1, 2);
});

it.each([
  ["phase", "phaseSpeed"],
  ["group", "groupVelocity"],
])("fits the %s speed that the analysis reports", async (target, key) => {
  const options = { target, integrator: "rk3", cfl: 0.6, khTo: 1.2 };
  const { values, data } = await optimised(options, SEVEN);
  const chart = { kind: "gsa", scheme: "kept", integrator: "rk3", cfl: 0.6, kh: data.kh[200], resolution: 2 };
  const [, gsa] = await evaluateNotebook({
    cells: [{ kind: "scheme", name: "kept", source: values.source }, chart],
  });
  expect(Math.abs(gsa.values[key] - 1)).toBeCloseTo(data.after[200], 12);
  const { a3 } = values.coefficients;
  for (const limits of [
    [a3 + 1e-4, null],
    [null, a3 - 1e-4],
  ]) {
    const beside = await optimised({ ...options, limits: { a3: limits } }, SEVEN);
    expect(beside.values.objective).toBeGreaterThan(values.objective);
    expect(beside.values.atBound).toEqual(["a3"]);
  }
});

it("tends to the scheme of highest order as the band narrows", async () => {
  const pattern = "a f''[-1] + f''[0] + a f''[1] = b (f[1] - 2 f[0] + f[-1])/h^2\na = 0";
  const { values } = await optimised({ derivative: 2, target: "complex", khTo: 0.1 }, pattern);
  expect(values.coefficients.a).toBeCloseTo(1 / 10, 3);
});

it("stays clear of a singular left side", async () => {
  const { values, warnings } = await optimised({ khTo: Math.PI }, PENTA);
  const narrower = (await optimised({ khTo: 3 }, PENTA)).values.source;
  const { alpha, beta } = values.coefficients;
  expect(warnings[0]).toContain("nearly singular");
  expect(1 - 2 * alpha + 2 * beta).toBeGreaterThan(1e-3);
  // It has slid along that limit: it beats the optimum of a narrower band.
  expect(values.objective).toBeLessThan(
    (await optimised({ khTo: Math.PI }, narrower)).values.objectiveBefore,
  );
});

it("says when the result is anti-diffusive", async () => {
  const downwind = "f'[0] = (a f[-1] + b f[0] + c f[1] + d f[2])/h\norder 2";
  const { values, warnings } = await optimised({ khTo: 1 }, downwind);
  expect(values.antiDiffusive).toBe(true);
  expect(warnings.join()).toContain("anti-diffusive");
});

it.each([
  [{ scheme: "lele6" }, undefined, "no free coefficient"],
  [{ order: 6 }, SEVEN, "fix every coefficient"],
  [{ khFrom: 2, khTo: 1 }, undefined, "band must be"],
  [{ limits: { s: [1, 0] } }, undefined, "wrong way round"],
  [{ limits: { t: [0, 1] } }, undefined, 'no free coefficient "t"'],
])("refuses %j", async (options, source, message) => {
  expect((await optimised(options, source)).message).toContain(message);
});
