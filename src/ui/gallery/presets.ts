/** Every preset, of a problem or of a kind of cell, as a notebook. The gallery, the tests and the benchmark read this list. */
import { InputError, quote } from "../../input/errors.ts";
import { readNotebook, type Notebook } from "../../notebook/document.ts";
import { cellKinds, families } from "../engine/all-declarations.ts";
import { applyCellPreset, applyPreset } from "../store/edits.ts";

export interface Exhibit {
  /** `SUBJECT.PRESET`, as in `?preset=riemann-1d.sod`. It also names the thumbnail. */
  id: string;
  name: string;
  family: string;
  /** The problem or kind of cell that it is a preset of. The summary is in notation. */
  subject: { id: string; name: string; summary: string };
  /** Whether it is the first preset of its subject. */
  leading: boolean;
  notebook(): Notebook;
}

function exhibitsOf<P extends { id: string; name: string }>(
  family: string,
  subject: Exhibit["subject"],
  kind: string,
  presets: readonly P[],
  apply: (blank: Notebook, preset: P) => Notebook,
): Exhibit[] {
  return presets.map((preset, index) => ({
    id: `${subject.id}.${preset.id}`,
    name: preset.name,
    family,
    subject,
    leading: index === 0,
    notebook: () =>
      apply(readNotebook({ title: `${subject.name}: ${preset.name}`, cells: [{ kind }] }), preset),
  }));
}

export const exhibits: readonly Exhibit[] = [
  ...cellKinds.flatMap(({ kind, name, purpose, presets = [] }) =>
    exhibitsOf("Analysis", { id: kind, name, summary: purpose }, kind, presets, (blank, preset) =>
      applyCellPreset(blank, 0, preset),
    ),
  ),
  ...Object.entries(families).flatMap(([family, problems]) =>
    problems.flatMap((problem) =>
      exhibitsOf(family, problem, "run", problem.presets, (blank, preset) =>
        applyPreset(blank, 0, problem, preset),
      ),
    ),
  ),
];

export function presetNotebook(id: string): Notebook {
  const exhibit = exhibits.find((one) => one.id === id);
  if (!exhibit) throw new InputError(`There is no preset ${quote(id)}. The gallery lists them all.`);
  return exhibit.notebook();
}
