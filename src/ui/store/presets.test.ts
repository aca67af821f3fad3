/** Opens every preset as the pickers do, and follows it as far as its first picture. */
import { expect, test } from "vitest";
import { cellKinds } from "../../notebook/cells/index.ts";
import { readNotebook } from "../../notebook/document.ts";
import { evaluateCell } from "../../notebook/evaluate.ts";
import { jobOf } from "../../notebook/job.ts";
import { decodeLink, encodeLink } from "../../notebook/link.ts";
import { problems } from "../../problems/index.ts";
import { applyCellPreset, applyPreset } from "./edits.ts";

const blank = (kind) => readNotebook({ cells: [{ kind }] });

const presets = [
  ...problems.flatMap((problem) =>
    problem.presets.map((preset) => [
      `${problem.id} ${preset.id}`,
      applyPreset(blank("run"), 0, problem, preset),
    ]),
  ),
  ...cellKinds.flatMap(({ kind, presets = [] }) =>
    presets.map((preset) => [`${kind} ${preset.id}`, applyCellPreset(blank(kind), 0, preset)]),
  ),
];

function expectViewsFit({ views, grid, frames }, open = "") {
  const { fields, scalars } = frames[0][0];
  expect(["", ...views.map(({ id }) => id)]).toContain(open);
  for (const view of views) {
    if (view.kind === "profile") {
      for (const { name } of view.curves) expect(fields[name]).toHaveLength(grid[view.coordinate].length);
    } else if (view.kind === "field") {
      const shape = view.mesh ?? view.coordinates.map((name) => grid[name].length);
      const size = shape.reduce((product, nodes) => product * nodes);
      for (const name of [view.field, view.exact, view.error])
        if (name) expect(fields[name]).toHaveLength(size);
    } else if (view.kind === "readout") {
      for (const name of view.rows.flatMap((row) => row.scalars)) expect(scalars).toHaveProperty([name]);
    }
  }
}

test.each(presets)("%s opens from its link and draws", async (_, notebook) => {
  const enough = new Error("Enough");
  let film;
  let figures = [];
  const host = {
    wantsFrames: true,
    report(report) {
      if (report.head) film = { ...report.head, frames: [] };
      film?.frames.push(...(report.frames ?? []));
      figures = report.figures ?? figures;
    },
    breathe: () =>
      (film?.views.length && film.frames.length) || figures.length
        ? Promise.reject(enough)
        : Promise.resolve(),
  };
  const result = await evaluateCell(jobOf(decodeLink(encodeLink(notebook)), 0), host).catch((error) => {
    if (error !== enough) throw error;
  });
  expect(result?.status === "error" ? result.message : "").toBe("");
  if (film) expectViewsFit(film, notebook.cells[0].view);
  expect((film?.views.length ?? 0) + figures.length + (result?.figures.length ?? 0)).toBeGreaterThan(0);
});
