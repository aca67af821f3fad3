/** Opens every preset as the pickers do, and follows it as far as its first picture. */
import { expect, test } from "vitest";
import { viewFigures } from "../../figures/views.ts";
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
    breathe: () => (film?.frames.length || figures.length ? Promise.reject(enough) : Promise.resolve()),
  };
  const result = await evaluateCell(jobOf(decodeLink(encodeLink(notebook)), 0), host).catch((error) => {
    if (error !== enough) throw error;
  });
  expect(result?.status === "error" ? result.message : "").toBe("");
  const views =
    film?.views.filter(({ kind }) => kind !== "field").flatMap((view) => viewFigures(film, view, 0)) ?? [];
  const fields = film?.views.filter(({ kind }) => kind === "field") ?? [];
  for (const { field } of fields) expect(film.frames[0][0].fields).toHaveProperty([field]);
  expect(views.length + fields.length + figures.length + (result?.figures.length ?? 0)).toBeGreaterThan(0);
});
