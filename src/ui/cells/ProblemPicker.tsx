import { useMemo, type ReactElement } from "react";
import { findProblem, problems } from "../../problems/index.ts";
import type { Preset } from "../../problems/problem.ts";
import { Select } from "../controls/Select.tsx";
import { showValue } from "../controls/typed-values.ts";
import { applyPreset } from "../store/edits.ts";
import { agrees, type Field } from "../store/fields.ts";
import { edit } from "../store/notebook.ts";

/** An item without a preset stands for the defaults, which for a cell that refines are a case of their own. */
function itemsFor(refines: boolean): { value: string; label: string; group: string }[] {
  return problems
    .filter(({ refinement }) => !refines || refinement !== false)
    .flatMap(({ id, name, presets }) => [
      ...(refines || presets.length === 0 ? [{ value: id, label: name, group: name }] : []),
      ...presets.map((preset) => ({ value: `${id} ${preset.id}`, label: preset.name, group: name })),
    ]);
}

function matches(preset: Preset, fields: readonly Field[]): boolean {
  return Object.entries(preset.params).every(([name, wanted]) => {
    const field = fields.find(({ path }) => path[0] === "params" && path[1] === name);
    return field?.path.length !== 2 || agrees(field.value, wanted);
  });
}

interface Props {
  index: number;
  fields: readonly Field[];
  refines?: boolean;
}

/** Lists every problem with its presets. It names the preset that the cell still agrees with, if any. */
export function ProblemPicker({ index, fields, refines = false }: Props): ReactElement {
  const items = useMemo(() => itemsFor(refines), [refines]);
  const id = showValue(fields.find(({ path }) => path[0] === "problem")?.value ?? null);
  const problem = findProblem(id);
  const sizeOf = (preset: Preset): number => Object.keys(preset.params).length;
  const untouched = fields.every(
    ({ path, value, option }) =>
      path[0] !== "params" || JSON.stringify(value) === JSON.stringify(option.default),
  );
  const preset = problem?.presets
    .filter((one) => !(refines && untouched) && matches(one, fields))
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
