import type { ReactElement } from "react";
import type { CellPreset } from "../../notebook/cell.ts";
import { Select } from "../controls/Select.tsx";
import { applyCellPreset } from "../store/edits.ts";
import type { Field } from "../store/fields.ts";
import { edit } from "../store/notebook.ts";
import { cellPresetOf } from "../store/preset-in-use.ts";

interface Props {
  index: number;
  presets: readonly CellPreset[];
  fields: readonly Field[];
}

/** Names the preset that the cell still agrees with, if any. */
export function PresetPicker({ index, presets, fields }: Props): ReactElement {
  const choose = (id: string): void => {
    const preset = presets.find((one) => one.id === id);
    if (preset) edit((notebook) => applyCellPreset(notebook, index, preset));
  };
  const named = cellPresetOf(presets, fields);
  const items = presets.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <Select name="Preset" value={named?.id ?? ""} items={items} placeholder="Presets" onChange={choose} />
  );
}
