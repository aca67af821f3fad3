/** What the browser's test of every preset cannot see. That each one draws is tested there. */
import { expect, test } from "vitest";
import { evaluateCell } from "../../notebook/evaluate.ts";
import { jobOf } from "../../notebook/job.ts";
import { decodeLink, encodeLink } from "../../notebook/link.ts";
import { findExhibits, paperChoices } from "./filter.ts";
import { exhibits, presetNotebook } from "./presets.ts";

test("every preset has an id of its own, fit for an address and a file", () => {
  const ids = exhibits.map(({ id }) => id);
  expect(new Set(ids.map((id) => id.toLowerCase())).size).toBe(ids.length);
  expect(ids.filter((id) => !/^[\w.-]+$/.test(id))).toEqual([]);
  expect(() => presetNotebook("nothing")).toThrow(/no preset/);
});

test("every preset is a titled notebook that its link keeps", () => {
  for (const { id, name, notebook } of exhibits) {
    const link = encodeLink(notebook());
    expect(decodeLink(link).title).toContain(name);
    expect(encodeLink(decodeLink(link)), id).toBe(link);
  }
});

test("words and papers narrow the gallery", () => {
  const subjects = (...filter) => new Set(findExhibits(...filter).map(({ subject }) => subject.id));
  expect(findExhibits("")).toHaveLength(exhibits.length);
  expect(subjects("schrodinger stadium")).toEqual(new Set(["schrodinger-states"]));
  expect(subjects("", "liang")).toEqual(new Set(["bifurcation", "double-diffusive"]));
  expect(subjects("stadium", "liang").size).toBe(0);
  expect(paperChoices.filter(({ value }) => subjects("", value).size === 0)).toEqual([]);
});

function expectViewsFit({ views, grid, frames }, open = "") {
  const { fields, scalars } = frames[0][0];
  expect(["", ...views.map(({ id }) => id)]).toContain(open);
  for (const view of views) {
    if (view.kind === "profile") {
      for (const { name, coordinate = view.coordinate } of view.curves)
        expect(fields[name]).toHaveLength((fields[coordinate] ?? grid[coordinate]).length);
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

/** One run for each problem and for each view that a preset opens. */
const runs = new Map();
for (const exhibit of exhibits) {
  const notebook = exhibit.notebook();
  const [{ kind, problem, view }] = notebook.cells;
  const key = `${problem} ${view ?? "by default"}`;
  if (kind === "run" && !runs.has(key)) runs.set(key, notebook);
}

test.each([...runs])("%s has the fields that its views name", async (_, notebook) => {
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
