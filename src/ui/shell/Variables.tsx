/** The notebook's variables, each with the control of the option that reads it. */
import { Variable } from "lucide-react";
import type { ReactElement } from "react";
import { niceStep } from "../../figures/range.ts";
import { own, type Json } from "../../input/json.ts";
import type { Option } from "../../input/options.ts";
import type { Notebook } from "../../notebook/document.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { OptionControl } from "../controls/OptionControl.tsx";
import { Popover } from "../controls/Popover.tsx";
import { writeVariable } from "../store/edits.ts";
import { valueOf, type Usage } from "../store/fields.ts";
import { edit } from "../store/notebook.ts";
import { Notation } from "../text/Notation.tsx";
import { VariableEditor } from "./VariableEditor.tsx";

type Shown = Pick<Option<unknown>, "label" | "control">;

function shownAs(name: string, value: Json, { sliders }: Notebook, reader?: Option<unknown>): Shown {
  const label = name.length <= 2 ? `$${name}$` : name;
  const control = reader?.control;
  if (typeof value !== "number" || (control && control.type !== "number" && control.type !== "expression")) {
    return reader ?? { label, control: { type: Array.isArray(value) ? "numbers" : "text" } };
  }
  const limits = control?.type === "number" ? control : undefined;
  const slider = own(sliders, name);
  const reach = niceStep(2 * Math.abs(value) || 1);
  return {
    label: limits && reader ? reader.label : label,
    control: {
      ...limits,
      type: "number",
      slider: slider ? [slider.min, slider.max] : (limits?.slider ?? [value < 0 ? -reach : 0, reach]),
      step: slider ? slider.step : limits?.step,
    },
  };
}

export function Variables({
  notebook,
  readers,
}: { notebook: Notebook } & Pick<Usage, "readers">): ReactElement {
  const shown = Object.entries(notebook.variables).map(([name, written]) => {
    const value = valueOf(written, notebook.variables);
    return { name, value, option: shownAs(name, value, notebook, readers.get(name)) };
  });
  const ranges = new Map(
    shown.flatMap(({ name, option: { control } }) =>
      control.type === "number" && control.slider ? [[name, control.slider]] : [],
    ),
  );
  const change = (name: string, value: Json): void =>
    edit((current) => {
      // A range that was guessed from the value is fixed at the first touch, or it would run away from the thumb.
      const range = ranges.get(name);
      const control = readers.get(name)?.control;
      const guessed = range && !own(current.sliders, name) && !(control?.type === "number" && control.slider);
      const sliders = guessed
        ? { ...current.sliders, [name]: { min: range[0], max: range[1] } }
        : current.sliders;
      return writeVariable({ ...current, sliders }, name, value);
    }, `$${name}`);
  return (
    <div className="variables" role="group" aria-label="Variables" data-empty={shown.length === 0}>
      {shown.length === 0 && <span className="field-label">No variables</span>}
      {shown.map(({ name, value, option }) => {
        const repeated = shown.some((other) => other.name !== name && other.option.label === option.label);
        const named = repeated ? { ...option, label: name } : option;
        return (
          <span className="field" key={name} data-type={option.control.type}>
            <span className="field-label" title={`$${name}`}>
              <Notation text={named.label} />
            </span>
            <OptionControl option={named} value={value} onChange={(next) => change(name, next)} />
          </span>
        );
      })}
      <Popover label="Variables" trigger={<IconButton icon={Variable} label="Edit variables" />}>
        <VariableEditor notebook={notebook} ranges={ranges} />
      </Popover>
    </div>
  );
}
