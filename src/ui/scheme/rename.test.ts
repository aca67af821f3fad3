import { describe, expect, it } from "vitest";
import { readNotebook } from "../../notebook/document.ts";
import { freelyNamed } from "../store/additions.ts";
import { renameScheme } from "./rename.ts";

const notebookWith = (name: string): ReturnType<typeof readNotebook> =>
  readNotebook({
    variables: { scheme: { id: name, params: { alpha: 0.3 } }, integrator: "rk4" },
    cells: [
      { kind: "scheme", name },
      { kind: "scheme", name: "other" },
      { kind: "gsa", scheme: "$scheme", integrator: "$integrator", compare: [name] },
      { kind: "run", title: "rk4", scheme: { id: "cd2", second: name }, compare: ["other", name] },
      { kind: "text", text: "rk4" },
    ],
  });

describe("renaming a scheme", () => {
  it("carries every use along, and nothing that merely has the same text", () => {
    expect(renameScheme(notebookWith("rk4"), 0, "tuned")).toEqual(notebookWith("tuned"));
  });

  it.each([
    ["other", /Another scheme cell/],
    ["lele6", /built in/],
    ["", /must start/],
  ])("refuses %j", (name, message) => {
    expect(() => renameScheme(notebookWith("mine"), 0, name)).toThrow(message);
  });

  it("leaves the uses of a name that belongs to another scheme", () => {
    const clashing = notebookWith("lele6");
    expect(renameScheme(clashing, 0, "tuned").cells.slice(1)).toEqual(clashing.cells.slice(1));
  });
});

it("gives a new cell a name that is free", () => {
  const notebook = readNotebook({ cells: [{ kind: "scheme" }, { kind: "scheme", name: "mine-2" }] });
  expect(freelyNamed(notebook.cells[1], notebook).name).toBe("mine-3");
  expect(freelyNamed({ kind: "scheme", name: "new" }, notebook).name).toBe("new");
  expect(freelyNamed({ kind: "gsa" }, notebook)).toEqual({ kind: "gsa" });
});
