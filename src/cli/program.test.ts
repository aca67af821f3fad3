import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { formatChecks } from "./reproduce.ts";
import { tryCommand } from "./trial-command.ts";

const scratch = mkdtempSync(join(tmpdir(), "stencilscope-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function saved(name: string, content: string | Buffer): string {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

const command = (args: string[], input = "") => tryCommand(args, input, scratch);

const params = { domain: [0, 1], nodes: 4, boundary: "periodic", initial: "x", cfl: 1, steps: 1 };
/** First-order upwinding at N_c = 1 shifts the samples by exactly one node. */
const shift = { kind: "run", scheme: "ud1", integrator: "euler", params };
const notebook = JSON.stringify({ format: 1, cells: [shift] });
const file = saved("shift.json", notebook);

test("run prints results, with arrays only on request", async () => {
  const plain = await command(["run", file]);
  expect(plain).toMatchObject({ status: 0, notes: expect.stringContaining("cell 1 of 1 (run): ok") });
  expect(JSON.parse(plain.out).cells[0]).not.toHaveProperty("data");
  const [cell] = JSON.parse((await command(["run", file, "--data"])).out).cells;
  expect(cell).toMatchObject({ kind: "run", status: "ok", message: "", data: { u: [0.75, 0, 0.25, 0.5] } });
});

test("a file, a link, a file with a link and standard input give the same", async () => {
  const { out: link } = await command(["link", file, "--base", "https://example.org/course/#old"]);
  expect(link).toMatch(/^https:\/\/example\.org\/course\/#nb1\.\S+\n$/);
  const expected = await command(["run", file, "--data"]);
  const wide = saved("wide.json", Buffer.from(`\uFEFF${notebook}`, "utf16le"));
  for (const source of [link.trim(), link.trim().split("#")[1], saved("link.txt", link), wide, "-"]) {
    expect(await command(["run", source, "--data"], notebook)).toEqual(expected);
  }
});

test("--out writes CSV", async () => {
  const folder = join(scratch, "new", "folder");
  await command(["run", file, "--out", folder]);
  expect(readFileSync(join(folder, "cell-1-run.csv"), "utf8")).toMatch(/^x,u\b.*\n0,0\.75\b.*\n0\.25,0\b/);
  expect(readFileSync(join(folder, "values.csv"), "utf8")).toContain("1,run,status,ok");
});

test("a bad or diverging cell gives status 1 and stops no other", async () => {
  const bad = { ...shift, params: { initial: "x % 2" } };
  const unstable = { ...shift, params: { ...params, cfl: 50, steps: 1000 } };
  const { status, out, notes } = await command(
    ["run", "-"],
    JSON.stringify({ cells: [bad, unstable, shift] }),
  );
  expect(status).toBe(1);
  expect(JSON.parse(out).cells).toMatchObject([
    { status: "error" },
    { status: "diverged" },
    { status: "ok" },
  ]);
  expect(notes).toContain("    x % 2\n      ^\n");
});

test.each([
  [["run", join(scratch, "none.json")], /none\.json: There is no such file/],
  [["run", scratch], /is a folder/],
  [["run", saved("bad.json", '{\n"cells": [,]}')], /bad\.json: .*line 2, column 11/],
  [["run", "https://example.org/#nb1.AAAA"], /incomplete or damaged/],
  [["run", "https://example.org/notebook.json"], /holds no notebook/],
  [["run", "-"], /standard input: .*empty/],
  [["run", file, "--out", file], /is a file/],
  [["run", file, "extra"], /too many arguments/],
  [["run"], /missing required argument/],
  [["rnu", file], /no command "rnu".*run/],
  [["list", "--jsn"], /Did you mean --json/],
  [["link", file, "--base", "example.org"], /http/],
  [["reproduce", "sagot"], /Did you mean "sagaut"/],
  [["--port", "70000"], /0 to 65535/],
  [["serve", "--port", "0"], /built app is missing/],
])("unreadable input gives status 2 and a message: %#", async (args, message) => {
  expect(await command(args)).toEqual({ status: 2, out: "", notes: expect.stringMatching(message) });
});

test("help and version are no errors", async () => {
  expect(await command(["--help"])).toMatchObject({ status: 0, out: expect.stringContaining("reproduce") });
  expect(await command(["--version"])).toMatchObject({ status: 0, out: expect.stringMatching(/^\d+\.\d+/) });
});

test("list names what a notebook may use", async () => {
  const listing = JSON.parse((await command(["list", "--json"])).out);
  expect(Object.keys(listing)).toEqual(["schemes", "integrators", "problems", "lessons"]);
  expect(listing.schemes).toContainEqual(expect.objectContaining({ id: "oucs3", params: { eta: -2 } }));
  expect((await command(["list"])).out).toMatch(/Integrators\n[^]*rk4[^]*Problems\n {2}convection-1d/);
});

test("checks are shown with their notes and totals", () => {
  const common = { paper: "yu", origin: "exact", reference: 2 } as const;
  expect(
    formatChecks([
      { ...common, what: "a", computed: 2.5, tolerance: 0.1, status: "differs", note: "Why." },
      { ...common, what: "b", computed: null, tolerance: null, bound: "at most", status: "fails" },
    ]).split("\n"),
  ).toEqual([
    "yu",
    "  status   computed  reference  origin  what",
    "  differs  2.5       2 ± 0.1    exact   a",
    "      Why.",
    "  fails    –         at most 2  exact   b",
    "",
    "0 match, 1 differ for a known reason, 1 fail.",
    "",
  ]);
});

const squares = `x,u\n${[0, 1, 2, 3, 4, 5, 6, 7].map((x) => `${x / 2},${(x / 2) ** 2}`).join("\n")}\n`;
const derivativeIn = (csv: string): number[] =>
  csv
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => Number(row.split(",")[1]));

test("differentiate is exact for a parabola, from a file as a spreadsheet saves it or from standard input", async () => {
  const clean = await command(["differentiate", "-", "--scheme", "pade4"], squares);
  expect(clean).toMatchObject({ status: 0, notes: "", out: expect.stringMatching(/^x,du\/dx\n0,/) });
  derivativeIn(clean.out).forEach((slope, row) => expect(slope).toBeCloseTo(row, 12));
  const german = `\uFEFFMessung\n\n${squares.replaceAll(",", ";").replaceAll(".", ",")}`.replaceAll(
    "\n",
    "\r\n",
  );
  const path = saved("squares.csv", Buffer.from(german, "utf16le"));
  expect(await command(["differentiate", path, "--scheme", "pade4"])).toEqual(clean);
  const second = await command(["differentiate", path, "--scheme", "pade4", "--derivative", "2"]);
  expect(derivativeIn(second.out)).toEqual(Array(8).fill(expect.closeTo(2, 10)));
});

test("differentiate takes periodic data with or without the repeated end", async () => {
  const wave = "x,u\n0,0\n1,1\n2,0\n3,-1\n";
  const args = ["differentiate", "-", "--scheme", "cd2"];
  expect(derivativeIn((await command([...args, "--periodic"], wave)).out)).toEqual([1, 0, -1, 0]);
  expect(derivativeIn((await command([...args, "--ends", "closed"], `${wave}4,0`)).out)).toEqual([
    1, 0, -1, 0, 1,
  ]);
});

test.each([
  [[], squares.replace("1.5,2.25\n", ""), /uneven at line 5/],
  [[], `${squares}Sum,35`, /Line 10 has "Sum".*--skip/],
  [["--scheme", "lele7"], squares, /Did you mean/],
  [["--scheme", "oucs3", "--param", "eta"], squares, /eta=-2/],
  [["--scheme", "fourier"], squares, /periodic/],
])("differentiate refuses with status 2 and prints nothing: %#", async (flags, input, message) => {
  const result = await command(["differentiate", "-", ...flags], input);
  expect(result).toEqual({ status: 2, out: "", notes: expect.stringMatching(message) });
});

test("a script runs only with --allow-scripts", async () => {
  const scripted = JSON.stringify({ cells: [{ kind: "script", source: "print(6 * 7)" }, shift] });
  const refused = await command(["run", "-"], scripted);
  expect(refused).toMatchObject({ status: 1, notes: expect.stringContaining("--allow-scripts") });
  expect(JSON.parse(refused.out).cells.map(({ status }) => status)).toEqual(["error", "ok"]);
  const allowed = await command(["run", "-", "--allow-scripts"], scripted);
  expect(allowed.status).toBe(0);
  expect(JSON.parse(allowed.out).cells[0].values.printed).toEqual(["42"]);
});
