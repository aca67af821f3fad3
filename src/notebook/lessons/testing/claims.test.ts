import { expect, test } from "vitest";
import type { Lesson } from "../lesson.ts";
import { audit, computed, exact, holds, setting, states } from "./claims.ts";
import { numbersOf } from "./numbers.ts";

const saying = (markdown: string): Lesson => ({
  id: "",
  title: "",
  line: "",
  sketch: [],
  cells: [{ kind: "text", markdown }],
});

test.each<[string, number[]]>([
  ["up to 1.42, or 1,024 and .5", [1.42, 1024, 0.5]],
  [String.raw`$b = -1/3$, $3\times10^{-4}$ and 2e-3`, [-1, 3, 3 * 10 ** -4, 0.002]],
  ["Twice, tenfold, half, a third, of sixth order", [2, 10, 0.5, 3, 6]],
  ["`cd2` in 3D, with $f_{j+1}$, $u_0$ and the second derivative of one wave", []],
  ["cd3 and $h^2$ and h²", [3, 2, 2]],
])("the numbers of %s", (prose, values) => {
  expect(numbersOf(prose).map(({ value }) => value)).toEqual(values);
});

test("a number must be covered, and right to its last digit", async () => {
  const limit = computed({ kind: "gsa", scheme: "cd2", resolution: 2 }, "criticalCfl");
  expect(await audit(saying("up to 2.83"), [states("up to 2.83", limit)])).toEqual([]);
  expect(await audit(saying("up to 2.82"), [states("up to 2.82", limit)])).toEqual([
    expect.stringContaining("says 2.82"),
  ]);
  expect(await audit(saying("up to 2.83"), [])).toEqual([expect.stringContaining("no claim covers 2.83")]);
  expect(await audit(saying("up to 2.839"), [states("up to 2.83", limit)])).toHaveLength(1);
  expect(await audit(saying("1 or 2"), [states("1 or 2", exact(1))])).toHaveLength(1);
  expect(await audit(saying("set 3"), [states("set 3", setting(3.2))])).toHaveLength(1);
  expect(await audit(saying("no more"), [states("4", exact(4))])).toEqual(['"4" is not in the lesson']);
});

test("a formula's test must notice each of its numbers", async () => {
  const lesson = saying("2^3");
  expect(await audit(lesson, [holds("2^3", (base, power) => base ** power === 8)])).toEqual([]);
  expect(await audit(lesson, [holds("2^3", (base) => base === 2)])).toEqual(['"2^3" does not check its 3']);
  expect(await audit(lesson, [holds("2^3", () => false)])).toHaveLength(1);
});
