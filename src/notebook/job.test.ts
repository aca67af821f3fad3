import { expect, test } from "vitest";
import { readNotebook } from "./document.ts";
import { jobOf, referenceName, type Job } from "./job.ts";

function firstJob(variables: object, ...cells: object[]): Job {
  return jobOf(readNotebook({ variables, cells }), 0);
}

test("a reference is a whole string", () => {
  expect(["$cfl", "$η_2"].map(referenceName)).toEqual(["cfl", "η_2"]);
  for (const value of ["cfl", "$", "$2", "$a + 1", "$a$", " $a", 3])
    expect(referenceName(value)).toBeUndefined();
});

test("variables are put in at any depth, and presentation stays out", () => {
  const variables = { eta: -1, mine: { id: "oucs3", params: { eta: "$eta" } } };
  const job = firstJob(variables, {
    kind: "wavenumber",
    schemes: ["cd2", "$mine"],
    width: "half",
    title: "$a",
  });
  expect(job).toEqual({
    kind: "wavenumber",
    options: { schemes: ["cd2", { id: "oucs3", params: { eta: -1 } }] },
    variables: {},
    schemes: {},
  });
});

test("text is never a reference", () => {
  expect(firstJob({ a: 1 }, { kind: "text", markdown: "$a" }).options).toEqual({ markdown: "$a" });
});

test("a job holds only the numbers that its formulas could name", () => {
  const variables = {
    kh: 2,
    w: "$cfl",
    cfl: 0.5,
    other: "cd2",
    problem: "convection-1d",
    shape: "sin(2kh x/w)",
  };
  const job = firstJob(variables, { kind: "run", problem: "$problem", params: { initial: "$shape" } });
  expect(job.variables).toEqual({ kh: 2, w: 0.5 });
});

test("a job holds only the scheme cells that it names", () => {
  const sources = ["a", "b", "c"].map((name) => ({ kind: "scheme", name, source: `source of ${name}` }));
  const job = firstJob({}, { kind: "wavenumber", schemes: ["a", { id: "c" }] }, ...sources);
  expect(job.schemes).toEqual({ a: "source of a", c: "source of c" });
});

const doubling = Object.fromEntries(
  Array.from({ length: 12 }, (_, i) => [`v${i}`, Array(10).fill(`$v${i + 1}`)]),
);

test.each([
  [{ cfl: 1 }, "$clf1", /no variable "clf1".*cfl/],
  [{}, "$constructor", /no variable "constructor"/],
  [{ a: "$b", b: ["$a"] }, "$a", /defined by itself/],
  [{ ...doubling, v12: 0 }, "$v0", /expand too far/],
])("a bad reference is the job's fault, not an exception: %#", (variables, cfl, message) => {
  expect(firstJob(variables, { kind: "gsa", cfl }).fault).toMatch(message);
});
