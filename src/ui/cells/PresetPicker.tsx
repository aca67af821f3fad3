import type { ReactElement } from "react";
import type { CellPreset } from "../../notebook/cell.ts";
import type { Cell, Notebook } from "../../notebook/document.ts";
import { Select } from "../controls/Select.tsx";
import { applyCellPreset } from "../store/edits.ts";
import { agrees, fieldsOf, valueOf } from "../store/fields.ts";
import { edit } from "../store/notebook.ts";

interface Props {
  cell: Cell;
  index: number;
  presets: readonly CellPreset[];
  variables: Notebook["variables"];
}

/** Names the preset that the cell still agrees with, if any. */
export function PresetPicker({ cell, index, presets, variables }: Props): ReactElement {
  // A preset with no options is the cell as it comes.
  const holds = ({ options }: CellPreset): boolean =>
    Object.keys(options).length > 0
      ? agrees(valueOf(cell, variables), options)
      : fieldsOf(cell, variables).every(
          ({ option, value }) => option.display || agrees(value, option.default),
        );
  const choose = (id: string): void => {
    const preset = presets.find((one) => one.id === id);
    if (preset) edit((notebook) => applyCellPreset(notebook, index, preset));
  };
  const held = presets.filter(holds);
  const named = held.findLast(({ options }) => Object.keys(options).length > 0) ?? held.at(0);
  const items = presets.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <Select name="Preset" value={named?.id ?? ""} items={items} placeholder="Presets" onChange={choose} />
  );
}
