import { expect, test } from "vitest";
import { parseNotation } from "../../../figures/notation.ts";
import { viewFigures } from "../../../figures/views.ts";
import type { Film } from "../../../figures/film.ts";
import type { LineFigure } from "../../../figures/figure.ts";
import { readNotebook } from "../../document.ts";
import { evaluateCell, evaluateNotebook } from "../../evaluate.ts";
import { jobOf } from "../../job.ts";
import { decodeLink, encodeLink } from "../../link.ts";
import type { DataDetails } from "./study.ts";

const tableOf = (xs: number[], u: (x: number) => number) =>
  `x,u\n${xs.map((x) => `${x},${u(x)}`).join("\n")}`;
const circle = Array.from({ length: 64 }, (_, at) => (2 * Math.PI * at) / 64);
const twoWaves = (x: number) => 5 + 2 * Math.sin(x) + Math.cos(24 * x);
const data = { kind: "data", table: tableOf(circle, twoWaves), ends: "periodic" };
const digitised = { kind: "data", name: "paper", table: "kh,ratio\n2,0.9\n0.3,1\n0.3,0.99\n" };
const evaluate = (...cells: object[]) => evaluateNotebook({ cells });

test("the resolved share follows from the waves' amplitudes", async () => {
  const [{ values, summary, data: arrays }] = await evaluate({ ...data, scheme: "cd2" });
  expect(values.resolvedEnergy).toBeCloseTo(4 / 5, 12);
  expect(values.resolvedDerivativeEnergy).toBeCloseTo(4 / (4 + 24 ** 2), 12);
  expect(summary).toMatch(/^80% of the signal's energy/);
  expect(arrays.derivative[0]).toBeCloseTo((2 * Math.sin(circle[1])) / circle[1], 12);
});

test.each([
  ["periodic", data],
  ["bounded", { ...data, ends: "bounded" }],
  [
    "stretched",
    {
      kind: "data",
      table: tableOf(
        circle.map((x) => Math.sinh(x / 4)),
        twoWaves,
      ),
    },
  ],
  [
    "closed and stretched",
    {
      kind: "data",
      ends: "closed",
      table: tableOf(
        [...circle, 2 * Math.PI].map((x) => x + 0.2 * Math.sin(x)),
        twoWaves,
      ),
    },
  ],
])("the offered run starts exactly from %s data, also by way of a link", async (_, cell) => {
  const [own] = await evaluate(cell);
  const params = (own.details as DataDetails).run;
  const cells = [cell, { kind: "run", params: { ...params, steps: 0 } }, { kind: "run", params }];
  const [, start, whole] = await evaluateNotebook(decodeLink(encodeLink({ cells })));
  expect(start.data.u).toEqual(own.data.u);
  start.data.x.forEach((x, at) => expect(x).toBeCloseTo(own.data.x[at], 13));
  expect(whole).toMatchObject({ status: "ok", warnings: [] });
});

test("data serve other problems, and the runs of a convergence study", async () => {
  const smooth = { ...data, table: tableOf(circle, Math.sin) };
  const params = { domain: [0, 2 * Math.PI], boundary: "periodic" };
  const [, slope, study] = await evaluate(
    smooth,
    { kind: "run", problem: "derivative-1d", params: { ...params, nodes: 50, function: "measured(x)" } },
    {
      kind: "convergence",
      problem: "convection-1d",
      params: { ...params, nodes: 48, initial: "measured(x)" },
    },
  );
  slope.data.x.forEach((x, at) => expect(slope.data.exact[at]).toBeCloseTo(Math.cos(x), 8));
  expect(study.status).toBe("ok");
});

test("a job carries only the tables that it names", () => {
  const notebook = readNotebook({
    cells: [data, digitised, { kind: "run" }, { kind: "wavenumber", overlay: "paper" }],
  });
  expect(jobOf(notebook, 2).tables).toBeUndefined();
  expect(jobOf(notebook, 3).tables).toEqual({ paper: { table: digitised.table } });
});

test("points that no scheme can take are said to be so, and still overlay a plot", async () => {
  const [own, plotted] = await evaluate(digitised, { kind: "wavenumber", overlay: "paper" });
  expect(own.warnings).toEqual([expect.stringContaining("Lines 3 and 4 both have x = 0.3")]);
  expect(own.data).not.toHaveProperty("derivative");
  expect((plotted.figures[0] as LineFigure).series.at(-1)).toMatchObject({
    label: "paper",
    y: Float64Array.of(1, 0.99, 0.9),
  });
});

test("a run's profile shows the overlay", async () => {
  const job = jobOf(
    readNotebook({ cells: [digitised, { kind: "run", overlay: "paper", params: { steps: 1 } }] }),
    1,
  );
  const film: Film = { grid: {}, views: [], tracks: [], frames: [] };
  await evaluateCell(job, {
    wantsFrames: true,
    report: ({ head, frames = [] }) => void Object.assign(film, head).frames.push(...frames),
  });
  expect((viewFigures(film, film.views[0], 0)[0] as LineFigure).series.at(-1)?.x).toEqual(
    Float64Array.of(0.3, 0.3, 2),
  );
});

test("a run beyond the data is warned of", async () => {
  const [, run] = await evaluate(
    { ...data, ends: "bounded" },
    { kind: "run", params: { initial: "measured(x)", domain: [0, 9], steps: 0 } },
  );
  expect(run.warnings).toEqual([expect.stringContaining("cover only")]);
});

test("a header is text, never notation", async () => {
  const [{ figures }] = await evaluate({ ...data, table: data.table.replace("x,u", "x,US$ or A$ <b>") });
  expect(parseNotation((figures[0] as LineFigure).y.label)).toEqual([{ text: "US＄ or A＄ <b>" }]);
});

test.each([
  [[{ ...data, name: "sin" }], /already has a meaning/],
  [[{ ...data, name: "my data" }], /cannot be a name/],
  [[{ ...data, table: "1,2\n".repeat(500_001) }], /2 million characters/],
  [[data, data, { kind: "wavenumber", overlay: "measured" }], /Two data cells/],
  [[{ kind: "wavenumber", overlay: "gone" }], /no data cell named "gone"/],
  [[data, { kind: "wavenumber", overlay: "measured", overlayPlot: 9 }], /at most \d/],
  [
    [
      { kind: "data", table: "0,1\n1,?" },
      { kind: "run", params: { initial: "measured(x)" } },
    ],
    /data cell "measured": Line 2/,
  ],
])("says what is wrong: %#", async (cells, message) => {
  expect((await evaluate(...cells)).at(-1)).toMatchObject({
    status: "error",
    message: expect.stringMatching(message),
  });
});
