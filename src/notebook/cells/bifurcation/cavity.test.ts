import { expect, test } from "vitest";
import type { JsonObject } from "../../../input/json.ts";
import type { CellResult, Host } from "../../cell.ts";
import { evaluateNotebook } from "../../evaluate.ts";
import { uniformBox } from "../../../problems/box.ts";
import { probeAt } from "../../../problems/incompressible/double-diffusive/gauges.ts";

const small = { nodes: [13, 13], aspectRatio: 1, rayleigh: 2000, endTime: 0.05 };

async function evaluate(cell: JsonObject, host?: Host): Promise<CellResult> {
  return (await evaluateNotebook({ cells: [cell] }, host))[0];
}
const run = (params: JsonObject): Promise<CellResult> =>
  evaluate({ kind: "run", problem: "double-diffusive", params: { ...small, ...params } });

test("with Le = N = 1 the buoyancies cancel, and heat is only conducted", async () => {
  const { values } = await run({ lewis: 1, buoyancyRatio: 1, perturbed: false, nodes: 9, endTime: 0.6 });
  expect(values.regime).toBe("steady");
  expect(values.vMax).toBeLessThan(1e-9);
  expect(values.nusselt).toBeCloseTo(1, 6);
  expect(values.sherwood).toBe(values.nusselt);
});

test("an unperturbed start stays symmetric about the centre, and heat turns it clockwise", async () => {
  const { psi } = (await run({ buoyancyRatio: 0.5, perturbed: false })).data;
  expect(psi[84]).toBeLessThan(-0.1);
  psi.forEach((value, node) => expect(value).toBeCloseTo(psi[psi.length - 1 - node], 10));
});

test("the Nusselt number converges at third order or better", async () => {
  const nusselt = async (nodes: number): Promise<number> =>
    Number((await run({ nodes, buoyancyRatio: 0, endTime: 0.1, window: 0.01 })).data.nusselt.at(-1));
  const [coarse, middle, fine] = [await nusselt(11), await nusselt(21), await nusselt(41)];
  expect(Math.log2(Math.abs((coarse - middle) / (middle - fine)))).toBeGreaterThan(2.8);
});

test("the probe is exact for cubics, near a wall too", () => {
  const box = uniformBox(
    [
      [0, 1],
      [0, 2],
    ],
    [9, 11],
    false,
  );
  const field = Float64Array.from(
    { length: 99 },
    (_, at) => (box.grid.x[at % 9] * box.grid.y[Math.floor(at / 9)]) ** 3,
  );
  expect(probeAt([0.03, 1.99], box)(field)).toBeCloseTo((0.03 * 1.99) ** 3, 13);
});

test("a long step is warned of and diverges, and bad sizes are refused", async () => {
  const { status, message, warnings } = await run({ dt: 0.005, endTime: 1 });
  expect([status, warnings.length]).toEqual(["diverged", 1]);
  expect(message).toMatch(/past the stability limit/);
  expect((await run({ nodes: [31, 5000] })).message).toMatch(/9 to 513 nodes/);
  expect((await run({ probe: [0.25, 1] })).message).toMatch(/not inside the cavity/);
});

test("a sweep fills in run by run, and gives what each run gives alone", async () => {
  const drawn: number[] = [];
  const report: Host["report"] = ({ figures }) => {
    const amplitudes = figures?.[1];
    if (amplitudes?.kind === "lines") drawn.push(amplitudes.series.flatMap(({ x }) => [...x]).length);
  };
  const { values } = await evaluate(
    { kind: "bifurcation", range: [0, 0.6], count: 4, params: small },
    { report },
  );
  expect(drawn).toEqual([1, 2, 3, 4]);
  const alone = [];
  for (const buoyancyRatio of [0, 0.2, 0.4, 0.6]) alone.push((await run({ buoyancyRatio })).values.nusselt);
  expect(values.nusselt).toEqual(alone);
});
