import { describe, expect, it } from "vitest";
import { evaluateNotebook } from "../../notebook/evaluate.ts";
import { jobOf } from "../../notebook/job.ts";
import { playground } from "../../notebook/playground.ts";
import { spellOut } from "../../notebook/spell-out.ts";
import { findProblem } from "../../problems/index.ts";
import { applyPreset, patchAt, removeVariable, withoutUnused, writeOptions } from "./edits.ts";
import { edit, openNotebook, redo, undo, useNotebook } from "./notebook.ts";

const RUN = 2;

describe("edits", () => {
  it("change the variable that an option reads, and not the cell", () => {
    const changed = writeOptions(playground, RUN, patchAt(playground.cells[RUN], ["params", "cfl"], 0.9));
    expect(changed.variables.cfl).toBe(0.9);
    expect(changed.cells).toBe(playground.cells);
    expect(Object.keys(changed.variables)).toEqual(Object.keys(playground.variables));
  });

  it("mend a variable that names itself", () => {
    const looped = { ...playground, variables: { ...playground.variables, kh: "$kh" } };
    expect(writeOptions(looped, 0, { kh: 2 }).variables.kh).toBe(2);
  });

  it("leave results alone when a variable is removed", () => {
    const removed = removeVariable(removeVariable(playground, "scheme"), "cfl");
    for (const index of playground.cells.keys())
      expect(jobOf(removed, index)).toEqual(jobOf(playground, index));
  });

  it("apply a preset through the variables, so that the maps show its case", async () => {
    const problem = findProblem("convection-1d");
    const notebook = applyPreset(
      playground,
      RUN,
      problem,
      problem.presets.find(({ id }) => id === "sagaut-q-wave"),
    );
    expect(notebook.variables.cfl).toBe(1.2775);
    expect((await evaluateNotebook(notebook)).map(({ status }) => status)).toEqual(["ok", "ok", "ok", "ok"]);
  });

  it("give a preset of another problem the method that it counts on", () => {
    const pick = (notebook, id) => applyPreset(notebook, RUN, findProblem(id), findProblem(id).presets[0]);
    const fast = { ...playground, variables: { ...playground.variables, cfl: 1.2 } };
    const leapfrog = pick(fast, "nonlinear-1d");
    const { scheme, integrator } = spellOut(leapfrog).cells[RUN];
    expect([scheme.id, integrator]).toEqual(["cd2", "leapfrog"]);
    for (const notebook of [leapfrog, pick(fast, "pde"), pick(leapfrog, "convection-1d")]) {
      expect(notebook.variables.scheme).toEqual(playground.variables.scheme);
      expect(notebook.variables.integrator).toBe("rk4");
    }
    expect(pick(fast, "pde").variables.cfl).toBe(0.5);
    expect(pick(fast, "pde").cells[RUN].integrator).toBe("$integrator");
    expect(pick(fast, "convection-1d").variables).toEqual(fast.variables);
  });

  it("remove a preset's variables only if nothing else reads them", () => {
    const variables = { spare: 1, linked: 2, named: 3, mine: 4 };
    const cells = [{ kind: "run" }, { kind: "run", params: { cfl: "$linked", initial: "sin(named x)" } }];
    const left = withoutUnused({ ...playground, variables, cells }, 0, ["spare", "linked", "named"]);
    expect(left.variables).toEqual({ linked: 2, named: 3, mine: 4 });
  });

  it.each(["nonlinear-1d", "poisson-2d", "burgers-1d", "derivative-1d"])(
    "tie the run to the maps again after %s",
    (id) => {
      const visit = (notebook, problem) => applyPreset(notebook, RUN, problem, problem.presets[0]);
      const back = visit(visit(playground, findProblem(id)), findProblem("convection-1d"));
      expect(back.cells[RUN]).toEqual(playground.cells[RUN]);
    },
  );
});

it("a drag is undone in one step", () => {
  const kh = () => useNotebook.getState().notebook.variables.kh;
  openNotebook(playground);
  for (const value of [1.5, 2, 2.5]) edit((notebook) => writeOptions(notebook, 0, { kh: value }), "drag");
  undo();
  expect(kh()).toBe(1);
  redo();
  expect(kh()).toBe(2.5);
});
