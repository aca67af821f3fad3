import { describe, expect, test } from "vitest";
import type { Film } from "../../figures/film.ts";
import { viewFigures } from "../../figures/views.ts";
import { methods } from "../../problems/compressible/methods/index.ts";
import { nearVacuumTube, strongTube, vacuumTube } from "../../problems/compressible/tube/riemann-presets.ts";
import type { Report } from "../cell.ts";
import { evaluateNotebook } from "../evaluate.ts";

async function run(params: object, problem = "riemann-1d", wantsFrames = false) {
  const film: Film = { grid: {}, views: [], tracks: [], frames: [] };
  const report = ({ head, frames = [] }: Report) => Object.assign(film, head).frames.push(...frames);
  const cells = [JSON.parse(JSON.stringify({ kind: "run", problem, params }))];
  const [result] = await evaluateNotebook({ cells }, { wantsFrames, report });
  return { ...result, values: result.values as Record<string, number>, film };
}

function allFinite(field: ArrayLike<number>): boolean {
  for (let node = 0; node < field.length; node++) if (!Number.isFinite(field[node])) return false;
  return true;
}

describe.each([
  ["a near-vacuum", nearVacuumTube],
  ["a vacuum", vacuumTube],
  ["a pressure ratio of 1e5", strongTube],
  [
    "a density ratio of 1e3",
    { left: [1, 0, 0.0667], right: [1e-3, 0, 6.67e-11], gamma: 5 / 3, endTime: 0.5 },
  ],
  ["a collision at Mach 17", { left: [1, 20, 1], right: [1, -20, 1], endTime: 0.08 }],
])("on %s", (_, tube) => {
  const runBy = (method: string) => run({ ...tube, method, nodes: 41 }, "riemann-1d", true);
  const relativeError = ({ values, data }: Awaited<ReturnType<typeof run>>) =>
    values.l1Density / Math.max(...data.densityExact);

  test.each(methods.map(({ id }) => id))(
    "%s works, or soon says when, where, why and what to try",
    async (id) => {
      const result = await runBy(id);
      const { status, message, values, data, film } = result;
      const fields = [data, ...film.frames.map(([frame]) => frame.fields)].flatMap((all) =>
        Object.values(all),
      );
      expect(fields.every(allFinite)).toBe(true);
      expect(Math.min(...data.density, ...data.pressure)).toBeGreaterThan(0);
      expect(values.steps).toBeLessThan(2000);
      // The messages name weno5, so it must work.
      if (id === "weno5") expect(status).toBe("ok");
      if (status === "ok") return expect(relativeError(result)).toBeLessThan(0.1);
      expect(status).toBe("diverged");
      expect(message).toMatch(
        /after step (0|\d+ \(t = \S+\))\. (Negative|The time step keeps).* at x = .*weno5/,
      );
    },
  );
});

test("a node on the interface is left, and a mirrored tube has the same measures", async () => {
  const { data } = await run({ domain: [0, 1], interface: 0.3, nodes: 11, endTime: 0 });
  expect([...data.density.slice(2, 5)]).toEqual([1, 1, 0.125]);
  const { values: sod } = await run({ nodes: 60 });
  const { values } = await run({ nodes: 60, left: [0.125, 0, 0.1], right: [1, 0, 1] });
  for (const name of [
    "l1Density",
    "shockThickness",
    "contactThickness",
    "wiggleBehindShock",
    "entropyChange",
  ])
    expect(values[name], name).toBeCloseTo(sod[name], 8);
  expect(values.wiggleLeftOfContact).toBeCloseTo(sod.wiggleRightOfContact, 8);
});

test("a race draws nodes and cell centres where they lie, and each method as it runs alone", async () => {
  const { film, data } = await run({ nodes: 40, rivals: { fico: true } }, "riemann-1d", true);
  const alone = await run({ nodes: 40, method: "fico" });
  expect([data["x.fico"], data["density.fico"]]).toEqual([alone.data.x, alone.data.density]);
  const figures = film.views.flatMap((view) => viewFigures(film, view, film.frames.length - 1));
  expect(figures[0]).toMatchObject({ series: [{ label: "Exact" }, { x: data.x }, { x: alone.data.x }] });
  expect([data.x[0], alone.data.x[0]]).toEqual([-0.5, -0.4875]);
  expect(figures.at(-1)).toMatchObject({ kind: "table", rows: film.tracks.map(({ key }) => ({ key })) });
});

test("the Shu-Osher shock, with no waves to meet, runs at Mach 3", async () => {
  const { values } = await run({ amplitude: 0, nodes: 101, referenceNodes: 201, endTime: 1 }, "shu-osher");
  expect(Math.abs(values.shockPosition - (3 * Math.sqrt(1.4) - 4))).toBeLessThan(0.1);
});

test("from a sharp start it is the filter that empties a node of the Shu-Osher flow, at any step", async () => {
  const sharp = { smoothing: 0, referenceNodes: 201, endTime: 0.01 };
  for (const dt of [null, 1e-6])
    expect((await run({ ...sharp, dt }, "shu-osher")).message).toMatch(
      /step [56] .*Negative pressure.*smoother start/,
    );
  expect((await run({ ...sharp, "kawai-lele": { filter: "none" } }, "shu-osher")).status).toBe("ok");
});

test("Van Leer's splitting under a linear scheme needs the filter that its message names", async () => {
  const runWith = (filter: string) =>
    run({ method: "park", park: { splitting: "van-leer", filter }, nodes: 61 });
  expect((await runWith("none")).message).toMatch(/Negative pressure.*Try a filter/);
  expect((await runWith("f8")).status).toBe("ok");
});

test("a standing shock makes the entropy that the jump conditions say", async () => {
  // The expanded viscous terms do not conserve, and so miss the jump conditions by a little.
  const params = { nodes: 41, endTime: 1, smoothing: 1, "kawai-lele": { viscous: "conservative" } };
  const { values } = await run(params, "stationary-front");
  const rate = 2 * Math.sqrt(1.4) * (Math.log(4.5) - 1.4 * Math.log(8 / 3));
  expect(values.entropyChange / rate).toBeCloseTo(1, 1);
});

test("a convergence study of the smooth wave compares methods, each at its order", async () => {
  const rivals = { "jain-moin": true, fico: false, weno5: true };
  const cells = [{ kind: "convergence", problem: "entropy-wave", methods: rivals }];
  const [{ values }] = await evaluateNotebook({ cells });
  expect((values.order as number[]).map(Math.round)).toEqual([5, 2, 5]);
});

test("a wave that reaches an end is warned of", async () => {
  expect((await run({ nodes: 41, endTime: 0.3 })).warnings).toEqual([expect.stringContaining("= 0.285")]);
});

test.each([
  ["riemann-1d", { left: [1, 0] }, "[density, velocity, pressure]"],
  ["riemann-1d", { right: [0, 0, 0] }, "[density, velocity, pressure]"],
  ["riemann-1d", { interface: 0.5 }, "inside the domain"],
  ["riemann-1d", { nodes: 1e6 }, "at most 20,001"],
  ["riemann-1d", { endTime: 1e9 }, "steps"],
  ["entropy-wave", { density: "sin(2pi x)" }, "positive everywhere"],
])("%s refuses %j", async (problem, params, phrase) => {
  expect(await run(params, problem)).toMatchObject({
    status: "error",
    message: expect.stringContaining(phrase),
  });
});
