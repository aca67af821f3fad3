import type { ReactElement } from "react";
import { findProblem, problems } from "../../problems/index.ts";
import type { Preset } from "../../problems/problem.ts";
import { Select } from "../controls/Select.tsx";
import { showValue } from "../controls/typed-values.ts";
import { applyPreset } from "../store/edits.ts";
import type { Field } from "../store/fields.ts";
import { edit } from "../store/notebook.ts";

const items = problems.flatMap(({ id, name, presets }) =>
  presets.length > 0
    ? presets.map((preset) => ({ value: `${id} ${preset.id}`, label: preset.name, group: name }))
    : [{ value: id, label: name, group: name }],
);

function matches(preset: Preset, fields: readonly Field[]): boolean {
  return Object.entries(preset.params).every(([name, wanted]) => {
    const field = fields.find(({ path }) => path[0] === "params" && path[1] === name);
    return field?.path.length !== 2 || JSON.stringify(field.value) === JSON.stringify(wanted);
  });
}

/** Lists every problem with its presets. It names the preset that the cell still agrees with, if any. */
export function ProblemPicker({ index, fields }: { index: number; fields: readonly Field[] }): ReactElement {
  const id = showValue(fields.find(({ path }) => path[0] === "problem")?.value ?? null);
  const problem = findProblem(id);
  const sizeOf = (preset: Preset): number => Object.keys(preset.params).length;
  const preset = problem?.presets
    .filter((one) => matches(one, fields))
    .sort((a, b) => sizeOf(b) - sizeOf(a))[0];
  const choose = (picked: string): void => {
    const [problemId, presetId] = picked.split(" ");
    const chosen = findProblem(problemId);
    if (chosen)
      edit((notebook) =>
        applyPreset(
          notebook,
          index,
          chosen,
          chosen.presets.find((one) => one.id === presetId),
        ),
      );
  };
  return (
    <Select
      name="Problem"
      value={preset ? `${id} ${preset.id}` : id}
      items={items}
      placeholder={problem?.name}
      onChange={choose}
    />
  );
}
