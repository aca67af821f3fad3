import { describe, expect, it } from "vitest";
import type { CellJob, Part } from "../../notebook/cell.ts";
import { evaluatePart } from "../../notebook/evaluate.ts";
import { jobOf } from "../../notebook/job.ts";
import { papers } from "../../references/papers.ts";
import { accounts } from "../../reproductions/accounts/index.ts";
import { exact, printed } from "../../reproductions/check.ts";
import { loadChecks, paperKeys, reproduce } from "../../reproductions/index.ts";
import type { Task } from "../engine/sweep-task.ts";
import { findExhibits } from "../gallery/filter.ts";
import { computedText, foldsOf, referenceText } from "./arrange.ts";
import { checkNotebook, paperNotebook } from "./notebooks.ts";
import { recompute, stopRecomputing, useRecomputed } from "./recompute.ts";

const everyCheck = await loadChecks([]);
const checksOf = (key: string): typeof everyCheck => everyCheck.filter(({ paper }) => paper === key);

it("has one account of each paper", () => {
  const keys = accounts.map(({ key }) => key).sort();
  expect(keys).toEqual(Object.keys(papers).sort());
  expect(keys).toEqual([...paperKeys].sort());
});

describe.each(accounts)("$key", (account) => {
  const checks = checksOf(account.key);

  it("has presets in the gallery, and each check in one fold", () => {
    expect(findExhibits("", account.key).length).toBeGreaterThan(0);
    const folded = foldsOf(checks).flatMap(([, members]) => members);
    expect(folded).toHaveLength(checks.length);
    expect(new Set(folded).size).toBe(checks.length);
  });

  it("opens as notebooks that ask for the jobs of its checks", () => {
    const jobsOf = (notebook: ReturnType<typeof paperNotebook>): string[] =>
      notebook.cells.flatMap(({ kind }, index) =>
        kind === "text" ? [] : JSON.stringify(jobOf(notebook, index)),
      );
    const ofChecks = new Set(checks.flatMap((check) => jobsOf(checkNotebook(account, check))));
    const ofPaper = jobsOf(paperNotebook(account, checks));
    expect(paperNotebook(account, checks).cells[0].markdown).toContain("Below is a selection");
    expect(ofPaper.length).toBeGreaterThan(0);
    expect(ofPaper.filter((job) => !ofChecks.has(job))).toEqual([]);
  });
});

it("prints enough digits to tell a value from its reference", () => {
  expect(computedText(1.000000123, exact(1, 1e-6))).toBe("1.00000012");
  expect(computedText(1.0000123, exact(1, "at most"))).toBe("1.000012");
  expect(referenceText(printed(1.9691e-13, 1e-13))).toBe("1.9691e−13");
  expect(referenceText(exact(Math.PI, 1e-3))).toBe("3.14159");
  expect(referenceText(exact(2, "at least"))).toBe("≥ 2");
});

describe("recomputing", () => {
  const checks = checksOf("elconsul-lagha");
  const inPlace = (job: CellJob): Task<Part> => ({ result: evaluatePart(job, {}), signal: () => undefined });

  it("gives the command's results", async () => {
    await recompute(checks, { lanes: 3, runPart: inPlace });
    const { results, run } = useRecomputed.getState();
    expect(run).toBeUndefined();
    expect(checks.map((check) => results.get(check))).toEqual(await reproduce(["elconsul-lagha"]));
  });

  it("keeps what it has when stopped, and judges nothing more", async () => {
    let started = 0;
    const runPart = (job: CellJob): Task<Part> => {
      if (++started === 3) stopRecomputing();
      return inPlace(job);
    };
    await recompute(checks, { lanes: 1, runPart });
    const { results, run, fault } = useRecomputed.getState();
    expect([started, results.size, run, fault]).toEqual([3, 2, undefined, undefined]);
  });

  it("reports a worker that dies, and gives its check no status", async () => {
    const runPart = (): Task<Part> => ({
      result: Promise.reject(new Error("Gone.")),
      signal: () => undefined,
    });
    await recompute(checks, { lanes: 2, runPart });
    expect(useRecomputed.getState()).toEqual({ results: new Map(), run: undefined, fault: "Gone." });
  });
});
