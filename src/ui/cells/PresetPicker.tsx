import type { ReactElement } from "react";
import type { CellPreset } from "../../notebook/cell.ts";
import type { Cell } from "../../notebook/document.ts";
import { Select } from "../controls/Select.tsx";
import { applyCellPreset } from "../store/edits.ts";
import { agrees, valueOf } from "../store/fields.ts";
import { edit, useNotebook } from "../store/notebook.ts";

interface Props {
  cell: Cell;
  index: number;
  presets: readonly CellPreset[];
}

/** Names the preset that the cell still agrees with, if any. */
export function PresetPicker({ cell, index, presets }: Props): ReactElement {
  const variables = useNotebook((state) => state.notebook.variables);
  const holds = ({ options }: CellPreset): boolean =>
    Object.keys(options).length > 0 && agrees(valueOf(cell, variables), options);
  const choose = (id: string): void => {
    const preset = presets.find((one) => one.id === id);
    if (preset) edit((notebook) => applyCellPreset(notebook, index, preset));
  };
  const items = presets.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <Select
      name="Preset"
      value={presets.findLast(holds)?.id ?? ""}
      items={items}
      placeholder="Presets"
      onChange={choose}
    />
  );
}
