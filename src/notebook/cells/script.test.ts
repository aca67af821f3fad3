import { describe, expect, it } from "vitest";
import { evaluateCell, evaluateNotebook } from "../evaluate.ts";

async function run(source, { variables = {}, cells = [], ...options } = {}) {
  const notebook = { variables, cells: [{ kind: "script", source, ...options }, ...cells] };
  return (await evaluateNotebook(notebook, { allowScripts: true }))[0];
}

async function printed(source, setting) {
  const result = await run(source, setting);
  expect(result.message).toBe("");
  return result.values.printed;
}

const numbers = async (source, setting) => (await printed(source, setting)).join(" ").split(" ").map(Number);
const PADE = {
  kind: "scheme",
  name: "mine",
  source: "alpha f'[-1] + f'[0] + alpha f'[1] = a (f[1] - f[-1])/(2h)",
};

describe("leave to run", () => {
  const job = { kind: "script", options: { source: "print(1)" }, variables: {}, schemes: {} };

  it("is needed, and its absence names the flag and spares the other cells", async () => {
    const [script, other] = await evaluateNotebook({ cells: [{ kind: "script" }, { kind: "wavenumber" }] });
    expect(script).toMatchObject({ status: "error", message: expect.stringContaining("--allow-scripts") });
    expect(other.status).toBe("ok");
  });

  it("cannot come from the notebook", async () => {
    const cells = [{ trusted: true }, { allowScripts: true }].map((claim) => ({ kind: "script", ...claim }));
    for (const { status } of await evaluateNotebook({ cells })) expect(status).toBe("error");
    expect((await evaluateCell({ ...job, trusted: false })).status).toBe("error");
    expect((await evaluateCell({ ...job, trusted: true })).status).toBe("ok");
  });

  it("does not pass to a script that a script names", async () => {
    const { message } = await run('await evaluate({ kind: "script", source: "print(1)" })');
    expect(message).toMatch(/cannot evaluate a script/);
  });
});

describe("the library", () => {
  it("shows orders 2, 4 and 6 in the example, and the limit 2√2 of cd2 with RK4", async () => {
    const { data, values } = await run(undefined);
    [2, 4, 6].forEach((order, index) => {
      const errors = data[`plot1.y${index + 1}`];
      expect(Math.log2(errors[1] / errors[2])).toBeCloseTo(order, 1);
    });
    expect(values.tables[0][0]["Critical $N_c$ with RK4"]).toBeCloseTo(2 * Math.SQRT2, 6);
  });

  it("reads variables and typed schemes", async () => {
    const [known, re, slope, ofCell] = await numbers(
      `print(+schemes.includes("mine"), wavenumber({ scheme: "mine", kh: variables.wave }).re);
       print(differentiate([0, 1, 0, -1, 0, 1, 0, -1], { scheme: "mine", periodic: true })[0]);
       print((await evaluate({ kind: "wavenumber", schemes: ["mine"], kh: "$kh" })).values.re[0]);`,
      { variables: { kh: 1, wave: "$kh" }, cells: [PADE] },
    );
    expect(known).toBe(1);
    for (const ratio of [re, ofCell]) expect(ratio).toBeCloseTo((3 * Math.sin(1)) / (2 + Math.cos(1)), 13);
    expect(slope).toBeCloseTo(1.5, 13);
  });

  it("predicts |G| = √(1 + N² sin² kh) for cd2 with Euler", async () => {
    const [absG, limit] = await numbers(`const method = { scheme: "cd2", integrator: "euler" };
      print(predict({ ...method, cfl: 0.5, kh: 1 }).absG, criticalCfl(method));`);
    expect(absG).toBeCloseTo(Math.hypot(1, 0.5 * Math.sin(1)), 14);
    expect(limit).toBe(0);
  });

  it("knows the notebook's tableaus and data", async () => {
    const rows = Array.from({ length: 11 }, (_, j) => `${j / 10},${j / 5}`);
    const cells = [
      { kind: "tableau", name: "heun", source: "0 |\n1 | 1\n| 1/2 1/2" },
      { kind: "data", name: "ramp", table: rows.join("\n") },
    ];
    const [absG, start] = await numbers(
      `print(predict({ scheme: "cd2", integrator: "heun", cfl: 1, kh: Math.PI / 2 }).absG);
       const params = { domain: [0, 1], nodes: 4, boundary: "periodic", initial: "ramp(x)", cfl: 1, steps: 1 };
       print((await evaluate({ kind: "run", scheme: "ud1", integrator: "euler", params })).data.u[2]);`,
      { cells },
    );
    expect(absG).toBeCloseTo(Math.hypot(0.5, 1), 14);
    expect(start).toBeCloseTo(0.5, 12);
  });

  it("sweeps runs, each answer to its own question", async () => {
    const lengths = await numbers(`const grids = linspace(20, 39, 20).map(Math.round);
      const runs = await Promise.all(grids.map((nodes) => evaluate({ kind: "run", params: { nodes, steps: 1 } })));
      print(...runs.map(({ data }) => data.u.length));`);
    expect(lengths).toEqual(Array.from({ length: 20 }, (_, index) => 20 + index));
  });

  it("passes a stop on", async () => {
    let breaths = 0;
    const breathe = async () => (++breaths > 3 ? Promise.reject(new Error("Stopped")) : undefined);
    const cells = [{ kind: "script", source: 'for (;;) await evaluate({ kind: "text" }).catch(() => {});' }];
    await expect(evaluateNotebook({ cells }, { allowScripts: true, breathe })).rejects.toThrow("Stopped");
  });
});

