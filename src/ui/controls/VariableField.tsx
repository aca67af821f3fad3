/** A variable, with the control of the option that reads it. */
import type { ReactElement } from "react";
import { niceStep } from "../../figures/range.ts";
import { own, type Json } from "../../input/json.ts";
import type { Option } from "../../input/options.ts";
import type { Notebook } from "../../notebook/document.ts";
import { writeVariable } from "../store/edits.ts";
import { edit } from "../store/notebook.ts";
import { Notation } from "../text/Notation.tsx";
import { OptionControl } from "./OptionControl.tsx";

type Shown = Pick<Option<unknown>, "label" | "control">;

export function shownAs(
  name: string,
  value: Json,
  sliders: Notebook["sliders"],
  reader?: Option<unknown>,
): Shown {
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

interface Props {
  name: string;
  value: Json;
  option: Shown;
  reader: Option<unknown> | undefined;
}

export function VariableField({ name, value, option, reader }: Props): ReactElement {
  const change = (next: Json): void =>
    edit((current) => {
      // A range that was guessed from the value is fixed at the first touch, or it would run away from the thumb.
      const range = option.control.type === "number" && option.control.slider;
      const control = reader?.control;
      const guessed = range && !own(current.sliders, name) && !(control?.type === "number" && control.slider);
      const sliders = guessed
        ? { ...current.sliders, [name]: { min: range[0], max: range[1] } }
        : current.sliders;
      return writeVariable({ ...current, sliders }, name, next);
    }, `$${name}`);
  return (
    <span className="field" data-type={option.control.type}>
      <span className="field-label" title={`$${name}`}>
        <Notation text={option.label} />
      </span>
      <OptionControl option={option} value={value} onChange={change} />
    </span>
  );
}
