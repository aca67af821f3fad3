/** On paper, words stand in for a cell's controls: the common options, and any other that is not at its default. */
import type { ReactElement } from "react";
import { isObject, type Json } from "../../input/json.ts";
import { showValue } from "../controls/typed-values.ts";
import type { Field } from "../store/fields.ts";
import { Notation } from "../text/Notation.tsx";

function inWords(value: Json): string {
  if (typeof value === "boolean") return value ? "on" : "off";
  if (Array.isArray(value)) return value.map(inWords).join(", ");
  if (!isObject(value)) return showValue(value);
  const { id, params, ...rest } = value;
  const parts = Object.entries({ ...(isObject(params) && params), ...rest })
    .map(([name, part]) => `${name} ${inWords(part)}`)
    .join(", ");
  return id === undefined ? parts : parts ? `${inWords(id)} (${parts})` : inWords(id);
}

export function PrintedSettings({ fields }: { fields: readonly Field[] }): ReactElement {
  const telling = fields.filter(
    ({ option, value }) =>
      value !== null && (option.common || JSON.stringify(value) !== JSON.stringify(option.default)),
  );
  return (
    <>
      {telling.map(({ path, option: { label, control }, value }) => (
        <span key={path.join()}>
          <span className="field-label">
            <Notation text={label} />
          </span>{" "}
          {(control.type === "choice" && control.choices.find((choice) => choice.value === value)?.label) ||
            inWords(value)}
        </span>
      ))}
    </>
  );
}
