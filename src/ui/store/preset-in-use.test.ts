import { expect, test } from "vitest";
import { findCellKind } from "../../notebook/cells/index.ts";
import { decodeLink, encodeLink } from "../../notebook/link.ts";
import { findProblem } from "../../problems/index.ts";
import { exhibits, presetNotebook } from "../gallery/presets.ts";
import { fieldsOf } from "./fields.ts";
import { cellPresetOf, problemPresetOf } from "./preset-in-use.ts";

function nameOf({ cells: [cell], variables }) {
  const fields = fieldsOf(cell, variables);
  return cell.kind === "run"
    ? `${cell.problem}.${problemPresetOf(findProblem(cell.problem).presets, fields)?.id}`
    : `${cell.kind}.${cellPresetOf(findCellKind(cell.kind).presets, fields)?.id}`;
}

test("every preset is named as itself, also after a trip through a link", () => {
  const misnamed = exhibits.flatMap(({ id, notebook }) => {
    const names = [notebook(), decodeLink(encodeLink(notebook()))].map(nameOf);
    return names.every((name) => name === id) ? [] : `${id}: ${names}`;
  });
  expect(misnamed).toEqual([]);
});

test("a cell that has left its preset has no name", () => {
  const { cells, variables } = presetNotebook("gsa.pade");
  expect(nameOf({ cells: [{ ...cells[0], integrator: "euler" }], variables })).toBe("gsa.undefined");
  const les = { kind: "run", problem: "box-les", params: { model: "smagorinsky", nodes: 16 } };
  expect(nameOf({ cells: [les], variables })).toBe("box-les.undefined");
});
