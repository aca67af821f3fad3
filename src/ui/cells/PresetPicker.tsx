import type { ReactElement } from "react";
import { own } from "../../input/json.ts";
import type { CellPreset } from "../../notebook/cell.ts";
import type { Cell } from "../../notebook/document.ts";
import { Select } from "../controls/Select.tsx";
import { applyCellPreset } from "../store/edits.ts";
import { valueOf } from "../store/fields.ts";
import { edit, useNotebook } from "../store/notebook.ts";

interface Props {
  cell: Cell;
  index: number;
  presets: readonly CellPreset[];
}

/** Names the preset that the cell still agrees with, if any. */
export function PresetPicker({ cell, index, presets }: Props): ReactElement {
  const variables = useNotebook((state) => state.notebook.variables);
  const agrees = ({ options }: CellPreset): boolean =>
    Object.entries(options).every(
      ([name, wanted]) =>
        JSON.stringify(valueOf(own(cell, name) ?? null, variables)) === JSON.stringify(wanted),
    );
  const choose = (id: string): void => {
    const preset = presets.find((one) => one.id === id);
    if (preset) edit((notebook) => applyCellPreset(notebook, index, preset));
  };
  const items = presets.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <Select
      name="Preset"
      value={presets.findLast(agrees)?.id ?? ""}
      items={items}
      placeholder="Presets"
      onChange={choose}
    />
  );
}
