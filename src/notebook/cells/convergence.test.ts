import { expect, it } from "vitest";
import { problems } from "../../problems/index.ts";
import { evaluateNotebook } from "../evaluate.ts";
import { convergenceCell } from "./convergence.ts";

const study = async (options) =>
  (await evaluateNotebook({ format: 1, cells: [{ kind: "convergence", ...options }] }))[0];

/** Terms of higher order still bend the line a little on these grids. */
function expectOrders({ values, message }, orders) {
  expect(message).toBe("");
  expect(values.order).toHaveLength(orders.length);
  orders.forEach((order, index) => expect(Math.abs(values.order[index] / order - 1)).toBeLessThan(0.05));
}

it("shows the order in space by default, and the integrator's at a fixed Courant number", async () => {
  expectOrders(await study({ schemes: ["lele6", "ud3", "cd8"] }), [6, 3, 8]);
  expectOrders(await study({ schemes: ["lele6"], timeStep: "proportional" }), [4]);
});

it.each([
  ["euler", 1],
  ["ab2", 2],
  ["rk3", 3],
  ["rk4", 4],
])("finds the order of %s, however large the error in space", async (integrator, order) => {
  const params = { nodes: 32, cfl: 0.1 };
  expectOrders(await study({ schemes: ["cd2"], against: "dt", integrator, params }), [order]);
});

it.each([
  ["convection-1d", { boundary: "periodic" }],
  ["convection-2d", { nodes: [48, 36] }],
  ["derivative-3d", { nodes: [25, 25, 25] }],
])("estimates the true errors of %s from a finer run", async (problem, params) => {
  const options = { problem, params, schemes: ["cd2"], levels: 3, timeStep: "proportional" };
  const [exact, fine] = [await study(options), await study({ ...options, reference: "fine" })];
  expect(fine.values).toMatchObject({ reference: "fine", nodes: exact.values.nodes });
  fine.values.errors[0].forEach((error, level) =>
    expect(error / exact.values.errors[0][level]).toBeCloseTo(1, 1),
  );
});

it("fits above the round-off floor", async () => {
  const result = await study({
    problem: "derivative-1d",
    schemes: ["lele10"],
    levels: 10,
    params: { nodes: 512 },
  });
  expectOrders(result, [10]);
  expect(result.values.fitted[0]).not.toContain(9);
});

it("reports a level that diverges, and fits the rest", async () => {
  const { status, values, warnings } = await study({
    schemes: ["lele6"],
    timeStep: "proportional",
    params: { cfl: 2.5, endTime: 1, nodes: 192 },
  });
  expect(status).toBe("ok");
  expect(values.statuses[0].at(-1)).toBe("diverged");
  expect(values.errors[0].at(-1)).toBeNull();
  expect(warnings[0]).toMatch(/diverged/);
});

it("counts work, and places published points by their nodes", async () => {
  const options = { schemes: ["cd2"], grids: [20, 40], params: { cfl: 0.5, endTime: 1 } };
  // Nodes, steps, four stages, and three terms with two more for the update.
  expect((await study({ ...options, against: "work" })).values.work).toEqual([[20 * 40 * 20, 40 * 80 * 20]]);
  const { figures } = await study({ ...options, published: { nodes: [10, 50], errors: [1, 0.1] } });
  expect([...figures[0].series[1].x]).toEqual([expect.closeTo(0.1, 12), expect.closeTo(0.02, 12)]);
});

it("says when the integrator hides the scheme, and when the grids solve different problems", async () => {
  const params = { nodes: 24, endTime: 0.1 };
  expect((await study({ schemes: ["fourier"], grids: [16, 24, 32] })).values.order).toEqual([null]);
  expect((await study({ schemes: ["lele10"], integrator: "euler", params })).warnings[0]).toMatch(
    /in time still/,
  );
  expect((await study({ params: { ...params, initial: "sin(x/h)" } })).warnings.join()).toMatch(
    /names the spacing/,
  );
});

it.each([
  [{ problem: "derivative-1d", against: "dt" }, /no time steps/],
  [{ reference: "fine", grids: [17, 31, 47] }, /cells double/],
  [{ published: { nodes: [8, 16] } }, /one length/],
  [{ params: { initial: "sin(" } }, /formula|bracket|ends/i],
])("refuses %j", async (options, message) => {
  expect(await study(options)).toMatchObject({ status: "error", message: expect.stringMatching(message) });
});

it.each(problems.filter(({ refinement }) => refinement !== false).map(({ id }) => id))(
  "converges on the default case of %s",
  async (problem) => {
    const schemes = "schemes" in convergenceCell.options({ problem }) ? { schemes: ["cd2"] } : {};
    const { values, warnings } = await study({ problem, ...schemes, levels: 3, timeStep: "proportional" });
    expect(warnings).toEqual([]);
    expect(values.order[0]).toBeGreaterThan(1.5);
  },
);
