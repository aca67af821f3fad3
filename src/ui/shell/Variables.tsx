/** The bar of the notebook's variables. */
import { Variable } from "lucide-react";
import type { ReactElement } from "react";
import type { Notebook } from "../../notebook/document.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Popover } from "../controls/Popover.tsx";
import { shownAs, VariableField } from "../controls/VariableField.tsx";
import { valueOf, type Usage } from "../store/fields.ts";
import { VariableEditor } from "./VariableEditor.tsx";

export function Variables({
  notebook,
  readers,
}: { notebook: Notebook } & Pick<Usage, "readers">): ReactElement {
  const shown = Object.entries(notebook.variables).map(([name, written]) => {
    const value = valueOf(written, notebook.variables);
    return { name, value, option: shownAs(name, value, notebook.sliders, readers.get(name)) };
  });
  const ranges = new Map(
    shown.flatMap(({ name, option: { control } }) =>
      control.type === "number" && control.slider ? [[name, control.slider]] : [],
    ),
  );
  return (
    <div className="variables" role="group" aria-label="Variables" data-empty={shown.length === 0}>
      {shown.length === 0 && <span className="field-label">No variables</span>}
      {shown.map(({ name, value, option }) => {
        const repeated = shown.some((other) => other.name !== name && other.option.label === option.label);
        const named = repeated ? { ...option, label: name } : option;
        return (
          <VariableField key={name} name={name} value={value} option={named} reader={readers.get(name)} />
        );
      })}
      <Popover label="Variables" trigger={<IconButton icon={Variable} label="Edit variables" />}>
        <VariableEditor notebook={notebook} ranges={ranges} />
      </Popover>
    </div>
  );
}
