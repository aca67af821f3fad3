import { describe, expect, it } from "vitest";
import type { LineFigure, MapFigure, Series } from "./figure.ts";
import { summaryOf } from "./summary.ts";
import { tabulate } from "./tabulate.ts";

const nodes = (count: number): Float64Array =>
  Float64Array.from({ length: count }, (_, i) => i / (count - 1));
const curve = (label: string, count: number, f: (x: number) => number): Series => ({
  label,
  x: nodes(count),
  y: nodes(count).map(f),
});
const frame = { id: "f", title: "F", x: { label: "$x$" }, y: { label: "$u_{0}$" }, series: [] };
const lines = (...series: Series[]): LineFigure => ({ ...frame, kind: "lines", series });
const window = { x: [0, 1], y: [-1, 1] } as const;
const saddle: MapFigure = {
  ...frame,
  kind: "map",
  xs: nodes(101),
  ys: nodes(3),
  values: Float64Array.from({ length: 303 }, (_, node) => (node % 101) / 100 - Math.floor(node / 101)),
  scale: { label: "$G$", levels: [0] },
  region: { side: "above", level: 0, label: "Unstable" },
};

describe("a plot's summary", () => {
  it("gives the axes, and each series' course and extremes", () => {
    const figure = lines(
      curve("wave", 101, (x) => x * (1 - x)),
      curve("ramp", 11, (x) => (x > 0.85 ? NaN : 1 - x)),
      curve("flat", 5, () => 2),
      curve("lost", 5, () => NaN),
    );
    expect(summaryOf(figure, window)).toBe(
      "Plot of 4 series. Across, x from 0 to 1; up, u_0 from −1 to 1. " +
        "wave: starts at 0 and ends at 0; least 0 at x = 0, greatest 0.25 at x = 0.5. " +
        "ramp: falls from 1 at x = 0 to 0.2 at x = 0.8. flat: constant at 2. lost: no finite values.",
    );
  });

  it("places a map's extremes, and measures its region", () => {
    const summary = summaryOf(saddle, window);
    expect(summary).toContain("Least −2 at x = 0, u_0 = 1; greatest 1 at x = 1, u_0 = 0.");
    expect(summary).toContain("Unstable, above 0: 33% of the nodes.");
  });
});

describe("a plot's table", () => {
  it("keeps the ends and a lone spike when it thins, and says that it has", () => {
    const [{ rows, caption }] = tabulate(lines(curve("spike", 1001, (x) => Number(x === 0.013))));
    expect([rows[0], rows[1], rows.at(-1)]).toEqual([
      [0, 0],
      [0.013, 1],
      [1, 0],
    ]);
    expect(caption).toContain("42 of 1001 points");
  });

  it("lists short series with different abscissae whole", () => {
    const [{ rows, thinned }] = tabulate(lines(curve("a", 2, Math.abs), curve("b", 3, Math.abs)));
    expect(rows.join(" ")).toBe("a,0,0 a,1,1 b,0,0 b,0.5,0.5 b,1,1");
    expect(thinned).toBe(false);
  });

  it("sets a map out by rows and columns, and a curved mesh node by node", () => {
    const [{ columns, rows, caption }] = tabulate(saddle);
    expect([columns[6], rows[1][0], rows[1][6]]).toEqual(["$x$ = 0.5", 0.5, -0.5]);
    expect(caption).toContain("11 × 3 of 101 × 3 nodes");
    const [curved] = tabulate({ ...saddle, mesh: [2, 2], xs: nodes(4), ys: nodes(4), values: nodes(4) });
    expect(curved.rows.at(-1)).toEqual(["1, 1", 1, 1, 1]);
  });
});
