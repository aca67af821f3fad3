import { describe, expect, test } from "vitest";
import type { LineFigure } from "../../figures/figure.ts";
import type { JsonObject } from "../../input/json.ts";
import { evaluate } from "../trial-cell.ts";
import { frontsStabilityCell } from "./fronts-stability.ts";
import { wavenumberCell } from "./wavenumber.ts";

const run = (problem: string, params: JsonObject) => evaluate({ kind: "run", problem, params });

async function orderOf(problem: string, params: JsonObject, levels: JsonObject[], norm = "maxError") {
  const [coarse, fine] = await Promise.all(levels.map((level) => run(problem, { ...params, ...level })));
  return Math.log2(Number(coarse.values[norm]) / Number(fine.values[norm]));
}

describe("a conservation law", () => {
  test.each(["u^2/2", "-exp(u)"])(
    "with the flux %s meets its characteristics at fifth order",
    async (flux) => {
      const params = { flux, initial: "0.2 + 0.5 sin(2pi x)", endTime: 0.05, cfl: 0.05 };
      expect(await orderOf("conservation-1d", params, [{ nodes: 64 }, { nodes: 128 }])).toBeCloseTo(5, 0);
    },
  );

  test("has the fan and the shock of a square wave as its exact solution", async () => {
    const initial = "if(abs(x - 0.7) < 0.2, 1, 0)";
    const { data } = await run("conservation-1d", {
      initial,
      flux: "u^2/2",
      nodes: 64,
      endTime: 0.4,
      cfl: 0.4,
    });
    data.x.forEach((x, node) =>
      expect(data.exact[node]).toBeCloseTo(x < 0.1 ? 1 : Math.min(1, Math.max(0, (x - 0.5) / 0.4)), 9),
    );
  });

  test("converges in two dimensions against the axes", async () => {
    const params = {
      method: "weno5",
      flux: "-u",
      fluxY: "u/2",
      initial: "sin(pi (x + y))",
      endTime: 0.05,
      cfl: 0.1,
    };
    expect(await orderOf("conservation-2d", params, [{ nodes: 20 }, { nodes: 40 }], "meanError")).toBeCloseTo(
      5,
      0,
    );
  });

  test("claims no exact solution for a flux with an inflection", async () => {
    const { status, values } = await run("conservation-1d", { flux: "u^2/(u^2 + (1 - u)^2)", steps: 5 });
    expect([status, values.maxError]).toEqual(["ok", null]);
  });
});

describe("Radwan's methods", () => {
  const standing = { initial: "-tanh(x/(2nu))", viscosity: 0.1, domain: [-1, 1], endTime: 0.5 };

  test.each([
    ["compact", 0.05],
    ["stabilised", 2e-4],
  ])("%s is of fourth order in space", async (method, dt) => {
    const params = { ...standing, method, dt, domain: [-2, 2] };
    expect(await orderOf("fronts-1d", params, [{ nodes: 81 }, { nodes: 161 }])).toBeCloseTo(4, 0);
  });

  test("compact is of first order in time on a line", async () => {
    const params = { viscosity: 0.01, nodes: 51, endTime: 0.5 };
    expect(await orderOf("fronts-1d", params, [{ dt: 0.004 }, { dt: 0.002 }])).toBeCloseTo(1, 1);
  });

  test("Du Fort-Frankel is of second order in time", async () => {
    const params = {
      ...standing,
      initial: "0.5 - 0.5 tanh((x - t/2)/(4nu))",
      domain: [-2, 2],
      nodes: 161,
      method: "stabilised",
    };
    expect(await orderOf("fronts-1d", params, [{ dt: 0.004 }, { dt: 0.002 }])).toBeCloseTo(2, 0);
  });

  test("follow a typed boundary, and then measure no error against the initial formula", async () => {
    const { data, values } = await run("fronts-1d", {
      ...standing,
      boundary: "-x cos(t)",
      nodes: 21,
      dt: 0.05,
    });
    expect(data.u[0]).toBeCloseTo(Math.cos(0.5), 12);
    expect(values.maxError).toBeNull();
  });

  test("say where Newton's method failed, and keep the last good state", async () => {
    const { status, message, data } = await run("fronts-2d", { viscosity: 0.0002 });
    expect(status).toBe("diverged");
    expect(message).toMatch(/Newton.*sweep along [xy], near x = .*, y = .*Péclet.*more nodes/);
    expect(data.u.every((value) => Math.abs(value) < 2)).toBe(true);
  });

  test.each([
    [{ nodes: 4 }, "5 nodes"],
    [{ nodes: 2000 }, "fewer nodes"],
  ])("refuse %j", async (params, message) => {
    expect((await run("fronts-2d", params)).message).toContain(message);
  });
});

describe.each([wavenumberCell, frontsStabilityCell])("the presets of $kind", ({ kind, presets = [] }) => {
  test.each(presets)("$name", async ({ options }) => {
    expect(await evaluate({ kind, ...options })).toMatchObject({ status: "ok", message: "" });
  });
});

describe("the wavenumber cell", () => {
  test("labels a measured curve, and finds that WENO5 damps more than its linear limit", async () => {
    const { values, figures } = await evaluate({
      kind: "wavenumber",
      schemes: ["ud5"],
      also: { weno5: true },
      kh: 1.5,
    });
    const [linear, weno] = values.im as number[];
    expect(weno).toBeLessThan(2 * linear);
    expect((figures[0] as LineFigure).series.at(-1)?.label).toBe("WENO5 (measured)");
  });

  test("leaves it out on a bounded line, and says so", async () => {
    const { values, warnings } = await evaluate({
      kind: "wavenumber",
      schemes: ["cd2"],
      also: { weno5: true },
      node: 50,
    });
    expect(values.re).toHaveLength(1);
    expect(warnings).toEqual([expect.stringContaining("left out: WENO5")]);
  });

  test("draws cos kh as the group velocity of cd2", async () => {
    const { values, figures } = await evaluate({ kind: "wavenumber", schemes: ["cd2"], view: "group" });
    const { x, y } = (figures[0] as LineFigure).series[1];
    x.forEach((kh, at) => expect(y[at]).toBeCloseTo(Math.cos(kh), 12));
    expect((values.groupVelocity as number[])[0]).toBeCloseTo(Math.cos(1), 12);
  });
});
