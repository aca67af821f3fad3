import { expect, test } from "vitest";
import { InputError } from "../input/errors.ts";
import { evaluateNotebook } from "./evaluate.ts";

test.each<[unknown, RegExp]>([
  [{ kind: "wavenumbre" }, /Did you mean "wavenumber"/],
  [{ cfl: 1 }, /must be an object with a "kind"/],
  [null, /must be an object with a "kind"/],
  [{ kind: "gsa", cfll: 1 }, /Did you mean "cfl"/],
  [{ kind: "gsa", cfl: "$widht" }, /Did you mean "width"/],
  [{ kind: "run", params: { initial: "x/widht" } }, /Did you mean "width"/],
  [{ kind: "run", params: { nodes: 1e9 } }, /nodes/],
])("%j fails alone", async (cell, message) => {
  const cells = [cell, { kind: "wavenumber", schemes: ["cd2"], kh: "$width" }];
  const [bad, good] = await evaluateNotebook({ variables: { width: 1 }, cells });
  expect(bad).toMatchObject({
    status: "error",
    message: expect.stringMatching(message),
    values: {},
    figures: [],
  });
  expect(good).toMatchObject({
    status: "ok",
    message: "",
    values: { re: [expect.closeTo(Math.sin(1), 13)] },
  });
});

test("an error carries its place", async () => {
  const [result] = await evaluateNotebook({ cells: [{ kind: "run", params: { initial: "x % 2" } }] });
  expect(result.place).toEqual({ text: "x % 2", start: 2, end: 3 });
});

test("a host stops a run by rejecting", async () => {
  const stop = new InputError("stopped");
  const cells = [{ kind: "run", params: { nodes: 2000, steps: 100_000 } }];
  await expect(evaluateNotebook({ cells }, { breathe: () => Promise.reject(stop) })).rejects.toBe(stop);
});