describe("output", () => {
  it("prints values readably", async () => {
    expect(
      await printed('console.log("<b>", { a: [1, NaN], b: "x" }, new Float64Array(2), undefined)'),
    ).toEqual(['<b> { a: [1, NaN], b: "x" } [0, 0] undefined']);
  });

  it("makes ordinary figures, and keeps gaps and every digit", async () => {
    const { figures } = await run(`plot({ x: [0, 1, 2], y: [Math.PI, NaN, 1 / 0] }, { x: "t" });
      plot({ x: [0, 1], y: Int32Array.of(0, 1), values: [0, 1, 2, 3] });
      plot({ x: [0, 1], y: [0, 1], values: [NaN, NaN, NaN, NaN] });
      table([{ a: 1 }, { b: true }]);`);
    expect(figures[0]).toMatchObject({
      x: { label: "t" },
      series: [{ y: Float64Array.of(Math.PI, NaN, NaN) }],
    });
    expect([figures[1].scale.levels[0], figures[1].scale.levels.at(-1)]).toEqual([0, 3]);
    expect(figures[2].scale.levels.length).toBeGreaterThan(1);
    expect(figures[3].rows).toEqual([{ cells: [1, null] }, { cells: [null, "true"] }]);
  });

  it("cuts long printing short, and says so", async () => {
    const { values, warnings } = await run("for (let i = 0; i < 1100; i++) print(i)");
    expect(values.printed).toHaveLength(1000);
    expect(warnings).toEqual(["The script printed more than is shown."]);
  });

  it("is the same every time", async () => {
    const source = "print(Math.random(), Math.random(), typeof Date, typeof leak); globalThis.leak = 1";
    const first = await printed(source);
    expect(first[0]).toMatch(/^0\.\d+ 0\.\d+ undefined undefined$/);
    expect(await printed(source)).toEqual(first);
  });
});

it.each([
  ["const a: = 1", /SyntaxError/],
  ["let a = 1; let a = 2", /SyntaxError/],
  ["null.length", /TypeError/],
  ['throw new RangeError("mine")', /RangeError: mine/],
  ['differentiate([1, 2, 3], { scheme: "lele66" })', /Did you mean "lele6"/],
  ["predict({ kh: 1 })", /"cfl" is missing/],
  ['await evaluate({ kind: "gsa", cfl: -1 })', /"cfl" must be/],
  ['await evaluate({ kind: "gsa", cfl: NaN })', /NaN/],
  ["plot({ x: [1], y: [1, 2] })", /of one length/],
  ['plot({ x: [1], y: ["1"] })', /"y" of curve 1 must be an array of numbers/],
  ['plot([], { x: { markerOption: "source" } })', /cannot have "markerOption"/],
  ["plot({ x: [1, 0], y: [0, 1], values: [1, 2, 3, 4] })", /increasing/],
  ["table([1, 2])", /list of objects/],
  ["for (;;) plot([])", /at most 12 plots/],
  ["plot({ x: new Float64Array(3e6), y: [] })", /at most 2,000,000 numbers/],
  ["process.exit()", /no modules, clock, page, files or network/],
  ["const deeper = () => 1 + deeper(); deeper()", /nest too deeply/],
])("points at the line of %s", async (line, words) => {
  const source = `interface Unused { a: number }\nprint("before");\n  ${line}\n`;
  const { status, message, place } = await run(source);
  expect(status).toBe("error");
  expect(message).toMatch(words);
  expect(message).toMatch(/^Line 3: /);
  expect(source.slice(place.start, place.end)).toBe(line);
});

it("keeps what was printed before an error", async () => {
  expect(await run('print("before"); throw "up"')).toMatchObject({
    message: "up.",
    values: { printed: ["before"] },
  });
});

it.each([
  "for (;;);",
  "for (;;) try { for (;;); } catch {}",
  "for (;;) await 0;",
  "const again = () => { Promise.resolve().then(again); }; again();",
  "for (;;) try { criticalCfl({}) } catch {}",
  'for (;;) await evaluate({ kind: "text" });',
  '/(a+)+$/.test("a".repeat(60) + "b")',
  "throw { get message() { for (;;); } }",
])("stops %s at the time limit", async (source) => {
  expect((await run(source, { timeLimit: 0.1 })).message).toMatch(/time limit of 0.1 s/);
});

it.each([
  ["const kept = []; for (;;) kept.push(new Float64Array(1e6));", /256 MB/],
  ["new Float64Array(1e8)", /256 MB/],
  ['JSON.parse("[".repeat(1e6))', /nest too deeply/],
  [`${"(".repeat(1e5)}1`, /nest too deeply/],
  ["await new Promise(() => {})", /nothing will settle/],
  ['import fs from "node:fs"; print(fs)', /no modules/],
  ['await import("node:fs")', /no modules/],
])("refuses what is out of bounds, case %#, and the next script runs", async (source, words) => {
  expect((await run(source)).message).toMatch(words);
  expect(await printed("print(1)")).toEqual(["1"]);
});

it("has nothing of its host, even by way of constructors", async () => {
  const lines =
    await printed(`const roots = [print, variables, differentiate(linspace(0, 1, 12)), await evaluate({ kind: "text" })];
    for (const root of roots) {
      const top = root.constructor.constructor("return globalThis")();
      print(top === globalThis, ["process", "require", "fetch", "std", "os", "WebAssembly"].filter((name) => name in top));
    }`);
  expect(lines).toEqual(Array(4).fill("true []"));
});
